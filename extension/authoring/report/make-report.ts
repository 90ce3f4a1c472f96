import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { messageOf } from '../../base/text/message-of'
import { count, formatBytes, quote } from '../../base/text/phrases'
import { twinTargetsOf } from '../../features/pictures/plan/twin-targets'
import type { Manual } from '../content/manual'
import { SitePages } from '../content/site-pages'
import { homeOf, isImageName } from '../disk/paths'
import { distinct, findingAt, nameOf, type Finding } from '../findings/finding'
import { changedSince } from './changed-since'
import type { Change } from './describe-change'
import { findDuplicates } from './find-duplicates'
import { findUnused } from './find-unused'
import { surveyFigures, type SurveyedFigure } from './survey-figures'

/** Of the changed screenshots, so many are shown. More would make a file that no browser opens. */
const MAX_PICTURES = 150

export interface Report {
  totals: { images: number; figures: number; live: number }
  findings: Finding[]
  unusedBytes: number
  since?: string
  changes: Change[]
  /** What was not seen. */
  remarks: string[]
}

/** Where a showing of an image stands. `owner` is the image whose regions it has. */
interface Showing {
  page: string
  owner: string
}

export async function makeReport(
  manual: Manual,
  { since, hasPictures }: { since?: string; hasPictures: boolean },
): Promise<Report> {
  const { scope, images } = manual
  const reachable = [...new Set(manual.survey.files.filter(isImageName).map(homeOf))].filter((it) => manual.reaches(it))
  // A slip in the reference is said at once, and not after all pages are read.
  const changed = since === undefined ? [] : changedSince(since, reachable, scope.root)
  const pages = new SitePages(manual)
  const showings = new Map<string, Showing[]>()
  const figures = new Map<string, SurveyedFigure>()
  const noAlt: Finding[] = []
  // A path that holds only pages selects the images that they show.
  const wanted = new Set(images)
  const remarks = describeUnseen(manual)
  for await (const page of pages.read((path, error) =>
    remarks.push(`${nameOf(path)} could not be read: ${messageOf(error)}`),
  )) {
    const isGiven = page.sources.some((path) => scope.isGiven(path))
    for (const use of page.description.images) {
      const owner = page.pathOf(use.target)
      for (const path of [use.target, ...twinTargetsOf(use)].flatMap((target) => page.pathOf(target) ?? [])) {
        showings.getOrInsert(path, []).push({ page: page.path, owner: owner ?? path })
        if (isGiven) wanted.add(path)
      }
    }
    if (!isGiven) continue
    const surveyed = surveyFigures(page, scope.playbook)
    noAlt.push(...surveyed.noAlt)
    // A figure in a partial is live if it is on any page.
    for (const figure of surveyed.figures)
      if (!figure.notLive || !figures.has(figure.key)) figures.set(figure.key, figure)
  }

  const changes: Change[] = []
  const ofChanges: Finding[] = []
  for (const file of changed.filter(({ path }) => wanted.has(path))) {
    const { describeChange } = await import('./describe-change.js')
    const shown = showings.get(file.path) ?? []
    const readings = manual.readAll(() => undefined, [...new Set(shown.map(({ page }) => page))])
    const owner = pages.images.at(shown[0]?.owner ?? file.path)
    // The old version may show what has been painted over since, and the new one may not be painted yet.
    const hasSecrets = [file.path, ...shown.map((it) => it.owner)].some((path) => {
      const { names = [], isUnclear = false } = pages.images.at(path)?.getStored()?.file.redact ?? {}
      return names.length > 0 || isUnclear
    })
    const change = await describeChange({
      file,
      owner,
      pages: readings,
      hasPictures: hasPictures && !hasSecrets && changes.length < MAX_PICTURES,
    })
    if (!change) continue
    changes.push(change)
    const message = `${basename(file.path)} has changed since ${since ?? ''}: ${change.summary}; see that the text about it still holds`
    ofChanges.push(findingAt('changed', { file: file.path, line: 1 }, message))
  }

  const { images: idle, inDoubt } = findUnused(manual, new Set(showings.keys()))
  const unused = idle.map((file) => ({ file, line: 1, bytes: statSync(file).size }))
  for (const [name, amount] of inDoubt)
    remarks.push(
      `Not listed as unused: ${count(amount, 'image')} that ${quote(name)} could stand for, since the value of its attribute is not known.`,
    )
  const notLive = [...figures.values()].flatMap((figure) => figure.notLive ?? [])
  return {
    totals: { images: images.length, figures: figures.size, live: figures.size - notLive.length },
    findings: [
      ...ofChanges,
      ...unused.map((it) =>
        findingAt(
          'unused',
          it,
          `nothing uses this image of ${describeBytes(it.bytes)}; delete it, or show it on a page`,
        ),
      ),
      ...findDuplicates(images).flatMap((copies) => describeCopies(copies, (path) => showings.has(path))),
      ...distinct(noAlt),
      ...notLive,
    ],
    unusedBytes: unused.reduce((sum, { bytes }) => sum + bytes, 0),
    since,
    changes,
    remarks,
  }
}

function describeUnseen({ scope: { playbook } }: Manual): string[] {
  const also = 'so an image that only they use is listed as unused'
  if (!playbook) return [`Other components were not seen, ${also}. Pass --playbook to read them.`]
  const remote = playbook.remoteUrls.length
  return remote > 0 ? [`The components of ${count(remote, 'remote source')} were not seen, ${also}.`] : []
}

function describeBytes(bytes: number): string {
  return bytes < 1000 ? count(bytes, 'byte') : `${formatBytes(bytes)} (${bytes} bytes)`
}

/** The one to keep is one that a page shows. */
function describeCopies(copies: readonly string[], isShown: (path: string) => boolean): Finding[] {
  const kept = copies.find(isShown) ?? copies[0] ?? ''
  const message = `it is the same file as ${nameOf(kept)}; show that one in its place, and delete this one`
  return copies.filter((path) => path !== kept).map((file) => findingAt('duplicate', { file, line: 1 }, message))
}
