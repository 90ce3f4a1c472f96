import { readFileSync } from 'node:fs'
import type { Span } from '../../base/text/edits'
import { regionsFilesOf } from '../../regions/file/file-names'
import { parseRegionsFile, type Rename } from '../../regions/file/parse-regions-file'
import { isRestated } from '../content/macro-edits'
import type { Manual } from '../content/manual'
import { PageEdits, refuseUnread } from '../content/page-edits'
import type { PageReading } from '../content/page-reading'
import { SourceText } from '../content/source-text'
import { isOnlyRenamed } from './compare-pages'
import { findRenamedNames, type RenamedName } from './find-renamed-names'
import { isTaken, relabel } from './relabel'
import { renameInMarks } from './rename-in-marks'
import { wordingsOf } from './wordings-of'

export interface RenamePlan {
  /** The new contents of pages and regions files, by path. */
  changes: Map<string, Buffer>
  renamed: RenamedName[]
  left: { use: RenamedName; why: string }[]
  /** The labels that get their new words, since no page has the old ones any more. */
  relabelled: (Rename & { regionsPath: string })[]
}

/** The same place in a file may be a name on several pages. */
interface Place {
  file: string
  uses: RenamedName[]
  wording?: Span & { text: string }
}

/**
 * Gives the names of renamed controls their new words. `images` have the regions files to work on, and `isWanted` picks
 * among the names. Each change is tried on a copy of every page that it reaches. It writes nothing.
 */
export function planRenames(
  manual: Manual,
  images: readonly string[],
  isWanted: (use: RenamedName) => boolean,
): RenamePlan {
  const readings = manual.readAll(refuseUnread, manual.allPages)
  const uses = readings.flatMap((reading) => findRenamedNames(manual, reading))
  const files = images.flatMap((image) =>
    regionsFilesOf(image)
      .slice(0, 1)
      .map((path) => ({ image, path, stored: readFileSync(path) })),
  )
  const left: RenamePlan['left'] = []
  const accepted: Place[] = []
  // Each is tried against the labels as they will be, since two controls may have swapped their words.
  const labelsWith = (places: readonly Place[]) => {
    const own = places.flatMap((place) => place.uses)
    const renamesIn = (image: string) => own.filter((use) => use.image === image).map(({ rename }) => rename)
    return new Map(files.map(({ image, path, stored }) => [path, relabel(stored, renamesIn(image))]))
  }

  for (const place of placesOf(uses)) {
    const [use] = place.uses
    if (!use || !place.uses.some(isWanted)) continue
    const pages = readings.filter(({ sources }) => sources.has(place.file))
    // The signs in two names of a page may make a pair of markup.
    const earlier = accepted.filter(({ file }) => pages.some(({ sources }) => sources.has(file)))
    const stored = files.find(({ image }) => image === use.image)?.stored
    const why = !use.typed
      ? 'its words come from an attribute, or are not typed in one piece; change them yourself'
      : stored && isTaken(stored, use.rename)
        ? 'another control of the image has those words; change the labels in the editor'
        : tryWordings(manual, place, { earlier, pages, labels: labelsWith([...earlier, place]) })
    if (why === undefined) accepted.push(place)
    else left.push({ use, why })
  }

  const renamed = accepted.flatMap((place) => place.uses)
  const changes = draftsOf(accepted)
  const relabelled = files.flatMap(({ image, path, stored }) => {
    const { renamed: all, regions } = parseRegionsFile(stored)
    const isStillUsed = ({ label }: Rename) =>
      uses.some((use) => use.image === image && use.rename.label === label && !renamed.includes(use))
    const done = all.filter((rename) => !isStillUsed(rename) && !isTaken(stored, rename))
    if (done.length === 0) return []
    changes.set(path, relabel(stored, done))
    renameMarks(manual, readings, { image, done, regions: regions.map(({ name }) => name) }, changes)
    return done.map((rename) => ({ ...rename, regionsPath: path }))
  })
  return { changes, renamed, left, relabelled }
}

function placesOf(uses: readonly RenamedName[]): Place[] {
  const places = new Map<string, Place>()
  for (const use of uses) {
    const key = JSON.stringify([use.file, use.typed?.start ?? [use.line, use.name.text]])
    const place = places.get(key) ?? { file: use.file, uses: [] }
    places.set(key, { ...place, uses: [...place.uses, use] })
  }
  return [...places.values()]
}

interface Trial {
  /** The places that are to change too. */
  earlier: readonly Place[]
  pages: readonly PageReading[]
  /** The regions files as they will be, by path. */
  labels: ReadonlyMap<string, Buffer>
}

/** Sets the first `wording` of a place that is right on every page. Returns why there is none. */
function tryWordings(manual: Manual, place: Place, { earlier, pages, labels }: Trial): string | undefined {
  const [use] = place.uses
  const source = new SourceText(readFileSync(place.file)).lines.join('\n')
  let harmed: PageReading | undefined
  for (const wording of use ? wordingsOf(use, source) : []) {
    const drafts = new Map([...labels, ...draftsOf([...earlier, { ...place, wording }])])
    const isRight = (page: PageReading) =>
      isOnlyRenamed(
        page,
        manual.read(page.page, drafts),
        [...earlier, place].flatMap(({ uses }) => uses).filter(({ reading }) => reading === page),
      )
    const failed = pages.find((page) => !isRight(page))
    if (!failed) return void (place.wording = wording)
    harmed ??= failed
  }
  return harmed && harmed !== use?.reading
    ? `${manual.scope.nameOf(harmed.page)} includes it too, and there it means something else`
    : 'the new words would change more than this name, or light another figure; change it yourself'
}

function draftsOf(places: readonly Place[]): Map<string, Buffer> {
  const wordingsIn = (file: string) => places.flatMap((place) => (place.file === file ? (place.wording ?? []) : []))
  return new Map(places.map(({ file }) => [file, new SourceText(readFileSync(file)).withStretches(wordingsIn(file))]))
}

/** A mark that names a label would be lost with it. Adds the pages to `changes`. */
function renameMarks(
  manual: Manual,
  readings: readonly PageReading[],
  { image, done, regions }: { image: string; done: readonly Rename[]; regions: readonly string[] },
  changes: Map<string, Buffer>,
): void {
  for (const { page, images } of readings) {
    const restatements = images.flatMap(({ image: shown, use }, position) => {
      const attributes = shown === image ? renameInMarks(use, done, regions) : {}
      return Object.keys(attributes).length > 0 ? { image: position, attributes } : []
    })
    if (restatements.length === 0) continue
    const edits = new PageEdits(manual, image, changes)
    const reading = manual.read(page, changes)
    // A partial may have been changed for an earlier page.
    edits.restateImages(
      reading,
      restatements.filter((it) => !isRestated(reading, reading, it)),
    )
    for (const [path, contents] of edits.drafts) changes.set(path, contents)
  }
}
