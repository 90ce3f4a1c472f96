import { describe, expect, it } from 'vitest'
import { box, draw, edgeErrorOf, RED, text } from '../../../../test/support/drawings'
import { findGlyphs, isSameBox } from './find-glyphs'

const DIGIT = box(21, 16, 9, 14)

function glyphsOfDigit(fill, background) {
  const image = draw(50, 44, [text('5', 20, 30, { size: 20, weight: 700, fill })], { background })
  return findGlyphs(image).filter((glyphs) => edgeErrorOf(glyphs.box, DIGIT) <= 1)
}

describe('findGlyphs', () => {
  it('finds a dark digit once, and counts the levels at which it shows', () => {
    expect(glyphsOfDigit('#000', '#fff')).toMatchObject([{ stability: 11 }])
  })

  it('finds a pale digit at fewer levels', () => {
    expect(glyphsOfDigit('#bbb', '#fff')).toMatchObject([{ stability: 2 }])
  })

  it('finds a light digit on a dark background', () => {
    expect(glyphsOfDigit('#fff', '#000')).toHaveLength(1)
  })

  it('finds a red digit on a grey of the same lightness', () => {
    expect(glyphsOfDigit(RED, 'rgb(90,90,90)')).not.toEqual([])
  })

  it('does not find a digit that is too faint for the first level', () => {
    expect(glyphsOfDigit('#eee', '#fff')).toEqual([])
  })
})

describe('isSameBox', () => {
  it('allows more difference between large boxes than between small ones', () => {
    expect(isSameBox(box(2, 0, 8, 10), box(0, 0, 8, 10))).toBe(true)
    expect(isSameBox(box(3, 0, 8, 10), box(0, 0, 8, 10))).toBe(false)
    expect(isSameBox(box(4, 0, 30, 40), box(0, 0, 30, 40))).toBe(true)
  })
})
