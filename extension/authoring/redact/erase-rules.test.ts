import { expect, it } from 'vitest'
import { eraseRules } from './erase-rules'

const WIDTH = 200
const HEIGHT = 60

/** White, with each `[x, y, width, height]` in black. */
function drawn(boxes) {
  const data = new Uint8Array(WIDTH * HEIGHT * 4).fill(255)
  for (const [left, top, width, height] of boxes) {
    for (let y = top; y < top + height; y++)
      for (let x = left; x < left + width; x++) data.set([0, 0, 0], (y * WIDTH + x) * 4)
  }
  return { data, width: WIDTH, height: HEIGHT }
}

const LETTERS = [
  [14, 14, 2, 12],
  [20, 14, 9, 2],
  [24, 14, 2, 12],
]
const FIELD = [
  [10, 10, 150, 1],
  [10, 29, 150, 1],
  [10, 10, 1, 20],
  [159, 10, 1, 20],
]
const isSame = (a, b) => Buffer.from(a.data).equals(b.data)

it.each([
  ['the border of a field', FIELD],
  ['the border between two cells', [...FIELD, [80, 10, 1, 20]]],
  ['a thick underline', [[14, 28, 100, 2]]],
])('erases %s, and keeps the letters', (_, rules) => {
  expect(isSame(eraseRules(drawn([...LETTERS, ...rules])), drawn(LETTERS))).toBe(true)
})

it('keeps a filled button', () => {
  const button = drawn([[10, 10, 150, 30]])
  expect(isSame(eraseRules(button), button)).toBe(true)
})
