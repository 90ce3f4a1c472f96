import { quote } from '../../../base/text/phrases'
import type { ImageUse } from '../../../model/page'
import { labelKey } from '../../../regions/file/label-key'
import type { Label } from '../../../regions/file/parse-regions-file'
import { splitRegion, withNames } from '../../../regions/grammar/split-regions'
import type { Restatement } from '../../content/macro-edits'
import type { Manual } from '../../content/manual'
import { refuseUnread, type Retie } from '../../content/page-edits'
import type { PageReading } from '../../content/page-reading'
import type { Consequences, EditedRegion } from '../messages'
import { compareMeanings, type Versions } from './compare-meanings'
import { MARK_ATTRIBUTES, regionOfSlot, slotsIn } from './figure-marks'
import type { Shown } from './workspace'

/** A regions file before and after a save. */
export interface FileChange extends Versions {
  labels: { before: readonly Label[]; after: readonly Label[] }
}

/** A place on another figure that uses the regions file, with its region before and after the save. */
interface Use {
  place: string
  /** For a name. */
  text?: string
  before: string
  after: string
}

interface OtherFigures {
  reties: Map<PageReading, Retie[]>
  restatements: Map<PageReading, Restatement[]>
  consequences: Consequences
  /** The names on disk of the regions behind the consequences. */
  shared: string[]
}

/** What a save means for the other figures of an image, and the edits that they need. The `shown` one sees to itself. */
export function affectOtherFigures(
  manual: Manual,
  image: string,
  change: FileChange,
  shown: Shown | undefined,
): OtherFigures {
  const newNames = new Map(
    change.after.flatMap(({ name, formerName = name }) => (formerName === name ? [] : [[formerName, name]])),
  )
  const isUntouched = newNames.size === 0 && alteredNames(change).length === 0 && hasAllLabels(change)
  const readings = (isUntouched ? [] : manual.readAll(refuseUnread, manual.allPages))
    .map((listed) => (listed.page === shown?.reading.page ? shown.reading : listed))
    .filter(({ images }) => images.some((use) => use.image === image))
  const isShown = (file: string, line: number) =>
    shown?.reading.blocks.some((own) => own.figure === shown.figure && own.file === file && own.line === line)
  const reties = new Map<PageReading, Retie[]>()
  const restatements = new Map<PageReading, Restatement[]>()
  const uses: Use[] = []
  const own = shown?.reading.figures[shown.figure]

  for (const reading of readings) {
    for (const [block, { figure, items, file, line }] of reading.blocks.entries()) {
      if (figure === undefined || reading.figures[figure]?.image !== image || isShown(file, line)) continue
      const place = `${manual.scope.nameOf(file)}, line ${line}`
      const slots = items.map(({ slot }) => ({ place, before: slot, after: withNames(slot, newNames) }))
      uses.push(...slots)
      reties.getOrInsert(reading, []).push({ block, figure, slots: slots.map(({ after }) => after) })
    }
    for (const [position, { image: path, use, file, line }] of reading.images.entries()) {
      // Another page may show the figure's own macro, through a partial.
      const isOwn = use === own?.use || (reading !== shown?.reading && file === own?.file && line === own.line)
      if (path !== image || isOwn) continue
      const marks = usesInMarks(use, `${manual.scope.nameOf(file)}, line ${line}`, change, newNames)
      uses.push(...marks.uses)
      restatements.set(reading, [
        ...(restatements.get(reading) ?? []),
        { image: position, attributes: marks.attributes },
      ])
    }
    for (const { text, lights = -1 } of reading.getNames()) {
      if (reading.figures[lights]?.image !== image || (reading === shown?.reading && lights === shown.figure)) continue
      const [before, after] = [regionOfLabel(change.labels.before, text), regionOfLabel(change.labels.after, text)]
      uses.push({ place: manual.scope.nameOf(reading.page), text, before, after })
    }
  }
  const verdicts = compareMeanings(change, uses)
  const usesThatAre = (verdict: string) => uses.filter((_, index) => verdicts[index] === verdict)
  const describe = ({ place, text, before }: Use) => `${place}: ${text ? `the name ${quote(text)}` : quote(before)}`
  const renamed = uses.flatMap(({ place, text, before }) =>
    splitRegion(before)
      .parts.filter((name) => text === undefined && newNames.has(name))
      .map((name) => `${place}: ${quote(name)} becomes ${quote(newNames.get(name) ?? '')}`),
  )
  const [orphaned, reshaped] = [usesThatAre('gone'), usesThatAre('other')]
  const reached = namesBehind([...orphaned, ...reshaped], change.before)
  return {
    reties,
    restatements,
    consequences: {
      renamed: [...new Set(renamed)],
      orphaned: [...new Set(orphaned.map(describe))],
      reshaped: [...new Set(reshaped.map(describe))],
    },
    shared: alteredNames(change).filter((name) => reached.has(name)),
  }
}

/** What the marks of an image macro use, and the attributes that have to follow a rename. */
function usesInMarks(use: ImageUse, place: string, change: FileChange, newNames: ReadonlyMap<string, string>) {
  const before = { regions: change.before, labels: change.labels.before }
  const after = { regions: change.after, labels: change.labels.after }
  const uses: Use[] = []
  const attributes: Record<string, string> = {}
  for (const name of MARK_ATTRIBUTES) {
    const slots = slotsIn(use, name)
    const renamed = slots.map((slot) => withNames(slot, newNames))
    if (renamed.join() !== slots.join()) attributes[name] = renamed.join('; ')
    for (const slot of slots) {
      const region = regionOfSlot(slot, before)
      const isLabel = splitRegion(slot).parts.every((part) => !splitRegion(region).parts.includes(part))
      uses.push({
        place,
        text: isLabel ? slot : undefined,
        before: region,
        after: regionOfSlot(withNames(slot, newNames), after),
      })
    }
  }
  return { uses, attributes }
}

/** Those on disk whose region is deleted, or has other coordinates. */
function alteredNames({ before, after }: Versions): string[] {
  const isKept = ({ name, region }: EditedRegion) =>
    after.some((it) => (it.formerName ?? it.name) === name && it.region === region)
  return before.filter((region) => !isKept(region)).map(({ name }) => name)
}

function hasAllLabels({ labels }: FileChange): boolean {
  return labels.before.every(({ label, region = '' }) => regionOfLabel(labels.after, label) === region)
}

function regionOfLabel(labels: readonly Label[], text: string): string {
  return labels.find(({ label }) => labelKey(label) === labelKey(text))?.region ?? ''
}

/** A region may be made of others. */
function namesBehind(uses: readonly Use[], regions: readonly EditedRegion[]): Set<string> {
  const names = new Set(uses.flatMap(({ before }) => splitRegion(before).parts))
  for (const name of names) {
    for (const part of splitRegion(regions.find((it) => it.name === name)?.region ?? '').parts) names.add(part)
  }
  return names
}
