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

  describe('among labels that differ by little', async () => {
    const labels = ['X Axis', 'JCache', 'Position X', 'Version 1.0', 'C# client', '-10%']
    const similar = await finderOf(
      200,
      210,
      labels.map((words, row) => text(words, 20, 30 + 32 * row)),
    )

    it.each(labels)('finds "%s"', async (label) => {
      expect(await similar.find(label)).toHaveLength(1)
    })

    it.each(['Axis', 'Cache', 'Position', 'Version 10', 'C++ client', '+10%'])('does not find "%s"', async (label) => {
      expect(await similar.find(label)).toEqual([])
    })
  })

  describe('among lines that stand below each other', async () => {
    const stacked = await finderOf(480, 130, [
      text('Delete account', 20, 30) + text('and all data', 20, 46),
      text('Maximum idle', 180, 30) + text('time', 180, 52),
      text('Network', 340, 30) + text('Tools', 340, 52),
      text('User name', 20, 95, { fill: '#777' }) + text('admin', 20, 112),
    ])

    it.each(['Delete account and all data', 'Maximum idle time', 'User name'])('finds "%s"', async (label) => {
      expect(await stacked.find(label)).toHaveLength(1)
    })

    it.each(['Delete account', 'and all data', 'Network tools'])('does not find "%s"', async (label) => {
      expect(await stacked.find(label)).toEqual([])
    })
  })

  it('knows a title by the size of its letters, and not by the tail of a "y"', async () => {
    const rows = ['Zoom', 'History', 'Tools', 'Window'].map((words, row) => text(words, 20, 80 + 30 * row))
    const menu = await finderOf(200, 200, [text('Views', 20, 35, { size: 20 }), ...rows])
    expect(await menu.find('Views')).toMatchObject([{ roles: ['title'] }])
    expect(await menu.find('History')).toMatchObject([{ roles: ['inList'] }])
  })

  it('knows the title bar of a dialog', async () => {
    const [bar, body] = [filled(box(10, 10, 240, 30), '#ccd'), filled(box(10, 40, 240, 100), '#eee')]
    const dialog = await finderOf(260, 150, [bar, body, text('Send mail', 20, 30), text('Address', 20, 80)])
    expect(await dialog.find('Send mail')).toMatchObject([{ roles: ['title'] }])
  })

  it('takes the first row of a wide list for no title', async () => {
    const rows = ['None', 'Equal to', 'Less than', 'Between'].map((words, row) => text(words, 30, 38 + 30 * row))
    const list = await finderOf(520, 160, [outlined(box(10, 10, 500, 140)), ...rows])
    expect(await list.find('None')).toMatchObject([{ roles: ['inList'] }])
  })

  it('takes the first of tabs that stand far apart for no title', async () => {
    const tabs = ['My profile', 'All users', 'Roles'].map((words, index) => text(words, 30 + 180 * index, 38))
    const panel = await finderOf(520, 160, [outlined(box(10, 10, 500, 140)), ...tabs, text('Pick a graph', 30, 100)])
    expect(await panel.find('My profile')).toMatchObject([{ roles: ['inRow'] }])
  })

  it('knows the entry of a menu that has a square after it', async () => {
    const rows = ['Maps', 'Caches', 'Lists'].map((words, row) => text(words, 20, 30 + 48 * row))
    const menu = await finderOf(200, 150, [...rows, outlined(box(150, 113, 16, 16))])
    expect(await menu.find('Lists')).toMatchObject([{ roles: ['checkBox', 'inList'] }])
  })

  it('takes a label and the hint that repeats it for one field', async () => {
    const field = [outlined(box(20, 38, 220, 28)), text('Token address', 28, 57, { fill: '#777' })]
    const form = await finderOf(300, 100, [text('Token address', 20, 30), ...field])
    expect(await form.find('Token address')).toMatchObject([{ roles: ['field'] }])
  })

  describe('on a line that goes on with a value', async () => {
    const values = await finderOf(340, 130, [
      text('Safe members: 2 of 3', 20, 30),
      text('Start time is unknown', 20, 65),
      text('Write a log', 20, 105) + outlined(box(90, 89, 200, 22), '#666') + text('/var/log/app', 94, 105),
    ])

    it.each(['Safe members', 'Write a log'])('finds "%s"', async (label) => {
      expect(await values.find(label)).toMatchObject([{ label: { x: expect.closeTo(20, -1) } }])
    })

    it.each(['Safe', 'Start time'])('does not find "%s"', async (label) => {
      expect(await values.find(label)).toEqual([])
    })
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
