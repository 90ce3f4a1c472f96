import { posix } from 'node:path'
import { findPngChunk } from '../../base/images/png-chunks'
import { readHeader } from '../../base/images/read-header'
import { MAX_MEGAPIXELS, type ImageFile } from '../../model/image'
import type { ImageUse } from '../../model/page'
import type { Painting } from './painting'

/** Where a PNG's header has them. */
const HEADER = { bitDepth: 8, colourType: 9, interlace: 12 }
const WITH_PALETTE = 3
const DATA_URL = /^data:([^,]*),(.*)$/s

/** The image that a `data:` address holds. */
export function fileOfDataUrl(url: string): ImageFile | undefined {
  const [, type, data] = DATA_URL.exec(url) ?? []
  if (type === undefined || data === undefined) return undefined
  const bytes = data.replace(/%[\da-f]{2}|[^\0-\x7f]+/gi, (typed) =>
    typed.startsWith('%')
      ? String.fromCharCode(Number.parseInt(typed.slice(1), 16))
      : Buffer.from(typed).toString('latin1'),
  )
  const contents = Buffer.from(bytes, type.endsWith(';base64') ? 'base64' : 'latin1')
  return { kind: 'file', url, contents, ...readHeader(contents) }
}

/** The same pixels in a file that asciidoctor-pdf reads. Undefined if it reads this one as a browser does. */
export function printableImage(image: ImageUse, file: ImageFile): Painting | undefined {
  const { format, size, contents } = file
  if (!size || format === 'svg' || isReadAsItIs(image, file)) return undefined
  const extension = format === 'jpeg' ? 'jpg' : 'png'
  const paint = async () => {
    if (size.width * size.height > MAX_MEGAPIXELS * 1e6)
      throw new Error(`it has more than ${MAX_MEGAPIXELS} megapixels`)
    const { asDecodable } = await import('../../base/images/decode-bitmap.js')
    const { decode } = await import('../../base/images/decode.js')
    const { isOpaque } = await decode(await asDecodable(file)).stats()
    const pixels = decode(await asDecodable(file))
    // asciidoctor-pdf is slow to split off transparency.
    const lean = isOpaque ? pixels.removeAlpha() : pixels
    return (extension === 'jpg' ? lean.jpeg({ quality: 92 }) : lean.png()).toBuffer()
  }
  return { extension, key: contents, name: nameOf(image), instead: [image.attributes.alt ?? nameOf(image)], paint }
}

export function nameOf({ target }: ImageUse): string {
  return target.startsWith('data:') ? 'a data: image' : target
}

/** It goes by a file's name for a GIF, an SVG and a PDF, turns no image upright, and knows only the common kinds of PNG. */
function isReadAsItIs({ target, attributes }: ImageUse, { format, contents, isReoriented }: ImageFile): boolean {
  const named = target.startsWith('data:')
    ? (/^data:image\/(png|jpe?g);base64,/.exec(target)?.[1] ?? 'gif')
    : (attributes.format ?? posix.extname(target).slice(1).toLowerCase())
  if (isReoriented || ['gif', 'svg', 'pdf'].includes(named)) return false
  if (format !== 'png') return format === 'jpeg'
  const header = findPngChunk(contents, 'IHDR') ?? Buffer.of()
  const depth = header[HEADER.bitDepth] ?? 0
  const hasPackedAlpha = header[HEADER.colourType] === WITH_PALETTE && depth < 8 && findPngChunk(contents, 'tRNS')
  return header[HEADER.interlace] === 0 && depth <= 8 && !hasPackedAlpha
}
