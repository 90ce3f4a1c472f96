import { describe, expect, it } from 'vitest'
import { listImages } from '../../extension/authoring/editor/server/list-images'
import { openImage } from '../../extension/authoring/editor/server/open-image'
import { SHOT } from '../support/images'
import { openManual } from '../support/manual'
import { generate } from '../support/site'

const images = { 'a.png': SHOT, 'b.png': SHOT }
const step = (text, image) => `. ${text}\n+\nimage::${image}[]\n`

async function edit(index, files) {
  const manual = await openManual({ pages: { index }, images: { ...images, ...files } })
  const { workspace } = manual
  const open = (name) =>
    openImage(
      workspace,
      listImages(workspace).images.find(({ path }) => path.endsWith(name)),
    )
  const tie = (name, slot = 'r') => {
    const opened = open(name)
    const slots = opened.items.map((item, at) => (at === opened.firstItem ? slot : item.slot))
    return manual.save(opened, { slots, regions: [{ name: 'r', region: '1,1' }] })
  }
  return { ...manual, open, tie }
}

describe('an image that stands in a step', () => {
  it.each([
    ['its step, in a list with one image', `. One\n. Two\n${step('Three', 'a.png')}. Four`, 'item Three'],
    ['its step alone, if others have images', step('One', 'b.png') + step('Two', 'a.png'), 'step Two'],
    ['the name in its step', `. Click *Open*.\n${step('Click *Save*.', 'a.png')}`, 'name save'],
    [
      'the name in its step, and not at a remark',
      `${step('Click *Save*.', 'a.png')}+\n[NOTE]\n====\n* This can take a long time on a large cluster.\n====`,
      'name save',
    ],
    ['the list below it', `${step('One', 'b.png')}${step('Two', 'a.png')}\n* Left\n* Right`, 'item Left'],
  ])('starts at %s', async (_, index, says) => {
    const { items, firstItem } = (await edit(index)).open('a.png')
    expect(items[firstItem].says).toBe(says)
  })

  it.each([
    ['plain text', '@Go on'],
    ['an anchor', '[[here]]@Go on'],
    ['the same text as the next', '@Next'],
    ['a link', '@https://example.org[Open] it'],
  ])('gets a leading macro before %s, which the build takes and a save can remove', async (_, text) => {
    const source = step(text, 'a.png') + step('@Next', 'b.png')
    const { directory, tie, read } = await edit(source.replaceAll('@', ''))
    tie('b.png')
    tie('a.png')
    expect(read('pages/index.adoc')).toBe(source.replaceAll('@', 'hotspot:r[figure=next] '))
    tie('a.png', '')
    tie('b.png', '')
    expect(read('pages/index.adoc')).toBe(source.replaceAll('@', ''))
    tie('a.png')
    const site = await generate(directory)
    expect(site.messages).toEqual([])
    expect(site.all('li.hotspot-trigger')).toHaveLength(1)
  })
})

it('reads no other page again when a figure gets its regions file', async () => {
  const pages = { index: 'image::a.png[]\n\n. One\n', other: 'image::b.png[]\n' }
  const { workspace, open, save } = await openManual({ pages, images })
  const readOther = () =>
    workspace
      .survey()
      .readAll(() => undefined)
      .find(({ page }) => page.endsWith('other.adoc'))
  const before = readOther()
  save(open('index.adoc'))
  expect(readOther()).toBe(before)
  expect(open('index.adoc').regions).toHaveLength(1)
})

describe('a region that another page uses', () => {
  const FILE = 'version: 1\nregions:\n  a: 10,10,40,20\n  both: a + 90,90\nlabels:\n  Save: a\n'
  const consequencesOf = async (other, region) => {
    const pages = { index: 'image::shot.png[]\n', other: `image::shot.png[]\n\n${other}\n` }
    const { open, save } = await openManual({ pages, images: { 'shot.png.regions.yml': FILE } })
    const own = region
      ? [
          { name: 'a', formerName: 'a', region },
          { name: 'both', formerName: 'both', region: 'a + 90,90' },
        ]
      : []
    return save(open('index.adoc'), { regions: own, slots: [] })
  }

  it.each([
    ['split', 'hotspot:a[It]', '10,10,20,20', { reshaped: ['modules/ROOT/pages/other.adoc, line 3: "a"'] }],
    [
      'moved, as a part of another',
      'hotspot:both[It]',
      '50,60,40,20',
      { reshaped: [expect.stringContaining('"both"')] },
    ],
    [
      'split, as a label',
      'Click *Save*.',
      '10,10,20,20',
      { reshaped: ['modules/ROOT/pages/other.adoc: the name "Save"'] },
    ],
    ['deleted, as a label', 'Click *Save*.', undefined, { orphaned: [expect.stringContaining('the name "Save"')] }],
  ])('is asked about when it is %s', async (_, other, region, consequences) => {
    expect(await consequencesOf(other, region)).toMatchObject({ consequences, shared: ['a'] })
  })

  it('is adjusted without a question', async () => {
    expect(await consequencesOf('hotspot:a[It]', '11,10,38,21')).toHaveProperty('revision')
  })
})
