import * as fc from 'fast-check'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { photo, withPngChunk } from '../../../test/support/images'
import { readExactPixels } from '../../base/images/exact-pixels'
import { measureMetadata } from '../../base/images/measure-metadata'
import { readHeader } from '../../base/images/read-header'
import { examinePixels } from '../../regions/redaction/examine-pixels'
import { paintOver } from './paint-over'

const BOX = { kind: 'rectangle', x: 10, y: 25, width: 30, height: 25 }
const open = (contents) => ({ contents, ...readHeader(contents) })
const picture = () => photo(100, 80)
const seeThrough = () =>
  picture().joinChannel(Buffer.from(Array.from({ length: 8000 }, (_, index) => index % 256)), {
    raw: { width: 100, height: 80, channels: 1 },
  })
const again = async (image) => sharp(await image.png().toBuffer())
const deep = () =>
  sharp(
    Uint16Array.from({ length: 24_000 }, (_, index) => (index * 7919) % 65_536),
    { raw: { width: 100, height: 80, channels: 3 } },
  )
    .pipelineColourspace('rgb16')
    .toColourspace('rgb16')

/** The pixels that differ between two files, as `x,y`. */
async function changedPixels(a, b) {
  const [before, after] = await Promise.all([a, b].map((contents) => readExactPixels(open(contents))))
  const changed = new Set()
  for (const [index, level] of before.data.entries())
    if (level !== after.data[index])
      changed.add(`${(index >> 2) % before.width},${Math.floor((index >> 2) / before.width)}`)
  return changed
}

describe('painting', () => {
  it.each([
    ['a PNG', () => picture().png()],
    ['a PNG with transparency', () => seeThrough().png()],
    ['a PNG with a palette', () => picture().png({ palette: true })],
    ['an interlaced PNG', () => picture().png({ progressive: true })],
    ['a grey PNG', () => picture().toColourspace('b-w').png()],
    ['a grey PNG with transparency', async () => (await again(seeThrough())).toColourspace('b-w').png()],
    ['a PNG of 16 bits', () => deep().png()],
    ['a grey PNG of 16 bits', () => deep().toColourspace('grey16').png()],
    ['a PNG with a profile', () => picture().withIccProfile('p3').png()],
    ['a lossy WebP with a profile', () => picture().withIccProfile('p3').webp()],
    ['a WebP with transparency', () => seeThrough().webp({ lossless: true })],
  ])('changes only the region of %s, and keeps its kind', async (_, make) => {
    const contents = await (await make()).toBuffer()
    const painted = await paintOver(contents, [BOX])
    const outside = [...(await changedPixels(contents, painted))].filter((pixel) => !/^[1-3]\d,[23]\d$/.test(pixel))
    expect(outside).toEqual([])
    expect(await examinePixels(open(painted), [BOX, { ...BOX, x: 11 }])).toEqual([true, false])
    const { format, space, depth, hasAlpha, icc } = await sharp(contents).metadata()
    expect(await sharp(painted).metadata()).toMatchObject({ format, space, depth, hasAlpha, ...(icc && { icc }) })
  })

  it('follows the edge of a circle', async () => {
    const contents = await picture().png().toBuffer()
    const changed = await changedPixels(
      contents,
      await paintOver(contents, [{ kind: 'ellipse', x: 50, y: 50, rx: 20, ry: 25 }]),
    )
    expect(['30,39', '50,20', '31,21'].filter((pixel) => changed.has(pixel))).toEqual(['30,39', '50,20'])
  })

  it.each([
    ['in colour', () => picture().withIccProfile('p3')],
    ['in grey', () => picture().toColourspace('b-w')],
    ['in printing inks', () => picture().toColourspace('cmyk')],
    ['on its side', () => picture().withMetadata({ orientation: 6 })],
  ])('makes the region of a JPEG %s exactly solid', async (_, make) => {
    const contents = await make().jpeg().toBuffer()
    const painted = await paintOver(contents, [BOX])
    expect(await examinePixels(open(painted), [BOX])).toEqual([true])
    expect(readHeader(painted)).toEqual({ ...readHeader(contents), isReoriented: false })
  })

  it.each(['png', 'jpeg', 'webp'])('drops all of the metadata of a %s but its profile', async (format) => {
    const exif = { IFD0: { ImageDescription: 'hunter2 '.repeat(50) } }
    const tagged = await picture().withIccProfile('p3').withExif(exif)[format]().toBuffer()
    const contents = Buffer.concat([
      format === 'png' ? withPngChunk(tagged, 'prVw', Buffer.from('hunter2')) : tagged,
      Buffer.from('hunter2'),
    ])
    const painted = await paintOver(contents, [BOX])
    expect(measureMetadata(contents, format)).toBeGreaterThan(400)
    expect(measureMetadata(painted, format)).toBeLessThan(20)
    expect(painted.includes('hunter2')).toBe(false)
    expect((await sharp(painted).metadata()).icc).toEqual((await sharp(contents).metadata()).icc)
  })
})

it('measures the metadata of a file that is cut or garbled anywhere, and never throws', async () => {
  const files = await Promise.all(
    ['png', 'jpeg', 'webp'].map(async (format) => [format, await picture()[format]().toBuffer()]),
  )
  await fc.assert(
    fc.property(fc.constantFrom(...files), fc.nat(), fc.nat(), fc.nat(255), ([format, contents], end, place, byte) => {
      const garbled = Buffer.from(contents.subarray(0, 32 + (end % contents.length)))
      garbled[4 + (place % 28)] = byte
      expect(measureMetadata(garbled, format)).not.toBeNaN()
    }),
  )
})
