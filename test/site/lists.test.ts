import { describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { buildPage } from '../support/site'

const figure = (source, options) => buildPage(`image::shot.png[A shot]\n\n${source}`, options)

describe('hotspots= on a list', () => {
  it.each([
    ['an unordered list', '', '* One\n* Two\n* Three', 'li', ['One', 'Three']],
    ['an ordered list', '', '. One\n. Two\n. Three', 'li', ['One', 'Three']],
    ['a checklist', '', '* [x] One\n* [ ] Two\n* [ ] Three', 'li', ['One', 'Three']],
    ['a callout list', '', '<1> One\n<2> Two\n<3> Three', 'tr', ['One', 'Three']],
    ['a description list', '', 'A::\nB:: One\nC:: Two\nD:: Three', 'div', ['A B One', 'D Three']],
    ['a horizontal list', 'horizontal,', 'A:: One\nB:: Two\nC:: Three', 'tr', ['A One', 'C Three']],
    ['questions and answers', 'qanda,', 'A:: One\nB:: Two\nC:: Three', 'li', ['A One', 'C Three']],
  ])('ties the items of %s, and skips an empty slot', async (_, style, items, element, texts) => {
    const site = await figure(`[${style}hotspots="0,0,100,8; ; 25,40"]\n${items}`)
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site)).toMatchObject([
      { element, text: texts[0], region: '0,0,100,8' },
      { element, text: texts[1], region: '25,40' },
    ])
    expect(site.html()).not.toContain('<!--')
  })

  it('reads every shape, in percent and in pixels', async () => {
    const regions =
      '5.5%, 10, 20, 15; 160px,80px,400px,200px; circle(50,50,10); circle(800px,400px,80px); polygon(10,10 40,10 25,40); 1,1 + 5,5,10,10'
    const site = await figure(`[hotspots="${regions}"]\n${'* Item\n'.repeat(6)}`)
    expect(hotspotsOf(site).map(({ region }) => region)).toEqual([
      '5.5,10,20,15',
      '10,10,25,25',
      '50,50,10,20',
      '50,50,5,10',
      '10,10 40,10 25,40',
      '1,1 + 5,5,10,10',
    ])
  })

  it('counts top-level items only, and lets a nested list have regions of its own', async () => {
    const site = await figure('[hotspots="1,1; 2,2"]\n. One\n[hotspots="3,3"]\n.. Inner\n. Two\n** Plain')
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site)).toMatchObject([
      { text: 'One', region: '1,1', marker: '1' },
      { text: 'Inner', region: '3,3', marker: 'a' },
      { text: 'Two', region: '2,2', marker: '2' },
    ])
  })

  it('goes with the nearest figure before it, unless figure= names another', async () => {
    const site =
      await buildPage(`[figure=last,hotspots="3,3"]\n* Ahead\n\n[#first]\nimage::shot.png[]\n\nimage::shot.png[]\n\nAn image:shot.png[inline] image.\n
[hotspots="1,1"]\n* Nearest\n\n//\n\n[hotspots="2,2",figure=first]\n* Back\n\n[#last]\nimage::shot.png[]`)
    expect(hotspotsOf(site).map(({ text, figure }) => [text, figure])).toEqual([
      ['Ahead', 3],
      ['Nearest', 2],
      ['Back', 1],
    ])
    expect(site.all('svg.hotspot-overlay')).toHaveLength(3)
  })

  it('takes regions from an attribute', async () => {
    const site = await figure(':toolbar: 0,0,100,8\n\n[hotspots="{toolbar}"]\n* One')
    expect(hotspotsOf(site)).toMatchObject([{ region: '0,0,100,8' }])
  })
})

describe('a callout list', () => {
  it.each([
    ['hotspots=', '[hotspots="1,1; 2,2"]\n<1> One\n<2> Two'],
    ['automatic numbers', '[hotspots="1,1; 2,2"]\n<.> One\n<.> Two'],
    ['macros', '<1> hotspot:1,1[] One\n<2> hotspot:2,2[] Two'],
  ])('with %s draws no warning', async (_, list) => {
    const site = await figure(list)
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site).map(({ marker }) => marker)).toEqual(['1', '2'])
  })

  it('draws no warning for the items around one with a macro', async () => {
    const site = await figure('<1> One\n\n<2> hotspot:2,2[] Two\n<3> Three')
    expect(site.messages).toEqual([])
  })

  it('works without font icons', async () => {
    const site = await figure('[hotspots="1,1"]\n<1> One', { playbook: { asciidoc: { attributes: { icons: null } } } })
    expect(hotspotsOf(site)).toMatchObject([{ element: 'li', text: 'One' }])
  })

  it('still warns of a callout that a listing lacks', async () => {
    const site = await figure(
      '[hotspots="1,1"]\n<1> Fine\n\n----\ncode <1>\n----\n<1> Fine\n<2> Lost\n\nSee hotspot:1,1[this].',
    )
    expect(site.messages).toMatchObject([{ msg: 'no callout found for <2>', file: { line: 10 } }])
  })
})

describe('numbers', () => {
  it.each([
    ['start=4', ['4', '5']],
    ['loweralpha,start=26', ['z', 'aa']],
    ['upperroman,start=9', ['IX', 'X']],
    ['lowergreek', ['α', 'β']],
    ['decimal', ['01', '02']],
    ['%reversed', ['2', '1']],
  ])('follow a list with %s', async (attributes, numbers) => {
    const site = await figure(`[${attributes},hotspots="1,1; 50,50"]\n. One\n. Two`)
    expect(hotspotsOf(site).map(({ marker }) => marker)).toEqual(numbers)
  })

  it('go to phrases and bullets from those that no numbered list shows', async () => {
    const site = await figure(
      'A hotspot:9,9[phrase].\n\n[hotspots="1,1; ; 3,3"]\n. One\n. Two\n. Three\n\n//\n\n[hotspots="5,5"]\n* Bullet',
    )
    expect(hotspotsOf(site).map(({ marker }) => marker)).toEqual(['4', '1', '3', '5'])
    expect(site.all('.hotspot-number').map(({ textContent }) => textContent.trim())).toEqual(['4', '5'])
  })

  it('make keys that are unique on the page', async () => {
    const list = '[hotspots="1,1"]\n. One\n\n//\n\n'
    const site = await buildPage(
      `[#hotspot-a-1]\nTaken.\n\n[#a]\nimage::shot.png[]\n\n${list}${list}image::shot.png[]\n\n${list}`,
    )
    expect(hotspotsOf(site).map(({ key }) => key)).toEqual(['hotspot-a-1-2', 'hotspot-a-B1', 'hotspot-2-1'])
  })

  it('are nowhere with markers=never', async () => {
    const site = await buildPage('image::shot.png[markers=never]\n\n[hotspots="1,1"]\n. One hotspot:2,2[phrase]')
    expect(site.all('.hotspot-region')).toHaveLength(2)
    expect(site.all('.hotspot-marker, .hotspot-number')).toEqual([])
  })
})
