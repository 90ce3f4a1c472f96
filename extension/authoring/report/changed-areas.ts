import { encloses, inPercentOf } from '../../base/geometry/boxes'
import type { Box, Size } from '../../base/geometry/types'
import { changeImage } from '../../base/images/change-image'
import { decode } from '../../base/images/decode'
import { distortionBetween } from '../../base/images/distortion'
import type { EncodedImage } from '../../base/images/types'
import { findBlobs } from '../vision/find-blobs'

/** Images are compared with at most this many pixels. A changed letter still shows. */
const MAX_PIXELS = 2e6
/** In pixels. Changes are gathered in squares of this side, and those in neighbouring squares make one area. */
const CELL = 10
/** In levels of 255. Lossy encoding changes a pixel by less, and so does scaling, but for the edges of letters. */
const TOLERANCE = { sameSize: 32, scaled: 96 }
/** Rounding to whole pixels changes the proportions of a scaled image by less. */
const SAME_PROPORTIONS = 0.01
const CHANNELS = 3

type Sized = EncodedImage & { size: Size }

/**
 * Where two versions of an image differ, in percent of the new one. With the same proportions they are compared at one
 * size. With one side the same, pixels keep their places, and what the old one lacks counts as changed.
 * Otherwise everything has moved, and there is no area to tell.
 */
export async function changedAreas(before: Sized, after: Sized): Promise<Box[]> {
  const isScaled =
    before.size.width !== after.size.width && distortionBetween(before.size, after.size) <= SAME_PROPORTIONS
  if (!isScaled && before.size.width !== after.size.width && before.size.height !== after.size.height) return []
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (after.size.width * after.size.height)))
  const fit = ({ width, height }: Size) => ({ width: Math.ceil(width * scale), height: Math.ceil(height * scale) })
  const size = fit(after.size)
  const oldSize = isScaled ? size : fit(before.size)
  const [olds, news] = await Promise.all([pixelsOf(before, oldSize), pixelsOf(after, size)])
  const tolerance = isScaled ? TOLERANCE.scaled : TOLERANCE.sameSize

  const cells = { width: Math.ceil(size.width / CELL), height: Math.ceil(size.height / CELL) }
  const data = new Uint8Array(cells.width * cells.height)
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      const old = (y * oldSize.width + x) * CHANNELS
      const now = (y * size.width + x) * CHANNELS
      let isChanged = x >= oldSize.width || y >= oldSize.height
      for (let channel = 0; channel < CHANNELS; channel++)
        isChanged ||= Math.abs((olds[old + channel] ?? 0) - (news[now + channel] ?? 0)) > tolerance
      if (isChanged) data[Math.floor(y / CELL) * cells.width + Math.floor(x / CELL)] = 1
    }
  }
  const whole = { x: 0, y: 0, width: size.width / CELL, height: size.height / CELL }
  const blobs = findBlobs({ ...cells, data }, 1)
  const isInner = (blob: Box) => blobs.some((other) => other !== blob && encloses(other, blob))
  return blobs
    .filter((blob) => !isInner(blob))
    .map(({ x, y, width, height }) =>
      inPercentOf({ x, y, width: Math.min(width, whole.width - x), height: Math.min(height, whole.height - y) }, whole),
    )
}

function pixelsOf(image: Sized, size: Size): Promise<Buffer> {
  return decode(changeImage(image, { kind: 'flatten', ground: '#fff' }), { size })
    .toColourspace('srgb')
    .removeAlpha()
    .raw()
    .toBuffer()
}
