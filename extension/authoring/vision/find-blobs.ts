import type { Box } from '../../base/geometry/types'
import type { Plane } from './plane'

/** A run is a stretch of pixels in one row. It is stored as three numbers: its start, its end and its blob's index. */
const RUN_FIELDS = 3

export interface Blob extends Box {
  /** How many pixels it has. */
  count: number
}

/**
 * The connected areas at or above a level. It joins runs of pixels and keeps no labels, which makes it fast enough to
 * try one image at dozens of levels.
 */
export function findBlobs({ data, width, height }: Plane, level: number): Blob[] {
  // A blob that has been joined to another one has the index of that one as `into`.
  const blobs: (Blob & { into: number })[] = []
  const rootOf = (index: number): number => {
    let root = index
    for (let blob = blobs[root]; blob && blob.into !== root; blob = blobs[root])
      root = blob.into = blobs[blob.into]?.into ?? root
    return root
  }
  /** The runs of the row above. */
  let above: number[] = []
  for (let y = 0; y < height; y++) {
    const runs: number[] = []
    const row = y * width
    let next = 0
    for (let x = 0; x < width; x++) {
      if ((data[row + x] ?? 0) < level) continue
      const start = x
      while (x < width && (data[row + x] ?? 0) >= level) x++
      while ((above[next + 1] ?? Infinity) < start) next += RUN_FIELDS
      const touches = (above[next] ?? Infinity) <= x
      const own = touches ? rootOf(above[next + 2] ?? 0) : blobs.length
      const run = { x: start, y, width: x - start, height: 1, count: x - start, into: own }
      if (touches) absorb(blobs[own], run)
      else blobs.push(run)
      for (let other = next + RUN_FIELDS; (above[other] ?? Infinity) <= x; other += RUN_FIELDS) {
        const joined = blobs[rootOf(above[other + 2] ?? 0)]
        if (!joined || joined.into === own) continue
        absorb(blobs[own], joined)
        joined.into = own
      }
      runs.push(start, x, own)
    }
    above = runs
  }
  return blobs.filter(({ into }, index) => into === index)
}

function absorb(blob: Blob | undefined, other: Blob): void {
  if (!blob) return
  const x = Math.min(blob.x, other.x)
  const y = Math.min(blob.y, other.y)
  blob.width = Math.max(blob.x + blob.width, other.x + other.width) - x
  blob.height = Math.max(blob.y + blob.height, other.y + other.height) - y
  blob.x = x
  blob.y = y
  blob.count += other.count
}
