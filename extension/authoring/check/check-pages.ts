import { MissingPeerError } from '../../base/optional-peer'
import { messageOf } from '../../base/text/message-of'
import { count } from '../../base/text/phrases'
import { twinTargetsOf } from '../../features/pictures/plan/twin-targets'
import { LineEndError, type Manual } from '../content/manual'
import { placeOnDisk } from '../content/read-page'
import { SitePages, type SitePage } from '../content/site-pages'
import { Twins } from '../content/twins'
import { distinct, findingAt, nameOf, type Finding } from '../findings/finding'
import { checkPage, placesAbout } from './check-page'
import { CheckedDiagrams } from './checked-diagrams'
import { findGaps, sureFaults } from './missing-includes'

export interface PagesChecked {
  findings: Finding[]
  twins: Twins
  /** The pages that show an image with a renamed control. */
  withRenames: string[]
  /** What was left out, and why. */
  remarks: string[]
}

/**
 * Finds the faults of the pages under the given paths, and of those that include a file there.
 * On any other page, it finds the faults of the figures that show one of `images`.
 */
export async function checkPages(manual: Manual, images: ReadonlySet<string>): Promise<PagesChecked> {
  const pages = new SitePages(manual)
  const diagrams = new CheckedDiagrams(pages)
  const findings: Finding[] = []
  const showings: ConstructorParameters<typeof Twins>[0][number][] = []
  const withRenames: string[] = []
  const remarks = new Set<string>()
  const seen = new Set<string>()
  const isGiven = ({ sources }: SitePage) => sources.some((path) => manual.scope.isGiven(path))
  let incomplete = 0
  const check = async (page: SitePage) => {
    const found = await checkPage(page, {
      images: pages.images,
      diagramsOf: (report) => diagrams.shownOn(page, report),
      seen,
    })
    const gaps = findGaps(page, (target) => pages.isOutOfSight(target, page.file))
    if (gaps.length > 0) incomplete++
    const faults = sureFaults(found, page, gaps)
    const places = faults.length === 0 || isGiven(page) ? undefined : placesAbout(page, (image) => images.has(image))
    for (const { message, location } of faults)
      if (places?.has(location) ?? true) findings.push(findingAt('fault', placeOnDisk(location, page.path), message))
  }
  const errors = new Set<unknown>()
  const onUnread = (path: string, error: unknown) => {
    if (error instanceof MissingPeerError) remarks.add(`The pages were not checked, since ${error.message}`)
    else if (!manual.scope.isGiven(path)) return
    // A build has no message for such a page.
    else if (error instanceof LineEndError) remarks.add(`Not checked: ${nameOf(path)}, since ${error.message}`)
    // A faulty antora.yml keeps every page from being read, and is said once.
    else if (!errors.has(error)) {
      errors.add(error)
      const why = messageOf(error).replace(/^antora-figures: /, '')
      findings.push(findingAt('fault', { file: path, line: 1 }, `cannot read it: ${why}`))
    }
  }

  const waiting: SitePage[] = []
  for await (const page of pages.read(onUnread)) {
    const shown = page.description.images.map((use) => ({
      image: page.pathOf(use.target),
      twins: twinTargetsOf(use).flatMap((target) => page.pathOf(target) ?? []),
    }))
    showings.push(...shown)
    if (!isGiven(page) && !shown.some(({ image = '' }) => images.has(image))) continue
    if (shown.some(({ image = '' }) => pages.images.at(image)?.getStored()?.file.renamed.length))
      withRenames.push(page.path)
    if (page.description.diagrams.length === 0 || !isGiven(page)) await check(page)
    else {
      diagrams.order(page)
      waiting.push(page)
    }
  }
  await diagrams.finish()
  for (const page of waiting) await check(page)

  const hint = manual.scope.playbook ? 'since no command fetches' : 'for lack of the playbook; pass --playbook'
  if (incomplete > 0)
    remarks.add(`Not checked: parts of ${count(incomplete, 'page')} with an include that is not found, ${hint}`)
  if (diagrams.skipped > 0) remarks.add(`Not checked: ${count(diagrams.skipped, 'diagram')}, ${hint}`)
  return { findings: distinct(findings), twins: new Twins(showings), withRenames, remarks: [...remarks] }
}
