import { describe, expect, it } from 'vitest'
import { box, button, disc, draw, edgeErrorOf, line, text } from '../../../../test/support/drawings'
import { findNumbers } from './find-numbers'

const BUTTON = box(100, 16, 90, 28)
const painted = draw(220, 120, [button('Save', BUTTON), line('M30 30H98'), disc(1, 30, 30), disc(2, 160, 90)])
const found = await findNumbers(painted, [1, 2])
const numbered = (wanted) => found.find(({ number }) => number === wanted)

describe('findNumbers', () => {
  it('gives each painted number the box around its badge', () => {
    expect(found).toHaveLength(2)
    expect(edgeErrorOf(numbered(1).box, box(17, 17, 26, 26))).toBeLessThan(1)
    expect(edgeErrorOf(numbered(2).box, box(147, 77, 26, 26))).toBeLessThan(1)
    expect(numbered(2).isRound).toBe(true)
  })

  it('gives a target only to the number that has a leader', () => {
    expect(edgeErrorOf(numbered(1).target, BUTTON)).toBeLessThanOrEqual(2)
    expect(numbered(2).target).toBeUndefined()
  })

  it('finds nothing if the list has other numbers', async () => {
    expect(await findNumbers(painted, [3, 4])).toEqual([])
  })

  it('takes scattered plain numbers for painted ones, but not the row numbers of a table', async () => {
    const plainAt = (...xs) =>
      draw(
        160,
        130,
        xs.map((x, row) => text(row + 1, x, 25 + 40 * row, { size: 18 })),
      )
    expect(await findNumbers(plainAt(20, 120, 70), [1, 2, 3])).toHaveLength(3)
    expect(await findNumbers(plainAt(20, 20, 20), [1, 2, 3])).toEqual([])
  })
})
