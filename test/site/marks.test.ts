import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { boxOfColour, MARKED_IMAGES, REGIONS } from '../support/marks'
import { buildPdf, pageWith } from '../support/pdf'
import { buildPage } from '../support/site'

const build = (source, more = {}) => buildPage(source, { ...more, images: { ...MARKED_IMAGES, ...more.images } })
const kindsIn = (site) => site.all('.figure-mark').map(({ classList }) => [...classList][1])
const messagesOf = (site) => site.messages.map(({ msg }) => msg)
const fileAt = (site, url) => site.read(join('guide', url))
const sizeAt = async (site, url) => {
  const { width, height } = await sharp(fileAt(site, url)).metadata()
  return `${width}x${height}`
}

describe('a mark', () => {
  it.each([
    ['box=save', ['is-box']],
    ['box=save;help,arrow=save', ['is-box', 'is-box', 'is-arrow']],
    ['box=save + help', ['is-box']],
    ['arrow="save at left; 10,10,5,5 at 30,30; 50,50"', ['is-arrow', 'is-arrow', 'is-arrow']],
    ['box=SAVE…', ['is-box']],
    ['arrow=Get help at once', ['is-arrow']],
    ['arrow=Get help at once at top', ['is-arrow']],
    ['inset=Save + help', ['is-inset']],
  ])('is drawn for %s', async (attributes, kinds) => {
    const site = await build(`image::app.png[App,${attributes}]`)
    expect(messagesOf(site)).toEqual([])
    expect(kindsIn(site)).toEqual(kinds)
  })

  it('takes the parts of a diagram, and of an SVG in a sentence', async () => {
    const site = await build(
      '[graphviz,box=a->b,arrow=b,inset=text(a)]\n....\ndigraph { a -> b -> c -> d }\n....\n\nSee image:app.svg[App,box=save] here.',
    )
    expect(messagesOf(site)).toEqual([])
    expect(kindsIn(site)).toEqual(['is-box', 'is-inset', 'is-arrow', 'is-box'])
  })

  it.each([
    ['box=sav', 'bad region "sav" of box=: no region named "sav" in app.png; did you mean "save"?'],
    ['box=save at left', 'a box has no place'],
    ['box=save + nothing', 'no region named "nothing"'],
    ['arrow=help at none', 'only a marker can be "at none"'],
    ['arrow=help at lefd', 'did you mean "left"?'],
    ['inset="50,50"', 'a point has no size'],
    ['box=10,10,20,20', 'coordinates need quotes'],
    ['box=""', 'box= is empty'],
    ['crop=save;help', 'crop= has 2 regions, and takes 1'],
    ['crop=dialog,box=logo', 'bad region "logo" of box=: it lies outside the crop'],
  ])('is left out, with a message on its line, for %s', async (attributes, message) => {
    const site = await build(
      `= Title\n\nimage::app.png[App,${attributes}${attributes.includes('arrow') ? '' : ',arrow=save'}]`,
    )
    expect(site.messages).toMatchObject([{ msg: expect.stringContaining(message), file: { line: 3 } }])
    expect(kindsIn(site)).toEqual(attributes.includes('arrow') ? [] : ['is-arrow'])
  })

  it('brings its style sheet only to a page that has one', async () => {
    const site = await build('image::app.png[App,box=save]', { pages: { other: 'image::app.png[]\n\nClick *Save*.' } })
    expect(site.all('link[href$="css/marks.css"]')).toHaveLength(1)
    expect(site.all('link[href$="css/marks.css"]', 'other')).toHaveLength(0)
  })

  it('needs no size to box a part of a URL image, and says that a crop does', async () => {
    const site = await build('image::https://example.org/a.png[A,box="5,5,10,10",crop="0,0,50,50"]')
    expect(messagesOf(site)).toEqual([expect.stringContaining('give the image its width and height')])
    expect(kindsIn(site)).toEqual(['is-box'])
  })
})

describe('an inset', () => {
  it('is a file of the pixels that it shows, exactly as the light and the dark original have them', async () => {
    const site = await build('image::app.png[App,300,inset=save,dark=app-dark.png]')
    const urls = {
      'app.png': site.all('.is-inset img')[0].getAttribute('src'),
      'app-dark.png': site.all('.is-inset source')[0].getAttribute('srcset'),
    }
    for (const [name, url] of Object.entries(urls)) {
      const original = await sharp(MARKED_IMAGES[name])
        .extract({ left: 996, top: 596, width: 168, height: 68 })
        .raw()
        .toBuffer()
      expect((await sharp(fileAt(site, url)).removeAlpha().raw().toBuffer()).equals(original)).toBe(true)
    }
  })

  it('says so where its region is too wide to enlarge', async () => {
    const site = await build('image::app.png[App,inset="0,0,100,10"]')
    expect(site.notices).toContainEqual(expect.stringContaining('has no room to enlarge'))
  })
})

describe('a crop', () => {
  it('gives the img the size of its part, with room around it, and variants of that alone', async () => {
    const site = await build('image::app.png[App,crop=dialog]')
    const [image] = site.all('img')
    expect([image.getAttribute('width'), image.getAttribute('height')]).toEqual(['632', '352'])
    expect(await sizeAt(site, image.getAttribute('src'))).toBe('632x352')
    expect(await sizeAt(site, image.getAttribute('srcset').split(', ').at(-1).split(' ')[0])).toBe('632x352')
    expect(image.getAttribute('data-whole')).toBe('_images/app.png')
  })

  it('cuts an SVG into a file of its own', async () => {
    const site = await build('image::app.svg[App,crop=dialog]')
    const png = await sharp(fileAt(site, site.all('img')[0].getAttribute('src')))
      .png()
      .toBuffer()
    expect(await boxOfColour(png, '#0000ff')).toEqual({ x: 116, y: 216, width: 160, height: 60 })
  })

  it('cuts a photo as it stands upright, and a dark image of another density', async () => {
    const images = {
      'turned.jpg': await sharp(MARKED_IMAGES['app.png'])
        .rotate(-90)
        .withMetadata({ orientation: 6 })
        .jpeg()
        .toBuffer(),
      'turned.jpg.regions.yml': REGIONS,
      'small.png': await sharp(MARKED_IMAGES['app-dark.png']).resize(800).png().toBuffer(),
    }
    const site = await build('image::turned.jpg[App,crop=dialog,dark=small.png]', { images })
    const light = await boxOfColour(fileAt(site, site.all('img')[0].getAttribute('src')), '#0000ff', 120)
    expect(Math.hypot(light.x - 116, light.y - 216)).toBeLessThan(2)
    expect(await sizeAt(site, site.all('source')[0].getAttribute('data-dark'))).toBe('316x176')
  })

  it('reports a hotspot outside it, and leaves a name there as text', async () => {
    const site = await build(
      'image::app.png[App,crop=dialog]\n\n[hotspots="logo; save"]\n. Logo\n. Button\n\n*Home* or *Save*',
    )
    expect(messagesOf(site)).toEqual([expect.stringContaining('bad region "logo" of item 1: it lies outside the crop')])
    expect(hotspotsOf(site).map(({ text }) => text)).toEqual(['Button', 'Save'])
  })

  it('lets each step of one screenshot light its own part', async () => {
    const step = (text, crop) => `. ${text}\n+\nimage::app.png[App,crop=${crop}]\n`
    const site = await build(step('Click *Home*.', 'logo') + step('Click hotspot:save[it], and *Home*.', 'dialog'))
    expect(messagesOf(site)).toEqual([])
    expect(hotspotsOf(site).map(({ text, figure }) => `${text} ${figure}`)).toEqual(['Home 1', 'it 2', 'Home 1'])
  })

  it('keeps an animation whole, and clips it in the browser', async () => {
    const frames = [MARKED_IMAGES['app.png'], MARKED_IMAGES['app-dark.png']]
    const images = {
      'moving.gif': await sharp(frames, { join: { animated: true } })
        .gif()
        .toBuffer(),
    }
    const site = await build('image::moving.gif[App,crop="50,50,25,25"]', { images })
    expect(site.all('svg.figure-window img').map((image) => image.getAttribute('src'))).toEqual(['_images/moving.gif'])
  })
})

describe('the density', () => {
  it.each([
    ['image::app.png[App,density=2]', {}, '800'],
    ['image::app.png[App]', { pictures: { density: 2 } }, '800'],
    [':figures-pictures-density: 2.5\n\nimage::app.png[App]', {}, '640'],
    ['image::app.png[App,density=1]', { pictures: { density: 2 } }, '1600'],
    ['image::app.png[App,500,density=2]', {}, '500'],
    ['image::app.png[App,scale=50,density=2]', {}, '400'],
    ['image::app.png[App,crop=dialog,density=2]', {}, '332'],
    ['image::app.svg[App]', { pictures: { density: 2 } }, '1600'],
  ])('sets the width for %j with %j', async (source, config, width) => {
    const site = await build(source, { config })
    expect(site.all('img')[0].getAttribute('width')).toBe(width)
  })

  it('has to be a number from 1 up', async () => {
    const site = await build('image::app.png[App,density=high]')
    expect(messagesOf(site)).toEqual([expect.stringContaining('"density" cannot be "high"')])
  })
})

describe.skipIf(process.env.TEST_WITHOUT_PDF)('in the PDF', () => {
  it('a figure has its crop, its density, its box, its arrow and its inset', async () => {
    const index =
      '= Marks\n\nPrinted\n\nimage::app.png[App,crop=dialog,density=2,box=save,arrow="save at top",inset="help at bottom"]'
    const site = buildPdf({ pages: { index }, images: MARKED_IMAGES })
    expect(site.log).toEqual([])
    const { png, isColour } = await pageWith(site, 'Printed')
    expect(await boxOfColour(png, '#ffff00')).toBeUndefined()
    // A CSS pixel is one and a half of these, and the image has two pixels to each.
    const save = await boxOfColour(png, '#0000ff')
    expect(Math.abs(save.width - 120)).toBeLessThan(3)
    const middle = { x: save.x + save.width / 2, y: save.y + save.height / 2 }
    expect(isColour(save.x - 6, middle.y, '#d6165d')).toBe(true)
    expect(isColour(middle.x, save.y - 40, '#d6165d')).toBe(true)
    expect((await boxOfColour(png, '#00ff00')).height).toBeGreaterThan(3 * save.height)
  })
})
