import { describe, expect, it } from 'vitest'
import { discNumeral, plainNumeral } from '../../../../test/support/drawings'
import { isPaintedIn } from './judge-set'

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1)
const scattered = (count, make) => upTo(count).map((number) => make(number, 60 * number, 50 + 70 * (number % 2)))
const inColumn = (count, make) => upTo(count).map((number) => make(number, 20, 30 * number))

function judge(numerals, { strangers = 0, ...circumstances } = {}) {
  const set = { numerals, count: numerals.length, strangers, hasBadges: numerals[0].badge !== undefined }
  return isPaintedIn(set, { expected: numerals.length, withLeaders: 0, isCommonStyle: false, ...circumstances })
}

describe('isPaintedIn', () => {
  it('accepts plain numbers that are scattered, but not those in a column, like line numbers', () => {
    expect(judge(scattered(4, plainNumeral))).toBe(true)
    expect(judge(inColumn(4, plainNumeral))).toBe(false)
  })

  it('accepts a column of plain numbers that have leaders', () => {
    expect(judge(inColumn(4, plainNumeral), { withLeaders: 2 })).toBe(true)
    expect(judge(inColumn(4, plainNumeral), { withLeaders: 1 })).toBe(false)
  })

  it('accepts a short column of discs only if it has the whole list', () => {
    expect(judge(inColumn(3, discNumeral))).toBe(true)
    expect(judge(inColumn(3, discNumeral), { expected: 4 })).toBe(false)
  })

  it('needs four fifths of the list in plain numbers', () => {
    expect(judge(scattered(4, plainNumeral), { expected: 5 })).toBe(true)
    expect(judge(scattered(4, plainNumeral), { expected: 6 })).toBe(false)
  })

  it('needs less of the list in discs', () => {
    expect(judge(scattered(2, discNumeral), { expected: 3 })).toBe(true)
    expect(judge(scattered(2, discNumeral), { expected: 4 })).toBe(false)
  })

  it('allows a few strangers among discs, and none among plain numbers', () => {
    expect(judge(scattered(4, discNumeral), { strangers: 3 })).toBe(true)
    expect(judge(scattered(4, discNumeral), { strangers: 4 })).toBe(false)
    expect(judge(scattered(4, plainNumeral), { strangers: 1 })).toBe(false)
  })

  it('accepts a lone number only if it is bold and read for sure', () => {
    expect(judge([discNumeral(1, 20, 20)])).toBe(true)
    expect(judge([discNumeral(1, 20, 20, { confidence: 0.8 })])).toBe(false)
    expect(judge([plainNumeral(1, 20, 20)])).toBe(false)
  })
})
