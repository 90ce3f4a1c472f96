import { runAsWorker } from 'synckit'
import type { Size } from '../../../base/geometry/types'
import { changeImage } from '../../../base/images/change-image'
import { decode } from '../../../base/images/decode'
import type { EncodedImage } from '../../../base/images/types'
import type { InkMap } from './ground'
import { inkOfPixels } from './ink-of-pixels'

/** Text is still text at this size, however dense the screenshot. */
const MAX_PIXELS = 1200 * 800

/** Both dark and light strokes on a transparent ground show against this. */
const GROUND = '#ddd'

export type ReadPixels = (image: EncodedImage & { size: Size }) => Promise<InkMap>

runAsWorker<ReadPixels>(async (image) => {
  const { width, height } = image.size
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (width * height)))
  const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) }
  const { data, info } = await decode(changeImage(image, { kind: 'flatten', ground: GROUND }), { size })
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true })
  return inkOfPixels(data, info)
})
