import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { packLine } from './pack-line'

it('packLine keeps items in order, apart and on the line, or says that they do not fit', async () => {
  const item = fc.record({ wish: fc.integer({ min: -50, max: 350 }), length: fc.integer({ min: 16, max: 40 }) })
  await fc.assert(
    fc.property(fc.array(item, { minLength: 2, maxLength: 14 }), (items) => {
      const middles = packLine(items, 300, 2)
      expect(middles !== undefined).toBe(items.reduce((sum, { length }) => sum + length + 2, -2) <= 300)
      const edges = [
        0,
        ...(middles ?? []).flatMap((middle, i) => [middle - items[i].length / 2, middle + items[i].length / 2 + 2]),
        302,
      ]
      expect(edges.filter((edge, index) => edge < edges[index - 1] - 1e-9)).toEqual([])
    }),
  )
})

it('packLine moves only those that collide, and each as little as it can', () => {
  const items = [20, 100, 104, 200].map((wish) => ({ wish, length: 18 }))
  expect(packLine(items, 300, 2)).toEqual([20, 92, 112, 200])
})
