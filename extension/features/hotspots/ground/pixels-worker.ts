import sharp from 'sharp'
import { runAsWorker } from 'synckit'
import type { Size } from '../../../base/geometry/types'
import type { InkMap } from './ground'
import { inkOfPixels } from './ink-of-pixels'

/** Text is still text at this size, however dense the screenshot. */
const MAX_PIXELS = 1200 * 800

export type ReadPixels = (contents: Uint8Array, size: Size, isReoriented: boolean) => Promise<InkMap>

runAsWorker<ReadPixels>(async (contents, size, isReoriented) => {
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (size.width * size.height)))
  const { data, info } = await sharp(contents, { failOn: 'error', autoOrient: isReoriented })
    .resize(Math.ceil(size.width * scale), Math.ceil(size.height * scale), { fit: 'fill' })
    // Both dark and light strokes on a transparent ground show against this.
    .flatten({ background: '#ddd' })
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true })
  return inkOfPixels(data, info)
})
