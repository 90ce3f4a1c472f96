import { describe, expect, it } from 'vitest'
import { box, drawPlane, edgeErrorOf, icon } from '../../../../test/support/drawings'
import { isSamePlace, LookFinder } from './find-alike'

const SAMPLE = { plane: drawPlane(60, 40, [icon('home', 12, 12)]), box: box(10, 10, 20, 20) }
const TOOLBAR = [icon('add', 22, 22), icon('home', 72, 32), icon('find', 122, 22)]
const finderOf = (shapes, options = {}) => new LookFinder(drawPlane(160, 70, shapes, options))

describe('LookFinder', () => {
  it('puts the same icon first, well ahead of other icons', () => {
    const [best, ...others] = finderOf(TOOLBAR).findAlike(SAMPLE, 1, [box(20, 20, 20, 20)])
    expect(edgeErrorOf(best.box, box(70, 30, 20, 20))).toBeLessThan(1)
    expect(best.likeness).toBeGreaterThan(0.95)
    expect(others[0].likeness).toBeLessThan(0.6)
  })

  it('finds an icon in a larger screenshot', () => {
    const [best] = finderOf(TOOLBAR, { scale: 2 }).findAlike(SAMPLE, 2)
    expect(edgeErrorOf(best.box, box(140, 60, 40, 40))).toBeLessThan(2)
  })

  it('corrects a scale that is a little off', () => {
    const [best] = finderOf(TOOLBAR).findAlike(SAMPLE, 0.9)
    expect(best.box.width).toBeCloseTo(20, 0)
  })

  it('gives each copy of an icon once', () => {
    const found = finderOf([icon('home', 22, 22), icon('home', 122, 22)]).findAlike(SAMPLE, 1)
    expect(found.filter(({ likeness }) => likeness > 0.9)).toHaveLength(2)
  })

  it('finds nothing for a blank sample', () => {
    expect(finderOf(TOOLBAR).findAlike({ ...SAMPLE, box: box(36, 10, 20, 20) }, 1)).toEqual([])
  })
})

describe('isSamePlace', () => {
  it('allows a shift of less than half a box', () => {
    expect(isSamePlace(box(0, 0, 20, 20), box(9, 0, 20, 20))).toBe(true)
    expect(isSamePlace(box(0, 0, 20, 20), box(10, 0, 20, 20))).toBe(false)
  })
})
