import { describe, expect, it } from 'vitest'
import { box, button, draw, edgeErrorOf, icon, outlined, text } from '../../../../test/support/drawings'
import { scaled } from '../../../base/geometry/boxes'
import { followBoxes } from './follow-boxes'

const FIELD = box(10, 30, 120, 24)
const SAVE = box(10, 70, 80, 26)
const HELP = box(100, 70, 70, 26)
const HOME = box(149, 9, 18, 18)
const FORM = [text('Server', 10, 22), outlined(FIELD), button('Save all', SAVE), icon('home', 150, 10)]
const before = draw(180, 110, [...FORM, button('Help', HELP)])

describe('followBoxes', async () => {
  const after = draw(200, 130, ['<g transform="translate(20 20)">', ...FORM, '</g>'], { scale: 1.5 })
  const moved = (region) => scaled({ ...region, x: region.x + 20, y: region.y + 20 }, 1.5)
  const [save, home, field, help] = await followBoxes(before, after, [SAVE, HOME, FIELD, HELP])

  it('follows a button by its text', () => {
    expect(edgeErrorOf(save.box, moved(SAVE))).toBeLessThan(2)
    expect(save.isSure).toBe(true)
  })

  it('follows an icon by its pixels', () => {
    expect(edgeErrorOf(home.box, moved(HOME))).toBeLessThan(3)
    expect(home.isSure).toBe(true)
  })

  it('follows an empty field by its outline', () => {
    expect(edgeErrorOf(field.box, moved(FIELD))).toBeLessThan(2)
    expect(field.isSure).toBe(true)
  })

  it('guesses where a button that is gone would be, and is not sure', () => {
    expect(edgeErrorOf(help.box, moved(HELP))).toBeLessThan(5)
    expect(help.isSure).toBe(false)
  })

  it('keeps even a blank region if the screenshot has not changed', async () => {
    const blank = box(140, 40, 20, 20)
    expect(await followBoxes(before, before, [blank])).toEqual([{ box: blank, isSure: true }])
  })

  it('finds the scale of screenshots that have no text', async () => {
    const chart = (scale) => draw(100, 80, ['<path d="M20 60l15-35 15 20 15-30 15 45z" fill="#48c"/>'], { scale })
    const [found] = await followBoxes(chart(1), chart(2), [box(18, 13, 64, 50)])
    expect(edgeErrorOf(found.box, box(36, 26, 128, 100))).toBeLessThan(3)
    expect(found.isSure).toBe(true)
  })
})
