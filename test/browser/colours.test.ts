import { deflateSync } from 'node:zlib'
import sharp from 'sharp'
import { beforeAll, expect, it } from 'vitest'
import { loadImages, useBrowser } from '../support/browser'
import { photo, solidImage, withPngChunk } from '../support/images'
import { buildSite } from '../support/site'

const open = useBrowser()

const PATCHES = ['#2db88a', '#d03020', '#141418', '#808080']
const patches = await Promise.all(
  PATCHES.map(async (colour, index) => ({
    input: await solidImage(32, 32, colour).png().toBuffer(),
    left: index * 32,
    top: 0,
  })),
)
const PNG = await photo(400, 100).composite(patches).removeAlpha().png().toBuffer()
const numbers = (...values) => Buffer.from(values.map((value) => value.toString(16).padStart(8, '0')).join(''), 'hex')
const withChunks = (png, chunks) =>
  Object.entries(chunks).reduce((all, [type, data]) => withPngChunk(all, type, data), png)
const primaries = (greenX, greenY) => numbers(31270, 32900, 64000, 33000, greenX, greenY, 15000, 6000)
const P3 = await sharp(PNG).withIccProfile('p3').png().toBuffer()
const iCCP = Buffer.concat([Buffer.from('p\0\0'), deflateSync((await sharp(P3).metadata()).icc)])
const JPEG = await sharp(PNG).jpeg({ quality: 99 }).toBuffer()

const WITH_VARIANTS = {
  'p3.png': P3,
  'p3.jpg': await sharp(PNG).withIccProfile('p3').jpeg({ quality: 99 }).toBuffer(),
  'p3-16-bits.png': withChunks(await sharp(PNG).toColourspace('rgb16').png().toBuffer(), { iCCP }),
  'usual-gamma.png': withChunks(PNG, { gAMA: numbers(45455) }),
  'usual-primaries.png': withChunks(PNG, { gAMA: numbers(45455), cHRM: primaries(30000, 60000) }),
  'srgb-wins.png': withChunks(PNG, { gAMA: numbers(55556), sRGB: Buffer.from([0]) }),
  'profile-wins.png': withChunks(P3, { gAMA: numbers(55556) }),
  'fill-bytes.jpg': Buffer.concat([JPEG.subarray(0, 2), Buffer.from([0xff, 0xff]), JPEG.subarray(2)]),
}
const AS_THEY_ARE = {
  'gamma.png': withChunks(PNG, { gAMA: numbers(55556) }),
  'primaries.png': withChunks(PNG, { gAMA: numbers(45455), cHRM: primaries(21000, 71000) }),
  'codes.png': withChunks(PNG, { cICP: Buffer.from([12, 13, 0, 1]) }),
  'cmyk.jpg': await sharp(PNG).toColourspace('cmyk').jpeg({ quality: 99 }).toBuffer(),
  'cmyk-profile.jpg': await sharp(PNG).withIccProfile('cmyk').jpeg({ quality: 99 }).toBuffer(),
}
const images = { ...WITH_VARIANTS, ...AS_THEY_ARE }
const pages = {
  index: Object.keys(images)
    .map((name) => `image::${name}[]\n\n`)
    .join(''),
}

let site, plain
beforeAll(async () => {
  site = await buildSite({ images, pages })
  plain = await buildSite({ images, pages, config: false })
})

async function paintedOf(built) {
  const page = await open(built.url())
  await loadImages(page)
  const painted = {}
  for (const [index, name] of Object.keys(images).entries()) {
    const pixels = await sharp(await page.locator('img').nth(index).screenshot())
      .removeAlpha()
      .raw()
      .toBuffer()
    painted[name] = PATCHES.flatMap((_, patch) => [...pixels.subarray((16 * 400 + patch * 32 + 16) * 3).subarray(0, 3)])
  }
  return painted
}

it('every image is painted in the colours that it has without the extension', async () => {
  const [now, before] = [await paintedOf(site), await paintedOf(plain)]
  const isOff = (name) => now[name].some((level, index) => Math.abs(level - before[name][index]) > 3)
  expect(Object.keys(images).filter(isOff)).toEqual([])
})

it('only an image whose colours a variant cannot have keeps its original', () => {
  const names = site.all('img:not([srcset])').map((image) => image.getAttribute('src').slice('_images/'.length))
  expect([site.messages, names]).toEqual([[], Object.keys(AS_THEY_ARE)])
})
