import { describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { SHOT } from '../support/images'
import { buildSite } from '../support/site'

const images = {
  'a.png': SHOT,
  'a.png.regions.yml':
    'version: 1\nregions:\n  save: 10,10,10,10\nlabels:\n  Save: save\n  File: 1,1,5,5\n  Save as…: 30,30,5,5\n  Help: ~\n  R&D: 50,50,5,5\n',
  'b.png': SHOT,
  'b.png.regions.yml': 'version: 1\nregions:\n  own: 60,60,10,10\nlabels:\n  Save: own\n',
}
const [A, B] = ['image::a.png[]', 'image::b.png[]']

/** For each source, the text of each trigger with the position of its figure. */
const CASES = {
  'bold text and a button': [`${A}\n\n*Save*, btn:[SAVE] and **R&D**`, ['Save 1', 'SAVE 1', 'R&D 1']],
  'the levels of a menu': [
    `${A}\n\nmenu:File[Save as...], *File > Save*`,
    ['File 1', 'Save as… 1', 'File 1', 'Save 1'],
  ],
  'a term': [`${A}\n\nSave:: Stores it.`, ['Save 1']],
  'a first cell and a bold column': [`${A}\n\n[cols="1,1,1s"]\n|===\n|Save |File |R&D\n|===`, ['Save 1', 'R&D 1']],
  'other words, and a label that is turned down': [`${A}\n\n*Saves*, *Save all*, *Help*, _Save_`, []],
  'a link, a role and a title': [`${A}\n\nlink:a.html[*Save*], [.no-hotspot]*Save*\n\n[discrete]\n== *Save*`, []],
  'a name inside a trigger': [`${A}\n\n[hotspots="5,5"]\n. *Save* it`, ['Save it 1']],
  'a name in another section': [`${A}\n\n== Next\n\n*Save*`, []],
  'the image of its own step': [`. One\n+\n${A}\n. *Save*\n+\nMore\n+\n${B}`, ['Save 2']],
  'the image right after its paragraph': [`${A}\n\n*Save*\n\n${B}`, ['Save 2']],
  'the image before, if text comes between': [`${A}\n\n*Save*\n\nMore\n\n${B}`, ['Save 1']],
  'the other figure, if only that has the label': [`${A}\n\n*File*\n\n${B}`, ['File 1']],
  'no third figure': [`${A}\n\n${B}\n\n*File*`, []],
  'the setting': [`= Title\n:figures-hotspots-labels: false\n\n${A}\n\n*Save*`, []],
  'figure=next': [`${A}\n\nhotspot:5,5[Here,figure=next]\n\n${B}`, ['Here 2']],
  'a macro whose name only its step has': [`. One\n+\n${A}\n. hotspot:own[Here]\n+\n${B}`, ['Here 2']],
  'a macro in the first step': [`. hotspot:5,5[Here]\n+\n${B}`, ['Here 1']],
  'a macro that fits the earlier image': [`. One\n+\n${A}\n. hotspot:40,6,8,3[Here]\n+\n${B}`, ['Here 1']],
}
const pageOf = (title) => `case-${Object.keys(CASES).indexOf(title)}`
const site = await buildSite({
  images,
  pages: Object.fromEntries(Object.entries(CASES).map(([title, [source]]) => [pageOf(title), source])),
  playbook: { asciidoc: { attributes: { experimental: '' } } },
})

describe('names and labels', () => {
  it.each(Object.keys(CASES))('%s', (title) => {
    const found = hotspotsOf(site, pageOf(title)).map(({ text, figure }) => `${text.replace('\u200b', '')} ${figure}`)
    expect(found).toEqual(CASES[title][1])
  })

  it('give no warning, and one notice for a macro that lights an earlier image', () => {
    expect(site.messages).toEqual([])
    expect(site.notices.filter((it) => it.includes('figure=next'))).toHaveLength(1)
  })

  it('add no marker and no number, and one region for all names of a control', () => {
    const page = pageOf('bold text and a button')
    expect(site.all('.hotspot-marker, .hotspot-number', page)).toEqual([])
    expect(site.all('.hotspot-region.is-label', page)).toHaveLength(2)
  })

  it('report a label with a bad region at its line', async () => {
    const faulty = { 'shot.png.regions.yml': 'version: 1\nregions:\n  save: 1,1\nlabels:\n  Save: sav\n' }
    const { messages } = await buildSite({ images: faulty, pages: { index: 'image::shot.png[]\n\n*Save*' } })
    expect(messages).toMatchObject([
      { msg: expect.stringContaining('bad region "sav" of the label "Save"'), file: { line: 5 } },
    ])
  })
})
