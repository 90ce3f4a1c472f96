import { MARK_KINDS } from '../../model/figure-mark'
import type { ImageUse } from '../../model/page'
import { labelKey } from '../../regions/file/label-key'
import type { Rename } from '../../regions/file/parse-regions-file'
import { joinRegion, splitRegion, splitSlots } from '../../regions/grammar/split-regions'

/** The attributes of a macro whose marks name one of these labels, with the new words. `regions` are names, which stay. */
export function renameInMarks(
  { attributes }: ImageUse,
  renames: readonly Rename[],
  regions: readonly string[],
): Record<string, string> {
  const wordsFor = (typed: string) =>
    regions.includes(typed) ? undefined : renames.find(({ label }) => labelKey(label) === labelKey(typed))?.words
  const rename = (slot: string) => {
    const { parts, place } = splitRegion(slot)
    return (
      wordsFor(slot) ??
      (parts.some(wordsFor) ? joinRegion({ parts: parts.map((part) => wordsFor(part) ?? part), place }) : slot)
    )
  }
  const changed = [...MARK_KINDS, 'crop'].flatMap((name) => {
    const slots = splitSlots(attributes[name] ?? '')
    return slots.every((slot) => rename(slot) === slot) ? [] : [[name, slots.map(rename).join('; ')] as const]
  })
  return Object.fromEntries(changed)
}
