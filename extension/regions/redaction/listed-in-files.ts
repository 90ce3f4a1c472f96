import { mayRedact } from '../file/may-redact'
import { loadInspector } from '../file/load-inspector'
import { listedDarkOf, type ListedDark } from './listed-dark'
import { listedRegions, type Listed } from './listed-regions'

export interface ListedInFiles extends Listed {
  /** In the first file. */
  line: number
  dark?: ListedDark
}

/** What the regions files of an image list, by precedence. Undefined if they list nothing. */
export function listedInFiles(
  [first, ...ignored]: readonly Uint8Array[],
  image: Buffer,
  path: string,
): ListedInFiles | undefined {
  if (!first || ![first, ...ignored].some(mayRedact)) return undefined
  const [listed, ...others] = [first, ...ignored].map((contents) => {
    const inspection = loadInspector().inspectRegions(contents, image, path)
    const own = listedRegions(inspection, path)
    return own && { ...own, line: inspection.file.redact.line, dark: listedDarkOf(inspection.file, image, path) }
  })
  if (others.every((other) => !other)) return listed
  return {
    regions: new Map(),
    doubts: ['it has two regions files, and the ignored one lists "redact"; keep one of them'],
    line: 1,
  }
}
