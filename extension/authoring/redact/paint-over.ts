import sharp, { type Sharp } from 'sharp'
import { inspect } from '../../base/images/decode'
import { CHANNELS, readExactPixels, type ExactPixels } from '../../base/images/exact-pixels'
import { PNG_COLOUR_CHUNKS } from '../../base/images/measure-metadata'
import { pngChunksOf, SIGNATURE_LENGTH } from '../../base/images/png-chunks'
import { readHeader } from '../../base/images/read-header'
import { withProfile } from '../../features/pictures/encode/with-profile'
import type { Shape } from '../../model/shape'
import { forEachCoveredPixel } from '../../regions/redaction/covered-pixels'
import { withJpegProfile } from './with-jpeg-profile'

/** From 0 to 1. A grey that shows on light and on dark ground, and that a grey image can hold. */
const PAINT = 0.44
/** A JPEG is stored in squares of this many pixels. One that is partly painted would keep an echo of the rest. */
const JPEG_BLOCK = 8
const JPEG = { quality: 95, chromaSubsampling: '4:4:4' }

/**
 * A PNG, JPEG or WebP file with `shapes` in one colour. It keeps its format and its colour profile, and nothing else but
 * its pixels. Those of a PNG or a WebP outside the shapes stay exactly as they are.
 */
export async function paintOver(contents: Buffer, shapes: readonly Shape[]): Promise<Buffer> {
  const image = { contents, ...readHeader(contents) }
  const pixels = await readExactPixels(image)
  for (const shape of shapes) paint(pixels, shape, image.format === 'jpeg' ? JPEG_BLOCK : 1)
  if (image.format === 'png')
    return withColoursOf(contents, await encoderOf(pixels).png({ compressionLevel: 9 }).toBuffer())

  const profile = pixels.isConverted ? undefined : (await inspect(image)).profile
  if (image.format === 'jpeg') return withJpegProfile(await encoderOf(pixels).jpeg(JPEG).toBuffer(), profile)
  const webp = await encoderOf(pixels).webp({ lossless: true, exact: true }).toBuffer()
  return profile ? withProfile(webp, profile, pixels) : webp
}

function paint(pixels: ExactPixels, shape: Shape, block: number): void {
  const { data, width, height } = pixels
  const full = 2 ** (8 * data.BYTES_PER_ELEMENT) - 1
  const level = Math.round(PAINT * full)
  const colour = [level, level, level, full]
  const blocks = new Set<number>()
  const fill = (corner: number) => {
    const left = corner % width
    const top = (corner - left) / width
    for (let y = top; y < Math.min(top + block, height); y++) {
      for (let x = left; x < Math.min(left + block, width); x++) data.set(colour, (y * width + x) * CHANNELS)
    }
  }
  forEachCoveredPixel(shape, pixels, (x, y) => {
    if (block === 1) fill(y * width + x)
    else blocks.add((y - (y % block)) * width + x - (x % block))
  })
  blocks.forEach(fill)
}

/** With the channels and the depth that the file had, since its profile is for those. */
function encoderOf({ data, width, height, isGrey, hasAlpha }: ExactPixels): Sharp {
  const kept = [...(isGrey ? [0] : [0, 1, 2]), ...(hasAlpha ? [3] : [])]
  const isKept = [0, 1, 2, 3].map((channel) => kept.includes(channel))
  const own = data.filter((_, index) => isKept[index % CHANNELS])
  const spaces = data.BYTES_PER_ELEMENT > 1 ? { grey: 'grey16', colour: 'rgb16' } : { grey: 'b-w', colour: 'srgb' }
  const space = isGrey ? spaces.grey : spaces.colour
  return sharp(own, { raw: { width, height, channels: kept.length as 1 | 2 | 3 | 4 } })
    .pipelineColourspace(space)
    .toColourspace(space)
}

/** A PNG with its own pixels, and the chunks of `former` that say what their colours mean. */
function withColoursOf(former: Buffer, png: Buffer): Buffer {
  const colours = [...pngChunksOf(former)].filter(({ type }) => PNG_COLOUR_CHUNKS.includes(type))
  const chunks = [...pngChunksOf(png)]
    .filter(({ type }) => ['IHDR', 'IDAT', 'IEND'].includes(type))
    .flatMap((chunk) => (chunk.type === 'IHDR' ? [chunk, ...colours] : chunk))
  return Buffer.concat([png.subarray(0, SIGNATURE_LENGTH), ...chunks.map(({ bytes }) => bytes)])
}
