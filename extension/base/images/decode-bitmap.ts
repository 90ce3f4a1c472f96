import { decode as decodeBmp } from 'bmp-ts'
import decodeIco from 'decode-ico'
import sharp from 'sharp'
import type { EncodedImage } from './types'

/** Browsers show BMP and ICO, which the decoder cannot read. This gives them as PNG, and any other image as it is. */
export async function asDecodable<Image extends EncodedImage>(image: Image): Promise<Image> {
  const { format, contents } = image
  if (format !== 'bmp' && format !== 'ico') return image
  const { width, height, data, isPng } = format === 'bmp' ? readBmp(Buffer.from(contents)) : readIco(contents)
  const png = isPng
    ? Buffer.from(data)
    : await sharp(data, { raw: { width, height, channels: 4 } })
        .png()
        .toBuffer()
  return { ...image, format: 'png', contents: png, size: { width, height } }
}

function readBmp(contents: Buffer) {
  const { width, height, data, bitPP } = decodeBmp(contents)
  // The library gives alpha, blue, green and red. A file with no use for alpha leaves it at 0.
  data.swap32()
  const hasAlpha = bitPP === 32 && data.some((level, index) => index % 4 === 3 && level > 0)
  if (!hasAlpha) for (let index = 3; index < data.length; index += 4) data[index] = 255
  return { width, height, data, isPng: false }
}

/** Browsers show the largest of its images. */
function readIco(contents: Uint8Array) {
  const [largest] = decodeIco(contents).sort((a, b) => b.width - a.width || b.bpp - a.bpp)
  if (!largest) throw new Error('it holds no image')
  const { width, height, data, type } = largest
  return { width, height, data: new Uint8Array(data), isPng: type === 'png' }
}
