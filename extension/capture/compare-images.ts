import sharp from 'sharp'
import type { Size } from '../model/image'
import { boundsOf } from '../regions/boxes'
import type { Shape } from '../regions/shape'

/** Both crops are shrunk to a square of this side, which evens out a change of density. */
const SIDE = 32
/** In levels of 255. Text that is drawn at another density differs by less. */
const TOLERANCE = { mean: 3, peak: 40 }
/** In percent: how much around a point is looked at. */
const MIN_EXTENT = 2

/** False also if `former` is no image. */
export async function haveSamePixels(former: Buffer, next: Buffer): Promise<boolean> {
  const decode = (contents: Buffer) => sharp(contents).ensureAlpha().raw().toBuffer({ resolveWithObject: true })
  const [a, b] = await Promise.all([decode(former).catch(() => undefined), decode(next)])
  return a?.info.width === b.info.width && a.data.equals(b.data)
}

export interface Patch {
  contents: Buffer
  size: Size
  shape: Shape
}

/** Whether a region shows the same thing on two screenshots. */
export async function lookAlike(former: Patch, next: Patch): Promise<boolean> {
  const [a, b] = await Promise.all([thumbnailOf(former).catch(() => undefined), thumbnailOf(next)])
  if (!a) return false
  const differences = Array.from(a, (level, index) => Math.abs(level - (b[index] ?? 0)))
  const mean = differences.reduce((sum, difference) => sum + difference) / differences.length
  return mean <= TOLERANCE.mean && Math.max(...differences) <= TOLERANCE.peak
}

function thumbnailOf({ contents, size, shape }: Patch): Promise<Buffer> {
  const span = (start: number, length: number, extent: number): [number, number] => {
    const grown = Math.max(0, MIN_EXTENT - length) / 2
    const from = Math.min(Math.max(0, Math.round(((start - grown) * extent) / 100)), extent - 1)
    return [from, Math.max(1, Math.min(Math.round(((start + length + grown) * extent) / 100), extent) - from)]
  }
  const box = boundsOf(shape)
  const [[left, width], [top, height]] = [span(box.x, box.width, size.width), span(box.y, box.height, size.height)]
  const patch = sharp(contents).extract({ left, top, width, height }).resize(SIDE, SIDE, { fit: 'fill' })
  return patch.flatten({ background: '#fff' }).toColourspace('srgb').raw().toBuffer()
}
