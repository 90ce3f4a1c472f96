import { readHeader } from '../images/read-header'
import { canvasOfFile } from '../parts/canvas-of-file'
import { placeRegions } from '../regions-file/place-regions'
import { whyNotAName } from '../regions/parse-part'
import type { Shape } from '../regions/shape'
import { quote } from '../text/phrases'
import type { EditedRegion } from './messages'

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
