import { describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { buildPage } from '../support/site'

const IMAGE_LABELS = ['[hover-editor]', '[#hover-editor]', '[[hover-editor]]', '[id=hover-editor]']
const LIST_LABELS = ['[hover-editor;%s]', '[#hover-editor;%s]', '[id="hover-editor;%s"]']

describe('the compact form', () => {
  it.each(IMAGE_LABELS)('ties every spelling of a list to an image labelled %s', async (label) => {
    const lists = [...LIST_LABELS, ...LIST_LABELS].map(
      (line, index) => `${line.replace('%s', `5${index < 3 ? '' : '%'},10,20,30;40.5,40,20,20`)}\n* a\n* b\n\n//\n\n`,
    )
    const site = await buildPage(
      `${lists[0]}${label}\nimage::shot.png[]\n\nimage::shot.png[]\n\n${lists.slice(1).join('')}`,
    )
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site).map(({ figure, region }) => `${figure}: ${region}`)).toEqual(
      lists.flatMap(() => ['1: 5,10,20,30', '1: 40.5,40,20,20']),
    )
    expect(site.all('#hover-editor.imageblock img')[0].getAttribute('alt')).toBe('shot')
    expect(
      site
        .all('.ulist')
        .map((list) => list.getAttributeNames().join() + list.className + list.firstElementChild.className),
    ).toEqual(lists.map(() => 'classulist'))
  })

  it('pairs the spelling with a separate ID', async () => {
    const site = await buildPage(
      '[#editor]\nimage::shot.png[]\n\nimage::shot.png[]\n\n[id="hover; editor; 5,5,20,20; 1,2,3,4"]\n. a\n. b',
    )
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site)).toMatchObject([
      { figure: 1, region: '5,5,20,20' },
      { figure: 1, region: '1,2,3,4' },
    ])
    expect(site.all('ol')[0].className).toBe('arabic')
  })

  it("keeps an image's own ID and alt text, and a list's other attributes", async () => {
    const site = await buildPage(
      '[hover-a]\n[#own]\nimage::shot.png[Own alt]\n\n[hover-a;5,5,20,20,start=3,role=wide]\n. a',
    )
    expect(site.all('#own.has-hotspots img[alt="Own alt"]')).toHaveLength(1)
    expect(site.all('.olist.wide ol[start="3"] > .hotspot-trigger')).toHaveLength(1)
  })

  it('gives each copy of a partial its own list', async () => {
    const partials = { 'a.adoc': '[hover-a]\nimage::shot.png[]\n\n[hover-a;5,5,20,20]\n* a\n' }
    const site = await buildPage('include::partial$a.adoc[]\n\ninclude::partial$a.adoc[]', { partials })
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site).map(({ figure }) => figure)).toEqual([1, 2])
  })

  it('works in a table cell, on a list in an item, and on a callout list', async () => {
    const site = await buildPage(
      '[hover-a]\nimage::shot.png[]\n\n|===\na|[#hover-a;5.5,5,20,20]\n* a\n|===\n\n. b\n[hover-a;1,1]\n** c\n\n//\n\n[hover-a;2,2]\n<1> d',
    )
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site).map(({ text }) => text)).toEqual(['a', 'c', 'd'])
  })

  it('follows hotspots.prefix', async () => {
    const site = await buildPage('[spot-a]\nimage::shot.png[]\n\n[spot-a;1,1]\n* a\n\n//\n\n[hover-a;2,2]\n* b', {
      config: { hotspots: { prefix: 'spot' } },
    })
    expect(hotspotsOf(site)).toMatchObject([{ text: 'a' }])
  })

  it('leaves alone a list whose label has no semicolon, a listing, and alt text of several words', async () => {
    const site = await buildPage(
      '[hover-list]\n* a\n\n----\n[hover-a;5,5,20,20]\n----\n\n[hover over it]\nimage::shot.png[]',
    )
    expect(site.messages).toEqual([])
    expect(site.all('ul.hover-list, img[alt="hover over it"]')).toHaveLength(2)
    expect(site.all('pre')[0].textContent).toBe('[hover-a;5,5,20,20]')
  })
})
