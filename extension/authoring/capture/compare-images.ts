import { scaled, wholePixelsOf } from '../../base/geometry/boxes'
import type { Box, Size } from '../../base/geometry/types'
import { changeImage } from '../../base/images/change-image'
import { decode } from '../../base/images/decode'
import { boundsOf, type Shape } from '../../model/shape'

/** At two densities, patches are compared in cells of this many pixels, which evens out how text is drawn. */
const CELL = 4
/** In levels of 255. */
const TOLERANCE = { mean: 3, peak: 40 }
/** In percent: how much around a point is looked at. */
const MIN_EXTENT = 2

/** False also if `former` is no image. */
export async function haveSamePixels(former: Buffer, next: Buffer): Promise<boolean> {
  const pixelsOf = (contents: Buffer) => decode({ contents }).ensureAlpha().raw().toBuffer({ resolveWithObject: true })
  const [a, b] = await Promise.all([pixelsOf(former).catch(() => undefined), pixelsOf(next)])
  return a?.info.width === b.info.width && a.data.equals(b.data)
}

export interface Patch {
  contents: Buffer
  size: Size
  shape: Shape
}

/** Whether a region shows the same thing on two screenshots. */
export async function lookAlike(former: Patch, next: Patch): Promise<boolean> {
  const crops = [cropOf(former), cropOf(next)] as const
  const cell = former.size.width === next.size.width ? 1 : CELL
  const cellsOn = (side: keyof Size) => Math.ceil(Math.min(crops[0][side], crops[1][side]) / cell)
  const size = { width: cellsOn('width'), height: cellsOn('height') }
  const pixelsOf = ({ contents }: Patch, box: Box) =>
    decode(changeImage({ contents }, { kind: 'crop', box }, { kind: 'flatten', ground: '#fff' }), { size })
      .toColourspace('srgb')
      .raw()
      .toBuffer()
  const [a, b] = await Promise.all([pixelsOf(former, crops[0]).catch(() => undefined), pixelsOf(next, crops[1])])
  if (!a) return false
  const differences = a.map((level, index) => Math.abs(level - (b[index] ?? 0)))
  const mean = differences.reduce((sum, difference) => sum + difference, 0) / differences.length
  return mean <= TOLERANCE.mean && differences.every((difference) => difference <= TOLERANCE.peak)
}

function cropOf({ size, shape }: Patch): Box {
  const box = boundsOf(shape)
  const [width, height] = [Math.max(box.width, MIN_EXTENT), Math.max(box.height, MIN_EXTENT)]
  const grown = { x: box.x - (width - box.width) / 2, y: box.y - (height - box.height) / 2, width, height }
  return wholePixelsOf(scaled(grown, size.width / 100, size.height / 100), { x: 0, y: 0, ...size })
}
