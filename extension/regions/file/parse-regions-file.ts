import { isMap, isSeq, type Document, type YAMLMap } from 'yaml'
import type { Size } from '../../base/geometry/types'
import { quote } from '../../base/text/phrases'
import { nearest, suggest } from '../../base/text/suggest'
import type { LineFault } from '../../model/fault'
import { mayRedact } from './may-redact'
import { readImage, readLabels, readPair, readRegions, readRenamed, readReview, type Entry } from './read-entries'
import { readYaml } from './read-yaml'

// A stored format: every later release must read what this one does. See test/fixtures/regions.

export const FORMAT_VERSION = '1'
export const MAX_FILE_BYTES = 1024 * 1024

const KEYS = ['version', 'image', 'regions', 'labels', 'review', 'redact', 'public', 'renamed', 'dark']

/** What the editor of 0.1 recorded of an SVG that has no size of its own. It means nothing, and is no fault. */
const IDLE_IMAGE_KEY = 'isFluid'

export interface NamedRegion {
  name: string
  /** In the region grammar. */
  region: string
}

/** The words on a control, and its region. With no region, a name with these words lights nothing. */
export interface Label {
  label: string
  region: string | undefined
}

/** The image that the regions were drawn on. */
export interface RecordedImage {
  size?: Size
  sha256?: string
}

/** A label whose control has other words on it now. */
export interface Rename {
  label: string
  words: string
}

/** The dark image that shares the regions, and the hashes that it and the light one had when they last matched. */
export interface RecordedPair {
  /** From the folder of the regions file, with forward slashes. */
  file: string
  sha256: string
  light: string
}

export interface RegionsFile {
  /** Absent if the file cannot be read at all. Its faults then say why. */
  document?: Document
  image: RecordedImage & { line: number }
  /** All of them, also those that have a fault. */
  regions: (NamedRegion & { line: number })[]
  labels: (Label & { line: number })[]
  /** The names of those that a command has moved and is not sure of. */
  review: { names: string[]; line: number }
  /** The names of those that must show nothing. If the file is garbled where it may list more, it `isUnclear`. */
  redact: { names: string[]; line: number; isUnclear: boolean }
  /** What `redact --find` may see in the image without reporting it. */
  public: string[]
  renamed: (Rename & { line: number })[]
  dark?: RecordedPair & { line: number }
  faults: LineFault[]
}

/** Reads as much of a regions file as it can. It never throws. */
export function parseRegionsFile(contents: Uint8Array): RegionsFile {
  const file = readFile(contents)
  // A slip in the file must not publish what it was meant to hide.
  if (!file.document) file.redact.isUnclear = mayRedact(contents)
  return file
}

function readFile(contents: Uint8Array): RegionsFile {
  const file: RegionsFile = {
    image: { line: 1 },
    regions: [],
    labels: [],
    review: { names: [], line: 1 },
    redact: { names: [], line: 1, isUnclear: false },
    public: [],
    renamed: [],
    faults: [],
  }
  const report = (line: number, message: string) => {
    file.faults.push({ line, message })
    return file
  }
  if (contents.length > MAX_FILE_BYTES) return report(1, 'the file is over 1 MB; remove the regions that no page uses')

  const yaml = readYaml(contents)
  if ('message' in yaml) return report(yaml.line, yaml.message)
  const { document, textOf, lineOf } = yaml

  const entriesOf = ({ items }: YAMLMap): Entry[] =>
    items.map(({ key, value }) => ({
      key: textOf(key).normalize(),
      value,
      text: textOf(value),
      line: lineOf(key),
    }))
  const readKeys = (map: YAMLMap, known: string[], idle?: string) => {
    const byKey = new Map<string, Entry>()
    for (const entry of entriesOf(map)) {
      if (byKey.has(entry.key)) report(entry.line, `the key ${quote(entry.key)} is given twice; remove one`)
      else if (known.includes(entry.key)) byKey.set(entry.key, entry)
      else if (entry.key !== idle)
        report(entry.line, `unknown key ${quote(entry.key)}${suggest(entry.key, known, 'keys')}`)
    }
    return Object.fromEntries(byKey) as Partial<Record<string, Entry>>
  }

  if (!isMap(document.contents)) {
    if (textOf(document.contents)) return report(1, 'the file must be a map of version and regions')
    return { ...report(1, 'the file is empty; write "version: 1" and its regions, or remove it'), document }
  }
  // A later version may have other keys, which must not be blamed.
  const version = entriesOf(document.contents).find(({ key }) => key === 'version')
  if (!version) report(1, 'the file has no version; put "version: 1" at its top')
  else if (Number(version.text) !== Number(FORMAT_VERSION)) {
    return report(version.line, `unknown version ${quote(version.text)}; write 1, or upgrade antora-figures`)
  }

  const { image, regions, labels, review, redact, public: accepted, renamed, dark } = readKeys(document.contents, KEYS)
  if (isMap(image?.value))
    file.image = readImage(readKeys(image.value, ['width', 'height', 'sha256'], IDLE_IMAGE_KEY), image, report)
  else if (image?.text) report(image.line, '"image" must be a map of width, height and sha256')
  if (isMap(regions?.value)) file.regions = readRegions(entriesOf(regions.value), report)
  else if (regions?.text)
    return report(regions.line, '"regions" must be a map, with lines such as "  save: 5,10,20,15"')
  if (isMap(labels?.value)) file.labels = readLabels(entriesOf(labels.value), file.regions, report)
  else if (labels?.text && labels.text !== '~')
    return report(labels.line, '"labels" must be a map, with lines such as "  Save: save"')
  const listAt = (entry: Entry | undefined, example: string) => {
    if (!entry) return []
    if (isMap(entry.value)) report(entry.line, `${quote(entry.key)} must be a list of ${example}`)
    const items = isSeq(entry.value) ? entry.value.items : isMap(entry.value) ? [] : [entry.value]
    return [...new Set(items.map((item) => textOf(item).normalize()))].filter(Boolean)
  }
  const doubtful = listAt(review, 'names, such as [save, help]')
  if (review)
    file.review = { names: readReview(doubtful, file.regions, (why) => report(review.line, why)), line: review.line }
  file.redact.names = listAt(redact, 'names, such as [email, token]')
  // Misspelt, given twice, or indented into another map, the key is still a wish to hide something.
  const nested = [image, regions, labels].flatMap((entry) => (isMap(entry?.value) ? entriesOf(entry.value) : []))
  const [stray] = [
    ...entriesOf(document.contents).filter(({ key, line }) => line !== redact?.line && looksLikeRedact(key)),
    ...nested.filter(({ key, value }) => key === 'redact' && isSeq(value)),
  ]
  file.redact.isUnclear = stray !== undefined || isMap(redact?.value)
  file.redact.line = (stray ?? redact)?.line ?? 1
  file.public = listAt(accepted, 'texts, such as [help@example.org]')
  if (isMap(renamed?.value)) file.renamed = readRenamed(entriesOf(renamed.value), file.labels, report)
  else if (renamed?.text && renamed.text !== '~')
    report(renamed.line, '"renamed" must be a map, such as { Save: Apply }')
  if (dark)
    file.dark = readPair(isMap(dark.value) ? readKeys(dark.value, ['file', 'sha256', 'light']) : {}, dark, report)
  return { ...file, document }
}

/** For a command that would write the file, and so lose what it could not read. */
export function refuseUnreadable({ document, faults }: RegionsFile): void {
  const fault = document ? undefined : faults.at(-1)
  if (fault) throw new Error(`its regions file has a fault on line ${fault.line}: ${fault.message}`)
}

function looksLikeRedact(key: string): boolean {
  return /redact/i.test(key) || (/^re/i.test(key) && nearest(key, KEYS) === 'redact')
}
