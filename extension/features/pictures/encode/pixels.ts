import sharp, { type Sharp } from 'sharp'
import type { Pixels } from './inspect-pixels'

export function fromPixels({ data, ...raw }: Pixels): Sharp {
  return sharp(data, { raw })
}

/** In 8-bit RGB, whatever depth or colour space the image had. A profile is applied, unless it was told to ignore it. */
export async function toPixels(image: Sharp): Promise<Pixels> {
  const { data, info } = await image.toColourspace('srgb').raw().toBuffer({ resolveWithObject: true })
  return { data, width: info.width, height: info.height, channels: info.channels === 4 ? 4 : 3 }
}

/** Takes pixels whose curve is a power of 2.2 to that of sRGB, which differs in the shadows. Edits them. */
export function toSrgbCurve({ data, channels }: Pixels): void {
  const levels = Uint8ClampedArray.from({ length: 256 }, (_, level) => {
    const light = (level / 255) ** 2.2
    return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055)
  })
  for (let index = 0; index < data.length; index++)
    if (index % channels < 3) data[index] = levels[data[index] ?? 0] ?? 0
}
