import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { photo, scribbles, solidImage, svg, withPngChunk } from '../support/images'
import { buildPage, buildSite } from '../support/site'

const PHOTO = await photo(2000, 500).png().toBuffer()
const SMALL = await photo(600, 150).png().toBuffer()

const candidatesOf = (source) =>
  source
    .getAttribute('srcset')
    .split(', ')
    .map((candidate) => candidate.split(' '))
const widthsOf = (site, page) =>
  site.all('[srcset]', page).map((source) => candidatesOf(source).map(([, width]) => parseInt(width)))
const widest = (site) => site.read(join('guide', candidatesOf(site.all('[srcset]')[0]).at(-1)[0]))
const pixelsOf = (image) => sharp(image).ensureAlpha().raw().toBuffer()
const build = (name, contents, options) => buildPage(`image::${name}[]`, { images: { [name]: contents }, ...options })

describe('variants', () => {
  it('come in the widths that an image can be shown at, and none is wider than the image', async () => {
    const macros = [
      '::a.png[]',
      '::a.png[,300]',
      ':a.png[,700px]',
      '::a.png[,25%]',
      '::a.png[scale=10]',
      '::small.png[]',
      '::small.png[,900]',
    ]
    const site = await buildPage(macros.map((macro) => `image${macro}`).join('\n\n'), {
      images: { 'a.png': PHOTO, 'small.png': SMALL },
    })
    expect(site.messages).toEqual([])
    expect(widthsOf(site)).toEqual([
      [480, 800, 1200, 1600],
      [300, 600],
      [480, 700, 1400],
      [480],
      [200, 400],
      [480, 600],
      [480, 600],
    ])
    for (const [url, descriptor] of site.all('img').flatMap(candidatesOf)) {
      expect(await sharp(site.read(join('guide', url))).metadata()).toMatchObject({
        format: 'webp',
        width: parseInt(descriptor),
      })
    }
    expect(site.read('guide/_images/a.png').equals(PHOTO)).toBe(true)
    expect(site.all('img').map((image) => image.getAttribute('loading'))).toEqual([null, ...Array(6).fill('lazy')])
  })

  it('follow the settings, with AVIF ahead of WebP', async () => {
    const site = await build('a.png', SMALL, {
      config: { pictures: { formats: ['webp', 'avif'], widths: [200, 400] } },
    })
    expect(site.all('source').map((source) => source.getAttribute('type'))).toEqual(['image/avif', 'image/webp'])
    expect(widthsOf(site)).toEqual([
      [200, 400],
      [200, 400],
    ])
    expect((await sharp(widest(site)).metadata()).compression).toBe('av1')
  })

  it('are off by page attribute and by option', async () => {
    const site = await buildSite({
      images: { 'a.png': SMALL },
      pages: { index: ':figures-pictures: false\n\nimage::a.png[]', option: 'image::a.png[opts=unoptimized]' },
    })
    expect(site.html()).toContain('<img src="_images/a.png" alt="a">')
    expect([site.all('img[width="600"]', 'option').length, site.html('option').includes('_figures')]).toEqual([
      1,
      false,
    ])
  })

  it('are never heavier than the original, which dense screens then get', async () => {
    const original = await scribbles(1600, 400).jpeg({ quality: 20, mozjpeg: true }).toBuffer()
    const site = await build('Écran, 1.JPG', original)
    const candidates = candidatesOf(site.all('[srcset]')[0])
    expect(candidates.at(-1)).toEqual(['_images/%C3%89cran%2C%201.JPG', '1600w'])
    for (const [url] of candidates.slice(0, -1))
      expect(site.read(join('guide', url)).length).toBeLessThan(original.length)
  })

  it('keep small coloured text as it is, and take the lossy way for a photograph', async () => {
    const text = await scribbles(700, 200).png().toBuffer()
    const variant = widest(await build('a.png', text))
    const [before, after] = [await pixelsOf(text), await pixelsOf(variant)]
    expect(before.reduce((worst, value, index) => Math.max(worst, Math.abs(value - after[index])), 0)).toBeLessThan(16)
    expect([variant, widest(await build('a.png', SMALL))].map((file) => file.toString('latin1', 12, 16))).toEqual([
      'VP8L',
      'VP8 ',
    ])
  })

  it.each(['jpeg', 'png'])('of a %s on its side are upright', async (format) => {
    const redTop = photo(600, 300).composite([
      { input: await solidImage(600, 100, 'red').png().toBuffer(), gravity: 'north' },
    ])
    const site = await build(
      'a.png',
      await sharp(await redTop.png().toBuffer())
        .withMetadata({ orientation: 6 })
        .toFormat(format, { quality: format === 'jpeg' ? 98 : undefined })
        .toBuffer(),
    )
    const topRight = await sharp(widest(site)).extract({ left: 280, top: 5, width: 1, height: 1 }).raw().toBuffer()
    expect([topRight[0] > 240, topRight[1] < 15]).toEqual([true, true])
    expect(site.all('img[width="300"][height="600"]')).toHaveLength(1)
  })

  it('keep the colours of a profile, of grey and of 16 bits, and transparency', async () => {
    const base = await photo(600, 150)
      .composite([{ input: await solidImage(64, 64, '#d03020').png().toBuffer(), gravity: 'northwest' }])
      .removeAlpha()
      .png()
      .toBuffer()
    const cases = [
      [sharp(base).withIccProfile('p3').png(), [208, 48, 32, 255]],
      [sharp(base).toColourspace('rgb16').png(), [208, 48, 32, 255]],
      [sharp(base).removeAlpha().ensureAlpha(0.5).png(), [208, 48, 32, 127]],
      [
        sharp(await sharp(base).greyscale().png().toBuffer())
          .toColourspace('b-w')
          .ensureAlpha(0.5)
          .png(),
        undefined,
      ],
    ]
    for (const [image, expected] of cases) {
      const original = await image.toBuffer()
      const wanted = expected ?? [...(await sharp(original).toColourspace('srgb').raw().toBuffer()).subarray(0, 4)]
      const pixel = (await pixelsOf(widest(await build('a.png', original)))).subarray(0, 4)
      expect(
        Math.max(...wanted.map((value, channel) => Math.abs(value - pixel[channel]))),
        String(pixel.join()),
      ).toBeLessThan(10)
    }
  })

  it('are not made of animations, SVG, URLs and data', async () => {
    const frames = sharp([SMALL, await photo(600, 150).negate().png().toBuffer()], { join: { animated: true } })
    const images = {
      'a.gif': await frames.clone().gif().toBuffer(),
      'a.webp': await frames.clone().webp({ quality: 100 }).toBuffer(),
      'a.png': withPngChunk(SMALL, 'acTL', Buffer.from([0, 0, 0, 2, 0, 0, 0, 0])),
      'a.svg': svg('width="40" height="20"'),
    }
    const targets = [...Object.keys(images), 'https://example.org/a.png', 'data:image/gif;base64,R0lGOD']
    const site = await buildPage(targets.map((target) => `image::${target}[A]`).join('\n\n'), { images })
    expect([site.messages, site.all('[srcset]')]).toEqual([[], []])
    expect(site.all('img').map((image) => image.getAttribute('height'))).toEqual([
      '150',
      '150',
      '150',
      '20',
      null,
      null,
    ])
    expect(site.html()).toContain('<img src="https://example.org/a.png" alt="A">')
  })

  it('are made once of equal bytes, and not at all of an image that no page shows', async () => {
    const files = {
      'lib/antora.yml': "name: lib\nversion: '1'",
      'lib/modules/x/images/b.png': SMALL,
      'lib/modules/x/pages/b.adoc': 'image::b.png[]',
    }
    const site = await buildPage('image::a.png[]', {
      files,
      startsCold: true,
      images: { 'a.png': SMALL, 'unused.png': PHOTO },
    })
    expect(site.notices).toEqual([expect.stringMatching(/^1 image, 0 cached, \d+ KB of \d+ KB saved$/)])
    expect(readdirSync(join(site.directory, 'site', '_figures'))).toHaveLength(2)
    expect(site.all('img', 'lib/1/x/b.html')[0].getAttribute('srcset')).toMatch(/^\.\.\/\.\.\/\.\.\/_figures\//)
  })
})

describe('a bad image gets one message, and is published as it is', async () => {
  const huge = Buffer.from(SMALL)
  for (const offset of [16, 20]) huge.writeUInt32BE(20_000, offset)
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29)
  const jpeg = await photo(600, 400).jpeg().toBuffer()

  it.each([
    ['empty', Buffer.alloc(0), /a\.png is empty/],
    ['no image', Buffer.from('Not found'), /a\.png is not an image/],
    [
      'a pointer',
      Buffer.from('version https://git-lfs.github.com/spec/v1\n'),
      /a\.png is a Git LFS pointer.*git lfs pull/,
    ],
    ['a PNG cut short', SMALL.subarray(0, 9000), /a\.png is damaged or cut short/],
    ['a JPEG cut short', jpeg.subarray(0, jpeg.length / 2), /damaged or cut short/],
    ['corrupt', Buffer.from(SMALL).fill(7, 4000, 5000), /damaged or cut short/],
    ['too large', huge, /400 megapixels, and the limit is 100/],
  ])('%s', async (_, contents, message) => {
    const pages = {
      index: 'Text\n\nimage::a.png[]\n\nimage::a.png[,200]\n\nimage::good.png[]',
      other: 'image::a.png[]',
    }
    const site = await buildSite({ pages, images: { 'a.png': contents, 'good.png': SMALL } })
    expect(site.messages).toMatchObject([{ msg: expect.stringMatching(message), file: { line: 3 } }])
    expect([site.all('.content > img[src="_images/a.png"]').length, site.all('[srcset]').length]).toEqual([2, 1])
    expect(site.read('guide/_images/a.png').equals(contents)).toBe(true)
  })
})
