import { attempt } from '../../model/fault'
import type { Place, Shape } from '../../model/shape'
import { resolvePlace, resolveRegion, type Canvas } from '../grammar/resolve-region'
import { splitRegion } from '../grammar/split-regions'

const LAST_PLACE = /^(.*\S)\s+at\s+(\S.*)$/is
/** Asciidoctor ends a value that has no quotes at its first comma. */
const CUT_AT_COMMA = /^(?:\w+\()?[\d.]+(?:px|%)?$/i

/**
 * What one slot of a mark's attribute names: a region, or the label of a control. Undefined if it has a fault.
 * A place that a named region brings along is for its marker, so only the slot's own counts.
 */
export function resolveSlot(
  slot: string,
  canvas: Canvas,
  onFault: (part: string, why: string) => void,
): { shapes: Shape[]; at?: Place } | undefined {
  const labelled = (words: string) =>
    canvas.names?.().includes(words.normalize()) ? undefined : canvas.findLabel?.(words)
  // A label may have a plus sign or the word "at" in it.
  const [, words = '', placeOfLabel] = LAST_PLACE.exec(slot) ?? []
  const { parts, place } = labelled(slot)
    ? { parts: [slot], place: undefined }
    : labelled(words)
      ? { parts: [words], place: placeOfLabel }
      : splitRegion(slot)

  const faults: Parameters<typeof onFault>[] = []
  const resolve = (part: string) =>
    resolveRegion(part || '+', canvas, (_, why) => {
      faults.push([
        part || slot,
        CUT_AT_COMMA.test(part) ? 'coordinates need quotes around them, as in "5,10,20,15"' : why,
      ])
    })
  const shapes = parts.flatMap((part) => labelled(part) ?? resolve(part)).map((shape) => ({ ...shape, at: undefined }))
  const onBadPlace = (why: string) => faults.push([`at ${place ?? ''}`.trim(), why])
  const at = place === undefined ? undefined : attempt(() => resolvePlace(place, canvas), onBadPlace)
  for (const fault of faults) onFault(...fault)
  return faults.length === 0 && shapes.length > 0 ? { shapes, at } : undefined
}
