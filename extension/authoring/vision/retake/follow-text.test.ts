import { describe, expect, it } from 'vitest'
import { box, button, draw, edgeErrorOf, text } from '../../../../test/support/drawings'
import { followText, readOwnText } from './follow-text'
import { Retake } from './retake'

const OLD_BUTTON = box(10, 100, 80, 28)
const NEW_BUTTON = box(100, 100, 110, 28)
const row = (name, y) => text(name, 10, y) + text('Remove', 130, y)
const retake = await Retake.between(
  draw(220, 140, [row('Orders', 20), row('Invoices', 50), text('Password', 10, 80), button('Save all', OLD_BUTTON)]),
  draw(220, 140, [row('Invoices', 20), row('Orders', 80), button('Save all', NEW_BUTTON)]),
)
const follow = async (region) => followText(retake, region, await readOwnText(retake, region))

describe('readOwnText', () => {
  it('gives the lines in a region, and none for an empty one', async () => {
    expect(await readOwnText(retake, box(5, 5, 200, 20))).toHaveLength(2)
    expect(await readOwnText(retake, box(130, 100, 60, 28))).toEqual([])
  })

  it('reads at most 4 lines of a panel', async () => {
    expect(await readOwnText(retake, box(0, 0, 220, 140))).toHaveLength(4)
  })
})

describe('followText', () => {
  it('moves a region with its line', async () => {
    const { box: found, isSure } = await follow(box(7, 7, 50, 16))
    expect(edgeErrorOf(found, box(7, 67, 50, 16))).toBeLessThan(1)
    expect(isSure).toBe(true)
  })

  it('widens a region with the button that has its label', async () => {
    expect((await follow(OLD_BUTTON)).box).toEqual(NEW_BUTTON)
  })

  it('follows a repeated label to the row that it was in', async () => {
    const { box: found, isSure } = await follow(box(127, 7, 58, 16))
    expect(edgeErrorOf(found, box(127, 67, 58, 16))).toBeLessThan(1)
    expect(isSure).toBe(true)
  })

  it('finds nothing for text that is gone', async () => {
    expect(await follow(box(7, 67, 68, 16))).toBeUndefined()
  })
})
