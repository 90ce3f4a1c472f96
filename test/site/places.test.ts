import { describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { SHOT, solidImage, svg } from '../support/images'
import { buildPage } from '../support/site'

const LIST = '[hotspots="160px,80px,400px,200px"]\n* Item'
const FIGURE = `image::shot.png[]\n\n${LIST}`

describe('a figure and its list', () => {
  it.each([
    ['a partial', 'include::partial$figure.adoc[]'],
    ['an AsciiDoc table cell', `|===\na|${FIGURE}\n|===`],
    ['two cells of a table', `[cols="a,a"]\n|===\n|image::shot.png[]\n|${LIST}\n|===`],
    ['an admonition', `[NOTE]\n====\n${FIGURE}\n====`],
    ['a collapsible', `[%collapsible]\n====\n${FIGURE}\n====`],
    ['a list item', `. Step\n+\nimage::shot.png[]\n+\n${LIST}`],
    ['a page with CRLF and a BOM', `\uFEFF${FIGURE.replaceAll('\n', '\r\n')}`],
  ])('work in %s', async (_, source) => {
    const site = await buildPage(source, { partials: { 'figure.adoc': FIGURE } })
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site)).toMatchObject([{ text: 'Item', region: '10,10,25,25' }])
  })

  it.each(['other:a.png', 'lib::a.png', '1.0@lib::b.png', 'lib:ROOT:image$a.png', 'Écran 1.PNG'])(
    'work with the image %s',
    async (target) => {
      const files = {
        'guide/modules/other/images/a.png': SHOT,
        'lib2/antora.yml': "name: lib\nversion: '2.0'",
        'lib2/modules/ROOT/images/a.png': SHOT,
        'lib1/antora.yml': "name: lib\nversion: '1.0'",
        'lib1/modules/ROOT/images/b.png': SHOT,
      }
      const site = await buildPage(`image::${target}[]\n\n${LIST}`, { files, images: { 'Écran 1.PNG': SHOT } })
      expect(site.messages).toEqual([])
      expect(hotspotsOf(site)).toMatchObject([{ region: '10,10,25,25' }])
    },
  )

  it('measure pixels on the image as it is displayed, whatever its name says', async () => {
    const images = {
      'turned.png': await solidImage(800, 1600).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
      'points.svg': svg('width="1200pt" height="600pt" viewBox="0 0 2 1"'),
      'fluid.svg': `<?xml version="1.0"?><!-- ${'<svg width="1"> '.repeat(200)} -->${svg('viewBox="0 0 1600 800"')}`,
      'wide.svg': Buffer.from(`\uFEFF${svg('width="1600" height="800"')}`, 'utf16le'),
    }
    const targets = [...Object.keys(images).map((name) => `${name}[,300]`), 'https://example.org/a.png[,1600,800]']
    const site = await buildPage(targets.map((target) => `image::${target}\n\n${LIST}\n\n`).join(''), { images })
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site).map(({ region }) => region)).toEqual(targets.map(() => '10,10,25,25'))
  })

  it("keep the figure's ID, roles, title and link", async () => {
    const site = await buildPage(
      `.The *title*\n[#id.role]\nimage::shot.png[Alt,link=self,float=left,align=center]\n\n${LIST}`,
    )
    const [figure] = site.all('#id')
    expect(figure.className).toBe('imageblock left text-center role has-hotspots')
    expect(figure.querySelector('.title').innerHTML).toBe('Figure 1. The <strong>title</strong>')
    expect(
      figure.querySelectorAll('a.image[href="_images/shot.png"] :is(img[alt="Alt"], svg.hotspot-overlay)'),
    ).toHaveLength(2)
  })
})
