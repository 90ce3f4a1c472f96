import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formatShapes, rescaleRegion } from './format-region'
import { replaceRegion } from './replace-region'
import { resolveRegion } from './resolve-region'
import { joinRegion, splitRegion } from './split-regions'

const SIZE = { width: 400, height: 200 }
const NAMED = {
  a: [{ kind: 'point', x: 1, y: 1, at: 'top' }],
  painted: [{ kind: 'point', x: 90, y: 90, at: 'none' }],
  at: [{ kind: 'point', x: 2, y: 2 }],
}

function resolve(region) {
  const faults = []
  const canvas = { name: 'a.png', getSize: () => SIZE, find: (part) => NAMED[part.name ?? part.to ?? 'a'] }
  const places = resolveRegion(region, canvas, (part, why) => faults.push(`${part}: ${why}`)).map(({ at }) => at)
  return { places, faults }
}

describe('at', () => {
  it.each([
    ['5,5,10,10 at left', ['left']],
    ['5, 5  AT\u00a0Bottom ', ['bottom']],
    ['circle(4,5,2) + a at none', ['none', 'none']],
    ['polygon(1,1 9,1 5,9) at 30, 5.5%', [{ x: 30, y: 5.5 }]],
    ['a at 120px,40px', [{ x: 30, y: 20 }]],
    ['a + painted', ['top', 'none']],
    ['a + painted at right', ['right', 'right']],
    ['a + 50,50 + painted at 60,60', [undefined, { x: 60, y: 60 }, 'none']],
    ['text(look at left)', ['top']],
    ['text(look at this) at left', ['left']],
    ['at + at + at', [undefined, undefined, undefined]],
    ['a -> at', [undefined]],
    ['at at left', ['left']],
  ])('in %j gives %j', (region, places) => {
    expect(resolve(region)).toEqual({ places, faults: [] })
  })

  it.each([
    ['1,1 at lefft', 'at lefft: there is no place "lefft"; did you mean "left"?'],
    ['1,1 at top left', 'there is no place "top left"'],
    ['1,1 at', 'at: no place follows it'],
    ['1,1 at 130,5', 'beyond the right edge'],
    ['1,1 at 5px,-3px', 'beyond the top edge'],
    ['1,1 at 5px,3', 'mixes pixels and percent'],
    ['1,1 at 1,2,3,4', 'there is no place'],
    ['1,1 at left + 2,2', 'at its very end'],
  ])('in %j is one fault, and the region stays', (region, message) => {
    expect(resolve(region)).toEqual({ places: [undefined], faults: [expect.stringContaining(message)] })
  })

  it('gives, for any text, a region that reads the same when it is put together again', async () => {
    const token = fc.constantFrom(' at ', 'at', ' ', '+', '->', 'a', 'left', 'none', '1,2', '3px,4px', 'text(', ')')
    await fc.assert(
      fc.property(fc.array(token, { maxLength: 10 }), (tokens) => {
        const region = tokens.join('').trim()
        const { places, faults } = resolve(region)
        expect(places.length + faults.length).toBeGreaterThan(0)
        if (faults.length === 0) expect(resolve(joinRegion(splitRegion(region)))).toEqual({ places, faults })
      }),
    )
  })

  it('is written out, rescaled, and carried to a region that has moved', () => {
    const canvas = { name: '', getSize: () => SIZE }
    expect(formatShapes(resolveRegion('40px,20px + 1,1 at 80px,40px', canvas, () => {}))).toBe('10,10 + 1,1 at 20,20')
    expect(rescaleRegion('40px,20px at 80px,40px', SIZE, { width: 800, height: 400 })).toBe('80px,40px at 160px,80px')
    expect(
      ['at left', 'at 5px,5px', 'at 95,5'].map((place) => replaceRegion(`10px,10px ${place}`, '50px,30px', SIZE)),
    ).toEqual(['50px,30px at left', '50px,30px at 45px,25px', '50px,30px at 100,15'])
  })
})
