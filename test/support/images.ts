import { crc32 } from 'node:zlib'
import sharp from 'sharp'

export function solidImage(width, height, background = '#cfd8e8') {
  return sharp({ create: { width, height, channels: 3, background } })
}

export function svg(attributes) {
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="100%" height="100%" fill="#cde"/></svg>`
}

/** In every test site, as `shot.png`. */
export const SHOT = await solidImage(1600, 800).png().toBuffer()

/** Smooth colours and a little grain, the same on every call. */
export function photo(width, height) {
  const data = Buffer.alloc(width * height * 3)
  for (let index = 0, grain = 1; index < data.length; index++) {
    const [x, y] = [Math.floor(index / 3) % width, Math.floor(index / 3 / width)]
    grain = (grain * 48271) % 2147483647
    data[index] = 120 + 90 * Math.sin(x / 90 + (index % 3) * 2) * Math.cos(y / 70) + (grain % 9)
  }
  return sharp(data, { raw: { width, height, channels: 3 } })
}

/** Strokes one pixel wide in several colours, like small text, but with no need of a font. */
export function scribbles(width, height, colours = ['#e00', '#00e', '#080', '#222']) {
  const lines = Array.from({ length: Math.floor(height / 18) }, (_, row) => {
    const strokes = Array.from(
      { length: Math.floor(width / 9) },
      (_, column) => `M${column * 9 + 3.5} ${row * 18 + 4}l${(column * row) % 5} 10h${(column + row) % 4}`,
    )
    return `<path d="${strokes.join('')}" fill="none" stroke="${colours[row % colours.length]}"/>`
  })
  return sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path d="M0 0H${width}V${height}H0z" fill="#fff"/>${lines.join('')}</svg>`,
    ),
  )
}

/** A PNG with one more chunk after its header. */
export function withPngChunk(png, type, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
  chunk.writeUInt32BE(data.length)
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
  return Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)])
}
