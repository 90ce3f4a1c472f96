import { readHeader } from '../../../base/images/read-header'
import { quote } from '../../../base/text/phrases'
import type { Shape } from '../../../model/shape'
import { placeRegions } from '../../../regions/file/place-regions'
import { whyNotAName } from '../../../regions/grammar/parse-part'
import { resolveRegion, type Canvas } from '../../../regions/grammar/resolve-region'
import { canvasOfFile } from '../../../regions/parts/canvas-of-file'
import type { Edit, EditedRegion, Preview } from '../messages'

/** For each region and slot, its shapes and its first fault, as a build would find them once it is saved. */
export function placeEdited(
  { regions, slots = [] }: Pick<Edit, 'regions' | 'slots'>,
  contents: Buffer,
  imageName: string,
): { shapes: Shape[][]; slotShapes: Shape[][] } & Pick<Preview, 'faults' | 'slotFaults'> {
  const faults = new Map<EditedRegion | number, string>()
  const report = (owner: EditedRegion | number, message: string) => faults.set(owner, faults.get(owner) ?? message)
  const names = new Set<string>()
  for (const region of regions) {
    const why = names.has(region.name)
      ? `two regions are named ${quote(region.name)}; rename one`
      : whyNotAName(region.name)
    if (why) report(region, why)
    names.add(region.name)
  }
  const own = canvasOfFile({ contents, ...readHeader(contents) }, imageName)
  const shapes = placeRegions(regions, own, undefined, report)
  const canvas: Canvas = {
    ...own,
    names: () => [...names],
    find: (reference) => (reference.kind === 'name' ? shapes.get(reference.name) : undefined) ?? own.find?.(reference),
  }
  const slotShapes = slots.map((slot, index) =>
    slot ? resolveRegion(slot, canvas, (part, why) => report(index, `bad region ${quote(part)}: ${why}`)) : [],
  )
  return {
    shapes: regions.map(({ name }) => shapes.get(name) ?? []),
    slotShapes,
    faults: regions.map((region) => faults.get(region) ?? null),
    slotFaults: slots.map((_, index) => faults.get(index) ?? null),
  }
}
