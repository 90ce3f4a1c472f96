import { freeName } from '../../regions/file/free-name'
import { labelKey } from '../../regions/file/label-key'
import { parseRegionsFile } from '../../regions/file/parse-regions-file'
import { nameFrom } from '../content/name-from'
import type { CaptureOptions } from './capture-options'

/** A label, and the name of the region that is to hold its control. */
export interface PlannedLabel {
  label: string
  name: string
  /** Its region has no locator, so the control is looked for by its accessible name. */
  isSought: boolean
  /** What its control says, if the file knows that to be something else. */
  words?: string
  /** The file has its region, so it may turn out to be renamed. */
  isKnown: boolean
  /** The label that has the region of this one's name, as it does after `rename`. */
  successor?: string
}

/** In `stored`, no label may have coordinates of its own. */
export function planLabels(
  { labels = false, regions = {} }: CaptureOptions,
  stored: Buffer | undefined,
): PlannedLabel[] {
  const file = stored && parseRegionsFile(stored)
  const located = Object.keys(regions).map((name) => name.normalize())
  const taken = [...(file?.regions ?? []), ...located.map((name) => ({ name }))]
  // A label that is turned down, or that joins several regions, has no one region to measure.
  const own = (file?.labels ?? []).filter(({ region }) => file?.regions.some(({ name }) => name === region))
  // A test may have the new words of a control before the pages do.
  const asInFile = (words: string) => file?.renamed.find((it) => labelKey(it.words) === labelKey(words))?.label ?? words
  const wanted = labels === true ? own.map(({ label }) => label) : (labels || []).map(asInFile)
  return [...new Map(wanted.map((label) => [labelKey(label), label]))].map(([key, label]) => {
    const stem = nameFrom(label) ?? 'control'
    const former = own.find((other) => labelKey(other.label) === key)?.region
    const name = former ?? (located.includes(stem) ? stem : freeName(taken, stem))
    taken.push({ name })
    const words = file?.renamed.find((it) => labelKey(it.label) === key)?.words
    const successor = former === undefined ? own.find(({ region }) => region === stem)?.label : undefined
    return { label, name, successor, isSought: !located.includes(name), words, isKnown: former !== undefined }
  })
}
