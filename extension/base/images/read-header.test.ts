import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { SHOT, solidImage, withPngChunk } from '../../../test/support/images'
import { readJpegSegments } from './jpeg-segments'
import { readHeader } from './read-header'

const readSize = (contents) => readHeader(contents).size

describe('readHeader', () => {
  it.each([
    ['width="2in" height="25.4mm"', { width: 192, height: 96 }],
    ['width="100%" height="100%" viewBox="0,0,40,20"', { width: 40, height: 20, isFluid: true }],
    ['height="50" viewBox="-5 -5 40 20"', { width: 100, height: 50 }],
    ['width="5"', undefined],
  ])('reads an SVG with %s', (attributes, size) => {
    expect(readSize(Buffer.from(`<svg ${attributes}></svg>`))).toEqual(size)
  })

  it('reads nothing beyond the bytes of the file', () => {
    expect(readHeader(Buffer.from('\0'.repeat(12) + 'comm'.repeat(9)).subarray(0, 0))).toEqual({})
  })

  it('reads a JPEG with fill bytes or stray bytes before any of its markers', async () => {
    const jpeg = await solidImage(30, 20).withMetadata({ orientation: 6 }).jpeg().toBuffer()
    const starts = readJpegSegments(jpeg).map(({ data }) => data.byteOffset - jpeg.byteOffset - 4)
    const filler = fc.array(fc.constantFrom([0xff], [0xff, 0xff], [0xff, 0]), { minLength: 1 })
    await fc.assert(
      fc.property(fc.constantFrom(...starts), filler, (start, bytes) => {
        const padded = Buffer.concat([jpeg.subarray(0, start), Buffer.from(bytes.flat()), jpeg.subarray(start)])
        expect(readHeader(padded)).toEqual({ format: 'jpeg', size: { width: 20, height: 30 }, isReoriented: true })
      }),
    )
  })

  it('gives a real size or none for any bytes', async () => {
    const value = fc.constantFrom('0', '-1', '1e999', '.', '5', '5 5', '0 0 0 0', '0 0 3 4', 'x')
    const svg = fc
      .tuple(value, value, value)
      .map(([width, height, box]) => `<svg width="${width}" height="${height}" viewBox="${box}">`)
    const exif = fc
      .tuple(fc.constantFrom('II*\0\b\0\0\0', 'MM\0*\0\0\0\b', ''), fc.uint8Array({ maxLength: 40 }))
      .map(([start, rest]) => withPngChunk(SHOT, 'eXIf', Buffer.concat([Buffer.from(start), rest])))
    const jpeg = fc.array(fc.constantFrom(0, 2, 9, 0xc0, 0xe1, 0xff)).map((bytes) => [0xff, 0xd8, 0xff, ...bytes])
    await fc.assert(
      fc.property(fc.oneof(svg, fc.uint8Array(), exif, jpeg), (contents) => {
        const { width, height } = readSize(Buffer.from(contents)) ?? { width: 1, height: 1 }
        expect(width > 0 && height > 0 && Number.isFinite(width * height)).toBe(true)
      }),
    )
  })
})
