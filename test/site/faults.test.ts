import { spawnSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { ANTORA, buildPage, writeSite } from '../support/site'

const withImage = (source) => `[#editor]\nimage::shot.png[]\n\n${source}`
const list = (regions) => withImage(`[hotspots="${regions}"]\n* Good\n* Other`)

describe('a content fault gets one message with its line, and the rest of the page stays', () => {
  it.each([
    ['too few numbers', list('1,1; 5,5,20'), 4, /"5,5,20" of item 2: it has 3 numbers, but a rectangle has 4/, 1],
    ['decimal commas', list('1,1; 5,5,10,5,20,20'), 4, /decimals with a point, not a comma/, 1],
    ['a region off the image', list('1,1; 90,5,20,20'), 4, /reaches 110%, beyond the right edge at 100%/, 1],
    ['pixels off the image', list('1,1; 0px,700px,10px,200px'), 4, /reaches 900px, beyond the bottom edge at 800px/, 1],
    ['an unknown shape', list('1,1; cirle(5,5,5)'), 4, /did you mean "circle"/, 1],
    ['one bad part of two', list('1,1; 2,2 + 3,x'), 4, /"3,x" of item 2: "x" is not a number/, 2],
    ['an unknown name', list('1,1; save'), 4, /no region named "save" in shot.png/, 1],
    ['too few regions', list('1,1'), 4, /2 items but 1 region in "1,1"; add an empty slot/, 1],
    ['too many regions', list('1,1; 2,2; 3,3'), 4, /2 items but 3 regions .*remove "3,3"/, 2],
    [
      'regions without quotes',
      withImage('[hotspots=5,5,20,20;1,1,role=a]\n* Good\n* Other'),
      4,
      /write hotspots="5,5,20,20;1,1"/,
      2,
    ],
    ['no image', '[hotspots="1,1; 2,2"]\n.Title\n* Good\n* Other', 1, /no block image comes before/, 0],
    [
      'an unknown figure',
      withImage('[hotspots="1,1; 2,2",figure=editr]\n* Good\n* Other'),
      4,
      /"editr"; did you mean "editor"/,
      0,
    ],
    [
      'an unknown label',
      'image::shot.png[]\n\n[hover-a;1,1;2,2]\n* Good\n* Other',
      3,
      /put \[hover-a\] on the line above an image/,
      0,
    ],
    ['a missing image', 'image::gone.png[]\n\n[hotspots="1px,1px; 2,2"]\n* Good\n* Other', 1, /not found: gone.png/, 0],
    [
      'pixels on a URL',
      list('1,1; 5px,5px').replace('shot.png', 'https://example.org/a.png'),
      4,
      /give the image its width and height/,
      1,
    ],
    [
      'a circle on a URL',
      list('1,1; circle(5,5,5)').replace('shot.png', 'https://example.org/a.png'),
      4,
      /no known size/,
      1,
    ],
    [
      'a bad macro',
      withImage('Good\nand hotspot:1,1[fine]\nand hotspot:1,2,3[Other]\nend'),
      6,
      /bad region "1,2,3"/,
      1,
    ],
    ['the attribute in the singular', withImage('[hotspot="1,1; 2,2"]\n* Good\n* Other'), 4, /write hotspots=/, 0],
    ['an attribute line left open', withImage('[hotspots="1,1;\n2,2"]\n* Good\n* Other'), 4, /on one line/, 0],
    ['a macro without text', withImage('Good hotspot:1,1[] Other'), 4, /"1,1" has no text/, 0],
    [
      'two regions for an item',
      withImage('[hotspots="1,1;"]\n* hotspot:2,2[] Good\n* Other'),
      5,
      /item 1 has a second region/,
      1,
    ],
    ['regions on a paragraph', withImage('[hotspots="1,1"]\nGood Other'), 4, /no effect on this paragraph/, 0],
    [
      'markers on a list',
      withImage('[hotspots="1,1; 2,2",markers=never]\n* Good\n* Other'),
      4,
      /put it on the image/,
      2,
    ],
    [
      'a bad block setting',
      list('1,1; 2,2').replace('[]', '[markers=on]'),
      2,
      /"markers" cannot be "on"; use auto, always or never/,
      2,
    ],
    ['a bad page setting', `= T\n:figures-hotspots-markers: on\n\n${list('1,1; 2,2')}`, 2, /cannot be "on"/, 2],
    [
      'a misspelt page setting',
      `= T\n:figures-hotspot-markers: never\n:figures-dir: x\n\n${list('1,1; 2,2')}`,
      2,
      /did you mean "figures-hotspots-markers"/,
      2,
    ],
  ])('%s', async (_, source, line, message, hotspotCount) => {
    const site = await buildPage(source)
    expect(site.messages).toMatchObject([
      { msg: expect.stringMatching(message), file: { path: expect.stringMatching(/index\.adoc$/), line } },
    ])
    expect(hotspotsOf(site)).toHaveLength(hotspotCount)
    expect(site.all('article')[0].textContent).toMatch(/Good[^]*Other/)
    expect(site.html()).not.toMatch(/hotspot:|<!--/)
  })

  it('a macro without its closing bracket', async () => {
    const site = await buildPage(withImage('Press hotspot:1,1[Save, then hotspot:2,2[Open] here.'))
    expect(site.messages).toMatchObject([
      { msg: expect.stringContaining('"hotspot:2,2[" shows as text'), file: { line: 4 } },
    ])
  })

  it.each(['hotspot::1,1[Save]', 'Press hotspot:[Save].'])('the slip %s', async (text) => {
    const site = await buildPage(withImage(text))
    expect(site.messages).toMatchObject([{ msg: expect.stringContaining('shows as text'), file: { line: 4 } }])
  })

  it('more than 500 regions', async () => {
    const site = await buildPage(withImage(`[hotspots="${'1,1;'.repeat(600)}"]\n${'* Item\n'.repeat(600)}`))
    expect(site.messages).toMatchObject([{ msg: expect.stringContaining('more than 500 regions') }])
    expect(site.all('.hotspot-region')).toHaveLength(500)
    expect(site.all('li')).toHaveLength(600)
  })
})

describe('a message', () => {
  it('names the partial that holds the fault, and the line that included it', async () => {
    const partials = { 'a.adoc': '\n[hotspots="x,y"]\n* One\n', 'b.adoc': '\n[hotspots="x,y"]\n* One\n' }
    const site = await buildPage(withImage('include::partial$a.adoc[]\n\n//\n\ninclude::partial$b.adoc[]'), {
      partials,
    })
    expect(site.messages).toMatchObject([
      { file: { path: expect.stringMatching(/a\.adoc$/), line: 2 }, stack: [{ file: { line: 4 } }] },
      { file: { path: expect.stringMatching(/b\.adoc$/), line: 2 }, stack: [{ file: { line: 8 } }] },
    ])
  })

  it.each([
    ['passes', '1,1; 2,2', false],
    ['fails', '1,1; x,y', true],
  ])('%s a build of "%s" under --log-failure-level=warn', (_, regions, fails) => {
    const cwd = writeSite({ pages: { index: list(regions) } })
    expect(
      spawnSync(process.execPath, [ANTORA, '--log-failure-level=warn', 'playbook.json'], { cwd }).status !== 0,
    ).toBe(fails)
  })
})
