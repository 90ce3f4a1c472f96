import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { chooseWidths } from './choose-widths'

it('chooseWidths never scales up, goes from wide to narrow, and covers a dense screen where it can', async () => {
  const length = fc.integer({ min: 1, max: 4000 })
  const shown = fc.option(fc.record({ value: length, unit: fc.constantFrom('px', '%') }), { nil: undefined })
  await fc.assert(
    fc.property(length, shown, fc.array(length, { minLength: 1 }), (width, dimension, widths) => {
      const chosen = chooseWidths({ width, height: 1 }, dimension, { widths, column: 800 })
      const onScreen = Math.min(800, dimension?.unit === '%' ? dimension.value * 8 : (dimension?.value ?? width))
      expect(chosen).toEqual([...new Set(chosen)].sort((a, b) => b - a))
      expect(chosen[0]).toBeLessThanOrEqual(width)
      expect(chosen[0]).toBeGreaterThanOrEqual(Math.min(width, onScreen * 2, Math.max(...widths)))
    }),
  )
})

it('chooseWidths gives a very long image the widths that fit the format', () => {
  const options = { widths: [480, 800, 1200, 1600], column: 800 }
  expect(chooseWidths({ width: 1440, height: 20000 }, undefined, options)).toEqual([1179, 800, 480])
})
