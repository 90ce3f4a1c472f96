import { describe, expect, it } from 'vitest'
import { box, discNumeral, plainNumeral } from '../../../../test/support/drawings'
import { gatherSets } from './gather-sets'

const DISCS = [discNumeral(1, 20, 20), discNumeral(2, 80, 50)]
const bestOf = (...candidates) => gatherSets(candidates, [1, 2, 3])[0]
const numbersOf = (set) => set.numerals.map(({ number }) => number).sort()

describe('gatherSets', () => {
  it('keeps styles apart, and puts the one that stands out first', () => {
    const best = bestOf(plainNumeral(1, 200, 20), plainNumeral(2, 200, 50), plainNumeral(3, 200, 80), ...DISCS)
    expect(numbersOf(best)).toEqual([1, 2])
    expect(best.hasBadges).toBe(true)
  })

  it('counts an unexpected number in the same style as a stranger', () => {
    expect(bestOf(...DISCS).strangers).toBe(0)
    expect(bestOf(...DISCS, discNumeral(9, 140, 20)).strangers).toBe(1)
  })

  it('lets a doubtful reading join a set, but not start one', () => {
    const doubtful = discNumeral(3, 140, 20, { confidence: 0.4 })
    expect(numbersOf(bestOf(...DISCS, doubtful))).toEqual([1, 2, 3])
    expect(numbersOf(bestOf(...DISCS, { ...doubtful, confidence: 0.39 }))).toEqual([1, 2])
    expect(bestOf(doubtful)).toBeUndefined()
  })

  it('prefers a number to a piece of it', () => {
    const twelve = discNumeral(12, 20, 20, { box: box(12, 14, 16, 12) })
    expect(numbersOf(gatherSets([discNumeral(1, 20, 20), twelve], [1, 12])[0])).toEqual([12])
  })

  it('keeps a badge that is painted twice, but drops a plain number that shows twice', () => {
    expect(numbersOf(bestOf(...DISCS, discNumeral(2, 140, 20)))).toEqual([1, 2, 2])
    expect(numbersOf(bestOf(plainNumeral(1, 20, 20), plainNumeral(2, 80, 50), plainNumeral(2, 140, 20)))).toEqual([1])
  })

  it('gives the badge of the set to a number that has none', () => {
    const { numerals } = bestOf(...DISCS, discNumeral(3, 140, 20, { badge: undefined }))
    expect(numerals.find(({ number }) => number === 3).extent).toEqual(box(128, 8, 24, 24))
  })
})
