import { describe, expect, it } from 'vitest'
import { box, button, draw, edgeErrorOf, filled, icon, outlined, text } from '../../../test/support/drawings'
import { middleOf } from '../../base/geometry/boxes'
import { BoxFinder } from './box-finder'

const PANEL = box(10, 10, 280, 140)
const BUTTON = box(30, 30, 90, 28)
const CHECK_BOX = box(30, 80, 14, 14)

describe('BoxFinder', () => {
  const dialog = new BoxFinder(
    draw(300, 160, [
      filled(PANEL, '#eee'),
      button('Save all', BUTTON),
      outlined(CHECK_BOX),
      text('Remember me', 54, 92),
      icon('home', 200, 36),
    ]),
  )

  it('offers the button under a label, then its panel, and then the whole image', () => {
    expect(dialog.boxesAt(middleOf(BUTTON))).toMatchObject([BUTTON, PANEL, box(0, 0, 300, 160)])
  })

  it('offers a check box', () => {
    expect(dialog.boxesAt(middleOf(CHECK_BOX))[0]).toMatchObject(CHECK_BOX)
  })

  it('offers the square around an icon', () => {
    expect(edgeErrorOf(dialog.boxesAt({ x: 208, y: 44 })[0], box(200, 36, 16, 16))).toBeLessThanOrEqual(2)
  })

  it('offers all the words of a phrase that is not in a control', () => {
    expect(edgeErrorOf(dialog.boxesAt({ x: 80, y: 87 })[0], box(53, 80, 95, 14))).toBeLessThanOrEqual(2)
  })

  it('offers a writer the cell of a table before its row, but not the shortcut of a menu item', () => {
    const row = box(10, 20, 380, 30)
    const firstAt = (x, texts) =>
      new BoxFinder(draw(400, 70, [filled(row, '#dde'), ...texts])).choicesAt({ x, y: 35 })[0]
    const headers = [text('Name', 20, 40), text('Status', 140, 40), text('Owner', 260, 40)]
    expect(edgeErrorOf(firstAt(150, headers), box(130, 20, 120, 30))).toBeLessThanOrEqual(2)
    expect(firstAt(30, [text('Save', 20, 40), text('Ctrl+S', 335, 40)])).toMatchObject(row)
  })

  it('offers the row, and not the words, between two dividers', () => {
    const dividers = [29, 59, 89].map((y) => filled(box(10, y, 180, 1), '#ccc'))
    const list = new BoxFinder(draw(200, 120, [...dividers, text('Orders', 20, 50), text('Invoices', 20, 80)]))
    expect(list.boxesAt({ x: 40, y: 45 })[0]).toEqual(box(10, 30, 180, 30))
  })
})
