import { expect, it } from 'vitest'
import { Ground } from './ground'
import { inkOfPixels } from './ink-of-pixels'

const SIZE = { width: 240, height: 60 }

it.each([
  ['dark on light', 20, 250],
  ['light on dark', 230, 30],
])('tells text from a rule, a gradient and empty ground, %s', (_, ink, paper) => {
  const grey = new Uint8Array(SIZE.width * SIZE.height).map((_, index) => {
    const [x, y] = [index % SIZE.width, Math.floor(index / SIZE.width)]
    if (x < 60) return x % 7 < 2 && y % 14 < 9 ? ink : paper
    if (x < 120) return y === 30 ? ink : paper
    return x < 180 ? paper + Math.round((x - 120) * (x - 180) * 0.02) : paper
  })
  const ground = new Ground(inkOfPixels(grey, SIZE))
  const [text, rule, ...empty] = [0, 60, 120, 180].map((x) =>
    ground.inkIn({ x: x + 20, y: 20, width: 21, height: 21 }, SIZE),
  )
  expect([text > 0.4, rule > 0 && rule < 0.04, empty]).toEqual([true, true, [0, 0]])
})
