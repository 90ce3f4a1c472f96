import { describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { buildPage } from '../support/site'

const figure = (source, options) =>
  buildPage(`:experimental:\n\n[#main]\nimage::shot.png[A shot]\n\n${source}`, options)

describe('the hotspot macro', () => {
  it('takes a place, as the compact form does, and leaves prose about one alone', async () => {
    const images = { 'shot.png.regions.yml': 'version: 1\nregions:\n  save: 5,5,10,10' }
    const text = 'hotspot:save at none[A], hotspot:save at 30, 5[B] and hotspot:save at the top [1].'
    const site = await buildPage(
      `[hover-a]\nimage::shot.png[]\n\n${text}\n\n[hover-a;50,50 at none;60,60 at 70,70]\n* C\n* D`,
      { images },
    )
    expect([hotspotsOf(site).map(({ text, marker }) => text + (marker ?? '')), site.messages]).toEqual([
      ['A', 'B2', 'C', 'D4'],
      [],
    ])
    expect(site.all('.hotspot-number').map(({ textContent }) => textContent.trim())).toEqual(['2', '4'])
  })

  it.each([
    ['commas and equals signs', 'one, two, x=1', 'one, two, x=1'],
    ['formatting', '*bold* and `code`', '<strong>bold</strong> and <code>code</code>'],
    ['another macro', 'btn:[Save] now', '<b class="button">Save</b> now'],
    ['an escaped bracket', 'a \\] b', 'a ] b'],
    ['an escaped bracket of another macro', 'kbd:[\\]]', '<kbd>]</kbd>'],
    ['markup and templates', '<script> {{ x }} $& "q"', '&lt;script&gt; {{ x }} $&amp; "q"'],
    ['figure= before the end', 'set figure=a, then go', 'set figure=a, then go'],
    ['a line break', 'one\ntwo', 'one\ntwo'],
  ])('keeps %s in its text', async (_, text, html) => {
    const site = await figure(`Press hotspot:1,1,5,5[${text}] and [go].`)
    expect(site.messages).toEqual([])
    expect(site.html()).toContain(`id="hotspot-main-1">${html}<span class="hotspot-number"`)
    expect(site.html()).toContain('</span></span> and [go].</p>')
  })

  it('takes spaces and several parts in its region', async () => {
    const site = await figure('See hotspot:polygon(10,10 40,10 25,40) + 5, 5, 10, 10[both] and hotspot:1,1+2,2[more].')
    expect(hotspotsOf(site).map(({ region }) => region)).toEqual(['10,10 40,10 25,40 + 5,5,10,10', '1,1 + 2,2'])
  })

  it('picks a figure with a closing figure=', async () => {
    const site = await figure(
      'image::shot.png[]\n\n* hotspot:2,2[figure=main] Item\n* hotspot:1,1[the badge,figure=main] and hotspot:3,3[this]',
    )
    expect(hotspotsOf(site)).toMatchObject([
      { element: 'li', figure: 1 },
      { text: 'the badge', figure: 1 },
      { text: 'this', figure: 2 },
    ])
  })

  it.each([
    ['an ordered list', '. hotspot:1,1[] Text', 'li', 'Text'],
    ['an item with an anchor', '* [[here]]hotspot:1,1[] Text', 'li', 'Text'],
    ['a term', 'hotspot:1,1[] Term:: Text', 'div', 'Term Text'],
    ['a description', 'Term:: hotspot:1,1[] Text', 'div', 'Term Text'],
    ['an item that gets it from an attribute', ':spot: hotspot:1,1[]\n\n* {spot} Text', 'li', 'Text'],
  ])('makes a trigger of the whole item in %s', async (_, source, element, text) => {
    const site = await figure(source)
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site)).toMatchObject([{ element, text, region: '1,1' }])
  })

  it('goes with the figure before its place in a title, table cell or footnote', async () => {
    const site = await figure(`See <<later>>.footnote:[hotspot:1,1[note]]\n\n|===\n|hotspot:2,2[cell]\n|===\n
image::shot.png[]\n\n== A hotspot:3,3[heading]\n\n.A hotspot:4,4[caption]\n[#later]\nimage::shot.png[]`)
    expect(site.messages).toEqual([])
    const figures = Object.fromEntries(hotspotsOf(site).map(({ text, figure }) => [text, figure]))
    expect(figures).toEqual({ note: 1, cell: 1, heading: 2, caption: 3 })
    expect(site.all('#_a_heading')).toHaveLength(1)
    expect(site.all('[id="hotspot-later-1"]')).toHaveLength(1)
  })

  it('leaves alone what only looks like it', async () => {
    const source = `\\hotspot:1,1[escaped], +hotspot:1,1[passed]+, a wifi-hotspot:on[x], hotspot: see [1], hotspot:cafe is in [2],
https://example.org/hotspot:1[a link], xref:guide:hotspot:a.adoc[]\n\n----\nhotspot:1,1[listing]\n----`
    const files = { 'guide/modules/hotspot/pages/a.adoc': '= A' }
    const [site, plain] = [await figure(source, { files }), await figure(source, { files, config: false })]
    expect(site.messages).toEqual([])
    const textOf = (built) =>
      built
        .all('.paragraph, .listingblock')
        .map(({ outerHTML }) => outerHTML)
        .join()
    expect(textOf(site)).toBe(textOf(plain).replace('\\hotspot', 'hotspot'))
  })
})
