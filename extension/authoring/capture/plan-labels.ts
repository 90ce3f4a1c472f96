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
  const wanted = labels === true ? own.map(({ label }) => label) : labels || []
  return [...new Map(wanted.map((label) => [labelKey(label), label]))].map(([key, label]) => {
    const stem = nameFrom(label) ?? 'control'
    const former = own.find((other) => labelKey(other.label) === key)?.region
    const name = former ?? (located.includes(stem) ? stem : freeName(taken, stem))
    taken.push({ name })
    return { label, name, isSought: !located.includes(name) }
  })
}
