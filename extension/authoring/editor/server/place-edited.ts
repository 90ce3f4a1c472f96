import { readHeader } from '../../../base/images/read-header'
import { quote } from '../../../base/text/phrases'
import type { Shape } from '../../../model/shape'
import { placeRegions } from '../../../regions/file/place-regions'
import { whyNotAName } from '../../../regions/grammar/parse-part'
import { canvasOfFile } from '../../../regions/parts/canvas-of-file'
import type { EditedRegion } from '../messages'

/** For each region, its shapes and its first fault, as a build would find them once it is saved. */
export function placeEdited(
  regions: readonly EditedRegion[],
  contents: Buffer,
  imageName: string,
): { shapes: Shape[][]; faults: (string | null)[] } {
  const faults = new Map<EditedRegion, string>()
  const report = (region: EditedRegion, message: string) => faults.set(region, faults.get(region) ?? message)
  const names = new Set<string>()
  for (const region of regions) {
    const why = names.has(region.name)
      ? `two regions are named ${quote(region.name)}; rename one`
      : whyNotAName(region.name)
    if (why) report(region, why)
    names.add(region.name)
  }
  const shapes = placeRegions(
    regions,
    canvasOfFile({ contents, ...readHeader(contents) }, imageName),
    undefined,
    report,
  )
  return {
    shapes: regions.map(({ name }) => shapes.get(name) ?? []),
    faults: regions.map((region) => faults.get(region) ?? null),
  }
}
