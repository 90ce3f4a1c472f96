import { describe, expect, it } from 'vitest'
import {
  arrow,
  box,
  button,
  draw,
  edgeErrorOf,
  filled,
  frame,
  icon,
  outlined,
  text,
} from '../../../../test/support/drawings'
import { ControlFinder } from './find-controls'

const finderOf = (width, height, shapes) => ControlFinder.of(draw(width, height, shapes))
const boxesOf = async (finder, label) => (await finder.find(label)).map((control) => control.box)

const SAVE = box(10, 10, 90, 28)
const INBOX = box(120, 10, 90, 28)
const TILE = box(240, 10, 110, 54)
const finder = await finderOf(420, 260, [
  button('Save all', SAVE),
  button('Inbox (12)', INBOX),
  outlined(TILE) + text('Create a new', 295, 33, { anchor: 'middle' }) + text('project', 295, 50, { anchor: 'middle' }),
  text('Delete', 14, 65),
  text('Delete', 124, 65),
  text('Reports', 14, 95),
  ...['Export configuration', 'Uninstall package now', 'Decrease font size', 'Connect to server 11'].map((words, row) =>
    text(words, 14, 130 + 32 * row),
  ),
  ...['Créer un modèle', 'Größe ändern', 'Configuración'].map((words, row) => text(words, 240, 130 + 32 * row)),
])

describe('ControlFinder', () => {
  it('finds the button that has a label, whatever its case', async () => {
    expect(await finder.find('Save All')).toMatchObject([{ box: SAVE, roles: expect.arrayContaining(['button']) }])
  })

  it('ignores a count after a label', async () => {
    expect(await boxesOf(finder, 'Inbox')).toEqual([INBOX])
  })

  it('gives every place of a label that is repeated', async () => {
    expect(await finder.find('Delete')).toHaveLength(2)
  })

  it('finds a label that is wrapped over two lines', async () => {
    expect(await boxesOf(finder, 'Create a new project')).toEqual([TILE])
  })

  it.each(['Créer un modèle', 'Größe ändern', 'Configuración', 'Connect to server 11'])('finds "%s"', async (label) => {
    expect(await finder.find(label)).toHaveLength(1)
  })

  it.each([
    'Cancel',
    'Save',
    'Report',
    'Create a new',
    'Import configuration',
    'Install package now',
    'Increase font size',
    'Connect to server 10',
    'Connect to server 1',
  ])('does not take other words for "%s"', async (label) => {
    expect(await finder.find(label)).toEqual([])
  })

  it('reads around a mouse pointer, but not if that hides the first letters', async () => {
    const pointer = (x, y) => `<path d="M${x} ${y}v17l4-4 3 7 3-1-3-7h6z" fill="#fff" stroke="#000"/>`
    const covered = await finderOf(300, 120, [
      text('Publish document', 20, 30) + pointer(78, 19),
      text('Export settings', 20, 85) + pointer(21, 74),
    ])
    expect(await covered.find('Publish document')).toHaveLength(1)
    expect(await covered.find('Import settings')).toEqual([])
  })

  it('knows the title of a panel, and takes no code for a label', async () => {
    const rows = ['max(size)', 'Backup count', 'Eviction policy'].map((words, row) => text(words, 30, 80 + 30 * row))
    const panel = await finderOf(520, 180, [outlined(box(10, 10, 500, 160)), text('Map Config', 30, 38), ...rows])
    expect(await panel.find('Map Config')).toMatchObject([{ roles: ['title'] }])
    expect(await panel.find('maxSize')).toEqual([])
  })

  it('finds small buttons at the top of a very long page', async () => {
    const labels = ['Overview', 'Members', 'Billing', 'Security', 'Export']
    const long = await finderOf(
      1440,
      4000,
      labels.map((label, index) => button(label, box(20 + 110 * index, 20, 96, 28))),
    )
    for (const [index, label] of labels.entries())
      expect(await boxesOf(long, label)).toEqual([box(20 + 110 * index, 20, 96, 28)])
  })
})

describe('painted marks', () => {
  const TWO = [button('Edit', box(20, 20, 80, 28)), button('Edit', box(20, 90, 80, 28))]
  const ICONS = [icon('add', 40, 30), icon('home', 100, 30), icon('find', 160, 30), text('Projects', 200, 130)]

  it.each([
    ['a box', frame(box(12, 82, 96, 44))],
    ['an arrow', arrow(220, 60, 110, 100)],
  ])('%s marks one of two controls with the same label', async (_, mark) => {
    const found = await (await finderOf(300, 150, [...TWO, mark])).find('Edit')
    expect(found.map(({ box: { y }, isMarked }) => [y, isMarked])).toEqual([
      [20, false],
      [90, true],
    ])
  })

  it('a ring in a colour that the screen itself uses marks nothing', async () => {
    const shapes = [...TWO, frame(box(12, 82, 96, 44), '#15d'), filled(box(150, 20, 120, 40), '#15d')]
    const found = await (await finderOf(300, 150, shapes)).find('Edit')
    expect(found.map(({ isMarked }) => isMarked)).toEqual([false, false])
  })

  it.each([
    ['box', frame(box(92, 22, 32, 32))],
    ['arrow', arrow(108, 130, 108, 58)],
  ])('the only %s gives the icon that it marks', async (_, mark) => {
    const found = await (await finderOf(300, 150, [...ICONS, mark])).findOnlyMarkedIcon()
    expect(edgeErrorOf(found, box(100, 30, 16, 16))).toBeLessThan(10)
  })

  it.each([
    ['two marks', frame(box(92, 22, 32, 32)) + frame(box(32, 22, 32, 32))],
    ['a box around words', frame(box(190, 105, 72, 42))],
    ['an arrow at words', arrow(120, 125, 194, 125)],
  ])('%s give no icon', async (_, marks) => {
    expect(await (await finderOf(300, 150, [...ICONS, marks])).findOnlyMarkedIcon()).toBeUndefined()
  })
})
