import { BYTES_PER_PIXEL, type Pixels } from '../vision/pixels'
import { lightness, planeOf, quantile, type Plane } from '../vision/plane'

/** In pixels. A level stroke of a letter is shorter. */
const MIN_LENGTH = 40
/** In pixels. A rule is thinner than this, so the ground is looked for this far from it. */
const REACH = 3
/** In levels. The pixels of one rule differ by less, and they differ from its ground by more. */
const CONTRAST = 24
/** A rule stands out from at least this share of the pixels on each side. Letters may touch the rest. */
const MIN_SHARE_CLEAR = 0.6
/** In pixels: the least and the greatest height of a field or a cell whose sides could be taken for letters. */
const SIDE = { min: 10, max: 60 }

/**
 * The image without underlines and without the borders of fields and cells. Where these run close to text, they are
 * taken for a part of its line, which is then not legible.
 */
export function eraseRules(pixels: Pixels): Pixels {
  const plane = planeOf(pixels, lightness)
  const grounds = findLevelRules(plane)
  const data = Uint8Array.from(pixels.data)
  for (const [pixel, level] of [...grounds, ...findSides(plane, grounds)])
    data.fill(level, pixel * BYTES_PER_PIXEL, pixel * BYTES_PER_PIXEL + 3)
  return { ...pixels, data }
}

/** The level of the ground below each pixel of a rule that runs across. */
function findLevelRules({ data, width, height }: Plane): Map<number, number> {
  const grounds = new Map<number, number>()
  for (let y = REACH; y < height - REACH; y++) {
    const rowEnd = (y + 1) * width
    for (let start = y * width, end = start; start < rowEnd; start = end) {
      const level = data[start] ?? 0
      while (end < rowEnd && Math.abs((data[end] ?? 0) - level) <= CONTRAST) end++
      if (end - start < MIN_LENGTH) continue
      const above = data.subarray(start - REACH * width, end - REACH * width)
      const below = data.subarray(start + REACH * width, end + REACH * width)
      if (!standsOut(level, above) || !standsOut(level, below)) continue
      const ground = quantile(below)
      for (let pixel = start; pixel < end; pixel++) grounds.set(pixel, ground)
    }
  }
  return grounds
}

function standsOut(level: number, others: Uint8Array): boolean {
  const clear = others.reduce((count, other) => count + Number(Math.abs(other - level) > CONTRAST), 0)
  return clear >= MIN_SHARE_CLEAR * others.length
}

/** The same for the upright rules that join two level ones. */
function findSides({ data, width }: Plane, grounds: ReadonlyMap<number, number>): [number, number][] {
  return [...grounds].flatMap(([top, ground]) => {
    const side: [number, number][] = []
    const isRule = (pixel: number) => Math.abs((data[pixel] ?? ground) - (data[top] ?? 0)) <= CONTRAST
    for (let pixel = top + width; isRule(pixel) && side.length <= SIDE.max; pixel += width) {
      if (grounds.has(pixel)) return side.length >= SIDE.min ? side : []
      side.push([pixel, ground])
    }
    return []
  })
}
