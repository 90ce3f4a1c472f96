import { describe, expect, it } from 'vitest'
import { photo, svg } from '../support/images'
import { buildPage } from '../support/site'

const images = {
  'a.png': await photo(600, 150).png().toBuffer(),
  'a.svg': svg('width="600" height="150"'),
  'really, webp é.png': await photo(600, 150).webp().toBuffer(),
}
const build = (source, files) => buildPage(source, { images, files })
const attributesOf = (site, selector, ...names) =>
  site.all(selector).map((element) => names.map((name) => element.getAttribute(name)))

describe("an author's own", () => {
  it('sources become a picture, in order, typed by their bytes, and with no variant', async () => {
    const sources = 'a.svg,really, webp é.png, other:b.svg,https://example.org/w_1,h_2/c.avif?x=1&y'
    const site = await build(`image::a.png[A,sources="${sources}"]`, {
      'guide/modules/other/images/b.svg': images['a.svg'],
    })
    expect(site.messages).toEqual([])
    expect(attributesOf(site, 'picture > *', 'type', 'srcset', 'src')).toEqual([
      ['image/svg+xml', '_images/a.svg', null],
      ['image/webp', '_images/really%2C%20webp%20%C3%A9.png', null],
      ['image/svg+xml', 'other/_images/b.svg', null],
      ['image/avif', 'https://example.org/w_1,h_2/c.avif?x=1&y', null],
      [null, null, '_images/a.png'],
    ])
  })

  it('srcset, sizes and loading are honoured', async () => {
    const site = await build(
      'image::a.png[srcset="a.png 600w, a.svg 1200w",sizes="50vw",loading=lazy]\n\nimage:a.png[sizes="20em",loading=eager]',
    )
    expect(attributesOf(site, 'img', 'srcset', 'sizes', 'loading')).toEqual([
      ['_images/a.png 600w, _images/a.svg 1200w', '50vw', 'lazy'],
      [expect.stringMatching(/-480\.webp 480w, /), '20em', 'eager'],
    ])
  })

  it('text stays text', async () => {
    const site = await build(`image::a.png[sizes='"><script>$&',dark="https://example.org/\\"><script>.png"]`)
    expect([site.all('article script').length, site.all('picture > img').length]).toEqual([0, 1])
  })

  it('link=self leads to the original', async () => {
    expect((await build('image::a.png[link=self]')).all('a[href="_images/a.png"] > img[srcset]')).toHaveLength(1)
  })
})

describe('sizes', () => {
  it('come through presets, and from scale', async () => {
    const presets = "ifdef::backend-html5[:half: width='50%']\nifdef::backend-pdf[:half: pdfwidth=50%]\n\n"
    const site = await build(
      `${presets}image::a.png[{half}]\n\nimage:a.png[scale=50] image:a.svg[scale=25%] image:a.png[,100,scale=50]`,
    )
    expect(attributesOf(site, 'img', 'width').flat()).toEqual(['50%', '300', '150', '100'])
  })

  it('that browsers ignore draw no message', async () => {
    expect(
      (await build('image::a.png[,%100]\n\nimage::a.png[2%,2%]\n\nimage::a.png[One, two, three]')).messages,
    ).toEqual([])
  })
})

describe('a fault in an attribute gets one message, and the image still shows', () => {
  it.each([
    ['sources="a.svg,gone.webp"', 'sources= names "gone.webp", but there is no such image'],
    ['dark=gone.png', 'dark= names "gone.png"'],
    ['dark=shot.png', 'the dark image is 1600x800, and the light one 600x150'],
    ['srcset="gone.png 2x"', 'srcset= names "gone.png"'],
    ['pdfwidth=5em', 'unknown unit "em" in pdfwidth="5em"; use pt, px'],
    ['scaledwidth=5vw', 'unknown unit "vw" in scaledwidth="5vw"'],
    ['width=20em', 'unknown unit "em" in width="20em"; use px, %'],
    ['scale=0', 'scale cannot be "0"'],
    ['loading=soon', 'use lazy or eager'],
  ])('%s', async (attributes, message) => {
    const site = await build(`Text\n\nimage::a.png[A,${attributes}]`)
    expect(site.messages).toMatchObject([{ msg: expect.stringContaining(message), file: { line: 3 } }])
    expect(site.all('img[src="_images/a.png"]')).toHaveLength(1)
  })
})
