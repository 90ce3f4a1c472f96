import { describe, expect, it } from 'vitest'
import { openImage } from '../../extension/authoring/editor/server/open-image'
import { saveEdit } from '../../extension/authoring/editor/server/save-edit'
import { openManual } from '../support/manual'
import { MARKED_IMAGES } from '../support/marks'

/** `changes` has the new facts of regions by their names. Null deletes one. */
async function saveWith(site, changes, { showing = 0, accepts = false } = {}) {
  const manual = await openManual({ ...site, images: MARKED_IMAGES })
  const opened = openImage(manual.workspace, {
    path: 'modules/ROOT/images/app.png',
    page: 'modules/ROOT/pages/index.adoc',
    showing,
  })
  const regions = opened.regions.flatMap((it) =>
    changes[it.name] === null ? [] : { ...it, formerName: it.name, ...changes[it.name] },
  )
  const renamed = (slot) => (changes[slot] === null ? '' : (changes[slot]?.name ?? slot))
  const edit = { regions, slots: opened.items.map(({ slot }) => renamed(slot)), revision: opened.revision }
  const result = saveEdit(manual.workspace, opened, edit)
  if (accepts) saveEdit(manual.workspace, opened, { ...edit, accepted: result.consequences })
  return { ...manual, opened, result }
}

describe('a save', () => {
  it.each([
    ['image::app.png[]', { save: { flags: ['box'] } }, 'image::app.png[box=save]'],
    [
      'image::app.png["Save, [or] not", 300 ,link=self]',
      { save: { flags: ['arrow'] } },
      'image::app.png["Save, [or] not", 300 ,link=self,arrow=save]',
    ],
    [
      'image::app.png[A,arrow="save at left"]',
      { help: { flags: ['arrow'] } },
      'image::app.png[A,arrow="save at left; help"]',
    ],
    ['image::app.png[A,box=Save,width=300]', { save: { flags: [] } }, 'image::app.png[A,width=300]'],
    [
      'image::app.png[A,box=Save,arrow=save at top]',
      { save: { name: 'store' } },
      'image::app.png[A,box=Save,arrow="store at top"]',
    ],
    ['image::app.png[A,inset=save + help]', { help: null }, 'image::app.png[A,inset=save]'],
    ['image::app.png[A,crop="0,0,50,50"]', { dialog: { flags: ['crop'] } }, 'image::app.png[A,crop=dialog]'],
    [
      ':shot: app.png\r\n\r\nimage:{shot}[A]\r\n',
      { logo: { flags: ['inset'] } },
      ':shot: app.png\r\n\r\nimage:{shot}[A,inset=logo]\r\n',
    ],
    [
      '|===\na|image::app.png[A] |Text [x]\n|===',
      { logo: { flags: ['box'] } },
      '|===\na|image::app.png[A,box=logo] |Text [x]\n|===',
    ],
  ])('changes only the marks of %j', async (index, changes, expected) => {
    const { read } = await saveWith({ pages: { index } }, changes)
    expect(read('pages/index.adoc')).toBe(expected)
  })

  it('finds the macro among others that read the same, and one in a listing', async () => {
    const around = (macro) => `----\nimage::app.png[]\n----\n\nimage::app.png[]\n\n${macro}\n\nimage::app.png[]`
    const { read } = await saveWith(
      { pages: { index: around('image::app.png[]') } },
      { save: { flags: ['box'] } },
      { showing: 1 },
    )
    expect(read('pages/index.adoc')).toBe(around('image::app.png[box=save]'))
  })

  it('asks before a rename reaches the marks of other images, and then changes them', async () => {
    const pages = {
      index: 'image::app.png[]\n\nClick image:app.png[A,crop=save] now.',
      other: 'image::app.png[A,arrow=save;help]',
    }
    const { result, read } = await saveWith({ pages }, { save: { name: 'store' } }, { accepts: true })
    expect(result.consequences.renamed).toHaveLength(2)
    expect(read('pages/index.adoc')).toContain('crop=store]')
    expect(read('pages/other.adoc')).toBe('image::app.png[A,arrow="store; help"]')
  })

  it('asks before it deletes a region that a mark of another page names by its label', async () => {
    const { result } = await saveWith(
      { pages: { index: 'image::app.png[]', other: 'image::app.png[A,box=Home]' } },
      { logo: null },
    )
    expect(result.consequences.orphaned).toEqual([expect.stringContaining('other.adoc, line 1')])
  })

  it.each([
    [
      'image::app.png[]\n\n[hotspots=logo]\n. The logo',
      { dialog: { flags: ['crop'] } },
      'the region of "The logo" lies outside the crop',
    ],
    ['[box=save]\nimage::app.png[]', { save: { flags: [] } }, 'give it no box= yourself'],
  ])('refuses what it cannot do right in %j', async (index, changes, why) => {
    await expect(saveWith({ pages: { index } }, changes)).rejects.toThrow(why)
  })
})
