import { encloses, inPercentOf } from '../../base/geometry/boxes'
import type { Box, Point, Size } from '../../base/geometry/types'
import { changeImage } from '../../base/images/change-image'
import { decode } from '../../base/images/decode'
import { distortionBetween } from '../../base/images/distortion'
import type { EncodedImage } from '../../base/images/types'
import { findBlobs } from '../vision/find-blobs'
import { findShifts, type Grey } from './find-shifts'

/** Images are compared with at most this many pixels. A changed letter still shows, but only unscaled ones can be aligned. */
const MAX_PIXELS = { inPlace: 2e6, aligned: 8e6 }
/** In pixels. Changes are gathered in squares of this side, and those in neighbouring squares make one area. */
const CELL = 10
/** In levels of 255. Lossy encoding changes a pixel by less, and so do other smoothing and scaling, but for the edges of letters. */
const TOLERANCE = { sameSize: 32, aligned: 64, scaled: 96 }
/** Rounding to whole pixels changes the proportions of a scaled image by less. */
const SAME_PROPORTIONS = 0.01
const CHANNELS = 3

const UNMOVED = { x: 0, y: 0 }

type Sized = EncodedImage & { size: Size }
type Pixels = Size & { data: Uint8Array }

/**
 * Where two versions of an image differ, in percent of the new one. If their sizes differ, what has only moved is left
 * out, as after another crop or below a new row. Failing that, two with the same proportions are compared at one size,
 * and in two with one side the same, pixels keep their places. Otherwise there is no area to tell.
 */
export async function changedAreas(before: Sized, after: Sized): Promise<Box[]> {
  const hasSameWidth = before.size.width === after.size.width
  const hasSameHeight = before.size.height === after.size.height
  const isSmall = [before, after].every(({ size }) => size.width * size.height <= MAX_PIXELS.aligned)
  if (isSmall && !(hasSameWidth && hasSameHeight)) {
    const [old, now] = await Promise.all([pixelsOf(before, before.size), pixelsOf(after, after.size)])
    const shifts = findShifts(greyOf(old), greyOf(now))
    if (shifts.length > 0)
      return areasWhere(now, (cell) => !isPlain(now, cell) && differs(old, now, cell, shifts, TOLERANCE.aligned))
  }

  const isScaled = !hasSameWidth && distortionBetween(before.size, after.size) <= SAME_PROPORTIONS
  if (!isScaled && !hasSameWidth && !hasSameHeight) return []
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS.inPlace / (after.size.width * after.size.height)))
  const fit = ({ width, height }: Size) => ({ width: Math.ceil(width * scale), height: Math.ceil(height * scale) })
  const size = fit(after.size)
  const [old, now] = await Promise.all([pixelsOf(before, isScaled ? size : fit(before.size)), pixelsOf(after, size)])
  return areasWhere(now, (cell) => differs(old, now, cell, [UNMOVED], isScaled ? TOLERANCE.scaled : TOLERANCE.sameSize))
}

/** Whether a cell of the new image is at none of these shifts in the old one. What that lacks counts as changed. */
function differs(old: Pixels, now: Pixels, cell: Box, shifts: readonly Point[], tolerance: number): boolean {
  return shifts.every((shift) =>
    hasPixel(cell, (x, y) => {
      const from = { x: x + shift.x, y: y + shift.y }
      const isOutside = from.x < 0 || from.y < 0 || from.x >= old.width || from.y >= old.height
      return isOutside || gapOf(old, from, now, { x, y }) > tolerance
    }),
  )
}

/** A wider margin is no change. */
function isPlain(image: Pixels, cell: Box): boolean {
  return !hasPixel(cell, (x, y) => gapOf(image, cell, image, { x, y }) > TOLERANCE.sameSize)
}

function hasPixel(cell: Box, test: (x: number, y: number) => boolean): boolean {
  for (let y = cell.y; y < cell.y + cell.height; y++)
    for (let x = cell.x; x < cell.x + cell.width; x++) if (test(x, y)) return true
  return false
}

/** Between two pixels, in the channel where it is widest. */
function gapOf(one: Pixels, at: Point, other: Pixels, otherAt: Point): number {
  const first = (at.y * one.width + at.x) * CHANNELS
  const second = (otherAt.y * other.width + otherAt.x) * CHANNELS
  let gap = 0
  for (let channel = 0; channel < CHANNELS; channel++)
    gap = Math.max(gap, Math.abs((one.data[first + channel] ?? 0) - (other.data[second + channel] ?? 0)))
  return gap
}

function areasWhere(size: Size, isChanged: (cell: Box) => boolean): Box[] {
  const cells = { width: Math.ceil(size.width / CELL), height: Math.ceil(size.height / CELL) }
  const data = Uint8Array.from({ length: cells.width * cells.height }, (_, index) => {
    const x = (index % cells.width) * CELL
    const y = Math.floor(index / cells.width) * CELL
    return Number(isChanged({ x, y, width: Math.min(CELL, size.width - x), height: Math.min(CELL, size.height - y) }))
  })
  const whole = { x: 0, y: 0, width: size.width / CELL, height: size.height / CELL }
  const blobs = findBlobs({ ...cells, data }, 1)
  const isInner = (blob: Box) => blobs.some((other) => other !== blob && encloses(other, blob))
  return blobs
    .filter((blob) => !isInner(blob))
    .map(({ x, y, width, height }) =>
      inPercentOf({ x, y, width: Math.min(width, whole.width - x), height: Math.min(height, whole.height - y) }, whole),
    )
}

/** Green stands for all three channels. */
function greyOf({ width, height, data }: Pixels): Grey {
  return { width, height, data: new Uint8Array(width * height).map((_, index) => data[index * CHANNELS + 1] ?? 0) }
}

async function pixelsOf(image: Sized, size: Size): Promise<Pixels> {
  const data = await decode(changeImage(image, { kind: 'flatten', ground: '#fff' }), { size })
    .toColourspace('srgb')
    .removeAlpha()
    .raw()
    .toBuffer()
  return { ...size, data }
}
