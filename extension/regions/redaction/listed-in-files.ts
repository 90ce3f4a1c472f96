import { mayRedact } from '../file/may-redact'
import { loadInspector } from '../file/load-inspector'
import { listedRegions, type Listed } from './listed-regions'

/** What the regions files of an image list, by precedence. Undefined if they list nothing. `line` is in the first. */
export function listedInFiles(
  [first, ...ignored]: readonly Uint8Array[],
  image: Buffer,
  path: string,
): (Listed & { line: number }) | undefined {
  if (!first || ![first, ...ignored].some(mayRedact)) return undefined
  const [listed, ...others] = [first, ...ignored].map((contents) => {
    const inspection = loadInspector().inspectRegions(contents, image, path)
    const own = listedRegions(inspection, path)
    return own && { ...own, line: inspection.file.redact.line }
  })
  if (others.every((other) => !other)) return listed
  return {
    regions: new Map(),
    doubts: ['it has two regions files, and the ignored one lists "redact"; keep one of them'],
    line: 1,
  }
}
