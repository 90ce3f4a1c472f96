import { inspect } from '../../base/images/decode'
import { CHANNELS, readExactPixels, type ExactPixels } from '../../base/images/exact-pixels'
import type { EncodedImage } from '../../base/images/types'
import type { Shape } from '../../model/shape'
import { forEachCoveredPixel } from './covered-pixels'

/** For each shape, whether it has one colour all over. */
export type Examination = boolean[] | 'animated' | 'damaged'

export async function examinePixels(image: EncodedImage, shapes: readonly Shape[]): Promise<Examination> {
  try {
    if ((await inspect(image)).isAnimated) return 'animated'
    const pixels = await readExactPixels(image)
    return shapes.map((shape) => isSolid(shape, pixels))
  } catch {
    return 'damaged'
  }
}

/** The colours of transparent pixels count too, since a paint program can bring them back. */
function isSolid(shape: Shape, pixels: ExactPixels): boolean {
  const { data, width } = pixels
  let first: number | undefined
  let differences = 0
  forEachCoveredPixel(shape, pixels, (x, y) => {
    const start = (y * width + x) * CHANNELS
    first ??= start
    for (let channel = 0; channel < CHANNELS; channel++)
      if (data[start + channel] !== data[first + channel]) differences++
  })
  return differences === 0
}
