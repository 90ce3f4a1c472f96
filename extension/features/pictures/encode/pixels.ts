import sharp, { type Sharp } from 'sharp'
import type { Pixels } from './inspect-pixels'

export function fromPixels({ data, ...raw }: Pixels): Sharp {
  return sharp(data, { raw })
}

/** In 8-bit sRGB, whatever profile, depth or colour space the image had. */
export async function toPixels(image: Sharp): Promise<Pixels> {
  const { data, info } = await image.toColourspace('srgb').raw().toBuffer({ resolveWithObject: true })
  return { data, width: info.width, height: info.height, channels: info.channels === 4 ? 4 : 3 }
}
