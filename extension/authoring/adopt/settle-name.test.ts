import { describe, expect, it } from 'vitest'
import { settleName } from './settle-name'

const control = (x, y, roles = [], isMarked = false) => {
  const box = { x, y, width: 60, height: 12 }
  return { box, label: box, reading: 'Export', roles, isMarked }
}
const use = (sentence, traits = {}) => {
  const [before, text, after] = sentence.split('*')
  return { text, form: 'bold', sentence: { before, after }, ...traits }
}
const [TITLE, TAB, BUTTON] = [control(300, 0, ['title']), control(300, 60, ['inRow']), control(300, 400, ['button'])]
const settle = (uses, controls, others = {}) => settleName(uses, (text) => others[text] ?? controls)

describe('a name that shows more than once', () => {
  it.each([
    ['Open the *Export* tab.', TAB],
    ['Open the tab *Export*.', TAB],
    ['Click the *Export* button.', BUTTON],
    ['The *Export* dialog opens.', TITLE],
    ['Click *Export*.', 'repeated'],
    ['*Export*: buttons for files', 'repeated'],
    ['Fill in the *Export* field.', 'repeated'],
  ])('is settled by "%s"', (sentence, expected) => {
    expect(settle([use(sentence)], [TITLE, TAB, BUTTON])).toBe(expected)
  })

  it('is settled by a painted mark before all else', () => {
    const marked = control(0, 200, [], true)
    expect(settle([use('Open the *Export* tab.')], [TAB, marked])).toBe(marked)
  })

  it('is settled by its menu path, if one place is clearly nearest', () => {
    const level = use('Open *Export*.', { path: { levels: ['File', 'Export'], position: 1 } })
    const [entry, others] = [control(10, 50), { File: [control(0, 0)] }]
    expect(settle([level], [BUTTON, entry], others)).toBe(entry)
    expect(settle([level], [control(10, 70), entry], others)).toBe('repeated')
  })

  it('is not settled by its menu path on a heading that lies nearer than the entry of a list', () => {
    const level = use('Open *Export*.', { path: { levels: ['File', 'Export'], position: 1 } })
    expect(settle([level], [control(10, 50), control(10, 150, ['inList'])], { File: [control(0, 0)] })).toBe('repeated')
  })

  it('is left alone if its uses mean different controls', () => {
    expect(settle([use('Open the *Export* tab.'), use('Click the *Export* button.')], [TAB, BUTTON])).toBe('repeated')
    expect(settle([use('Open the *Export* tab.'), use('Click *Export*.')], [TAB, BUTTON])).toBe('repeated')
  })
})

describe('a name that shows only as a title', () => {
  it.each([
    ['Click the *Export* button.', 'absent'],
    ['Click *Export*.', 'absent'],
    ['Do so by choosing *Export*.', 'absent'],
    ['The *Export* page opens.', TITLE],
    ['Select the *Export* panel.', TITLE],
    ['Go to *Export*.', TITLE],
  ])('goes by "%s"', (sentence, expected) => {
    expect(settle([use(sentence)], [TITLE])).toBe(expected)
  })

  it('is not the last level of a path that is clicked', () => {
    const level = use('Select File › *Export*.', { path: { levels: ['File', 'Export'], position: 1 } })
    expect(settle([level], [TITLE])).toBe('absent')
  })

  it('is left alone if one of its uses means a button', () => {
    expect(settle([use('The *Export* page opens.'), use('Click *Export*.')], [TITLE])).toBe('absent')
  })

  it('is taken if a painted mark points it out', () => {
    const marked = control(300, 0, ['title'], true)
    expect(settle([use('Click *Export*.')], [marked])).toBe(marked)
  })
})

it('bold text that only stresses a word names no control', () => {
  expect(settle([use('This removes *all* files.')], [BUTTON])).toBe('absent')
  expect(settle([use('Click *all*.')], [BUTTON])).toBe(BUTTON)
})
