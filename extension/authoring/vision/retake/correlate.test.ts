import { describe, expect, it } from 'vitest'
import { box, sketch } from '../../../../test/support/drawings'
import { correlate, likenessOf, patternOf } from './correlate'

function wholePattern(...rows) {
  const { width, height } = sketch(...rows)
  return patternOf(sketch(...rows), box(0, 0, width, height), { width, height })
}

describe('patternOf', () => {
  it('calls an area blank if its levels hardly vary', () => {
    expect(wholePattern('02', '20').isBlank).toBe(true)
    expect(wholePattern('04', '40').isBlank).toBe(false)
  })
})

describe('likenessOf', () => {
  it('ignores brightness and contrast', () => {
    expect(likenessOf(wholePattern('09', '09'), wholePattern('37', '37'))).toBeCloseTo(1)
  })

  it('matches light on dark with dark on light', () => {
    expect(likenessOf(wholePattern('09', '09'), wholePattern('90', '90'))).toBeCloseTo(1)
  })

  it('is 0 for unrelated shapes', () => {
    expect(likenessOf(wholePattern('09', '09'), wholePattern('99', '00'))).toBeCloseTo(0)
  })
})

describe('correlate', () => {
  const cross = wholePattern('.9.', '999', '.9.')
  const plane = sketch('.......', '.....8.', '....888', '.....8.')
  const { data, width } = correlate(cross, plane)

  it('is 1 where the pattern lies', () => {
    expect(data[width + 4]).toBeCloseTo(1)
  })

  it('gives another place the likeness of its own pattern', () => {
    expect(data[width + 3]).toBeCloseTo(likenessOf(cross, wholePattern('..8', '.88', '..8')))
  })

  it('is 0 where the plane is blank', () => {
    expect(data[0]).toBe(0)
  })

  it('has no places if the pattern is larger than the plane', () => {
    expect(correlate(cross, sketch('9.')).data).toHaveLength(0)
  })
})
