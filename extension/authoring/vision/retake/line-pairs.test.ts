import { describe, expect, it } from 'vitest'
import { draw, text } from '../../../../test/support/drawings'
import { ScreenText } from '../ocr/screen-text'
import { LinePairs } from './line-pairs'

const listOf = (labels, style = {}) =>
  ScreenText.of(
    draw(
      150,
      130,
      labels.map((label, row) => text(label, 10, 24 + 30 * row, style)),
    ),
  )
const rowOf = ({ y }) => Math.floor(y / 30)
const before = await listOf(['Server address', 'Timeout', 'Delete', 'Password'])
const after = await listOf(['Timeout', 'Delete', 'Server address', 'Delete'])
const [address, timeout, remove, password] = before.lines

describe('LinePairs', () => {
  it('pairs the lines that show once in each screenshot, by their looks alone', () => {
    const effort = after.effort
    expect(new LinePairs(before, after).anchors.map(({ from, to }) => [rowOf(from), rowOf(to)])).toEqual([
      [0, 2],
      [1, 0],
    ])
    expect(after.effort).toBe(effort)
  })

  it('finds every copy of a repeated line', async () => {
    const pairs = new LinePairs(before, after)
    expect((await pairs.lookFor(remove)).map(rowOf).sort()).toEqual([1, 3])
    expect(pairs.isRepeated(remove)).toBe(true)
    expect(pairs.isRepeated(timeout)).toBe(false)
  })

  it('knows that a line is gone only after looking for it', async () => {
    const pairs = new LinePairs(before, after)
    expect(pairs.matchesOf(password)).toBeUndefined()
    await pairs.lookFor(password)
    expect(pairs.matchesOf(password)).toEqual([])
  })

  it('finds a line in another style by reading it', async () => {
    const pairs = new LinePairs(before, await listOf(['PASSWORD', 'SERVER ADDRESS']))
    expect(pairs.matchesOf(address)).toBeUndefined()
    expect((await pairs.lookFor(address)).map(rowOf)).toEqual([1])
  })
})
