import { quote } from '../../base/text/phrases'
import { whyNotAName } from '../grammar/parse-part'
import { labelKey } from './label-key'
import type { Label, NamedRegion, RegionsFile } from './parse-regions-file'

// Each reads what stands under one key of a regions file.

export interface Entry {
  key: string
  value: unknown
  /** The value as it was typed. */
  text: string
  line: number
}

type Report = (line: number, message: string) => unknown

export function readImage(keys: Partial<Record<string, Entry>>, { line }: Entry, report: Report): RegionsFile['image'] {
  const [width, height] = [Number(keys.width?.text), Number(keys.height?.text)]
  const isSized = [width, height].every((length) => length > 0 && Number.isFinite(length))
  if (!isSized && (keys.width ?? keys.height)) report(line, '"image" needs both width and height, as numbers above 0')
  return { line, size: isSized ? { width, height } : undefined, sha256: keys.sha256?.text.toLowerCase() || undefined }
}

export function readReview(
  typed: readonly string[],
  regions: readonly NamedRegion[],
  report: (message: string) => unknown,
) {
  const [names, wanted] = [new Set(regions.map(({ name }) => name)), [...new Set(typed)].filter(Boolean)]
  const stranger = wanted.find((name) => !names.has(name))
  if (stranger) report(`"review" lists ${quote(stranger)}, which is no region of this file; take it off`)
  return wanted.filter((name) => names.has(name))
}

export function readRegions(entries: readonly Entry[], report: Report): RegionsFile['regions'] {
  const firstLines = new Map<string, number>()
  return entries.map(({ key: name, text: region, line }) => {
    const first = firstLines.get(name)
    const why = first ? `the name ${quote(name)} is on line ${first} too; rename or remove one` : whyNotAName(name)
    if (why) report(line, why)
    firstLines.set(name, first ?? line)
    return { name, region, line }
  })
}

export function readLabels(
  entries: readonly Entry[],
  regions: readonly NamedRegion[],
  report: Report,
): RegionsFile['labels'] {
  const isNothing = (text: string) => /^(?:~|null|)$/i.test(text) && !regions.some(({ name }) => name === text)
  const firstLines = new Map<string, number>()
  return entries.map(({ key: label, text, line }) => {
    const key = labelKey(label)
    const first = firstLines.get(key)
    if (!key) report(line, 'a label needs the words of its control, as in "Save: save"')
    else if (first)
      report(line, `the label ${quote(label)} matches the same names as that on line ${first}; remove one`)
    firstLines.set(key, first ?? line)
    return { label, region: isNothing(text) ? undefined : text, line }
  })
}

export function readRenamed(
  entries: readonly Entry[],
  labels: readonly Label[],
  report: Report,
): RegionsFile['renamed'] {
  return entries.flatMap(({ key: label, text: words, line }) => {
    if (!labels.some((known) => labelKey(known.label) === labelKey(label)))
      report(line, `"renamed" lists ${quote(label)}, which is no label of this file; take it off`)
    else if (!labelKey(words)) report(line, `"renamed" needs the new words of ${quote(label)}, as in "Save: Apply"`)
    else return { label, words, line }
    return []
  })
}

export function readPair(keys: Partial<Record<string, Entry>>, { line }: Entry, report: Report): RegionsFile['dark'] {
  const { file, sha256, light } = keys
  if (file?.text && sha256?.text && light?.text)
    return { file: file.text, sha256: sha256.text.toLowerCase(), light: light.text.toLowerCase(), line }
  report(line, '"dark" must be a map of file, sha256 and light; remove it, and "follow --write" records it again')
  return undefined
}
