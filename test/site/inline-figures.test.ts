import { describe, expect, it } from 'vitest'
import { SHOT } from '../support/images'
import { buildPage } from '../support/site'

const images = { 'named.png': SHOT, 'named.png.regions.yml': 'version: 1\nregions:\n  save: 1,1' }
const LIST = '[hotspots="1,1"]\n. One'

/** For each trigger, its address and the alt text of its figure. */
async function tiesOf(...blocks) {
  const site = await buildPage(blocks.join('\n\n'), { images })
  const ties = site.all('.hotspot-trigger').map(({ id }) => {
    const [image] = site.all(`.has-hotspots:has([data-hotspot=${id}]) img`)
    return `${id} ${image.getAttribute('alt')}`
  })
  return [...ties, ...site.messages.map(({ msg }) => msg.replace(/;.*/, ''))]
}

describe('an inline image that is alone in its paragraph', () => {
  it.each([
    ['with no figure before it', ['image:shot.png[A]', LIST], ['hotspot-1-1 A']],
    [
      'with a title, a link and a size',
      ['.Title\nimage:shot.png[A,300,link=https://example.org]', LIST],
      ['hotspot-1-1 A'],
    ],
    ['in a cell', ['|===\n|image:shot.png[A]\n|===', LIST], ['hotspot-1-1 A']],
    ['for a phrase', ['image:shot.png[A]', 'The hotspot:1,1[phrase].'], ['hotspot-1-1 A']],
    [
      'each time, on a page of such',
      ['image:shot.png[A]', LIST, 'image:shot.png[B]', LIST],
      ['hotspot-1-1 A', 'hotspot-2-1 B'],
    ],
    [
      'with a regions file',
      ['image::shot.png[A]', 'image:named.png[B]', 'image:shot.png[Icon]', LIST],
      ['hotspot-2-1 B'],
    ],
    [
      'with its own ID',
      ['image::shot.png[A]', 'image:shot.png[B,id=b]', '[figure=b,hotspots="1,1"]\n. One'],
      ['hotspot-b-1 B'],
    ],
    [
      "with its paragraph's ID",
      ['[figure=b,hotspots="1,1"]\n. One', '[#b]\nimage:shot.png[B]', 'The hotspot:2,2[phrase].'],
      ['hotspot-b-1 B', 'hotspot-b-2 B'],
    ],
    [
      'with a label',
      ['image::shot.png[A]', '[hover-b]\nimage:shot.png[B]', '[hover-b;1,1]\n. One'],
      ['hotspot-hover-b-1 B'],
    ],
  ])('is a figure %s', async (_, blocks, expected) => {
    expect(await tiesOf(...blocks)).toEqual(expected)
  })

  it('yields to a block image before it, and changes the address of none', async () => {
    expect(await tiesOf('image:named.png[A]', LIST, 'image::shot.png[B]', 'image:shot.png[Icon]', LIST)).toEqual([
      'hotspot-2-1 A',
      'hotspot-1-1 B',
    ])
  })
})

it.each(['Press image:named.png[A].', 'image:named.png[A] image:named.png[B]'])('%j is no figure', async (text) => {
  expect(await tiesOf(text, LIST)).toEqual(['no block image comes before this hotspot'])
})

it('says at level info that a list has passed over an inline image', async () => {
  const site = await buildPage(`image::shot.png[]\n\nimage:shot.png[]\n\n${LIST}`)
  expect([site.messages, site.notices[1]]).toEqual([
    [],
    expect.stringContaining('after the inline image shot.png go to a figure before it'),
  ])
})
