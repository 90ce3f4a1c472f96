import { describe, expect, it } from 'vitest'
import { box, draw, edgeErrorOf, filled, line } from '../../../../test/support/drawings'
import { findBadge } from './find-badge'

const WHITE = [255, 255, 255]
const BLACK = [0, 0, 0]
const DIGIT = box(46, 44, 8, 12)
const circle = (x, paint = '') => `<circle cx="${x}" cy="50" r="12" ${paint}/>`
const badgeOf = (...shapes) => findBadge(draw(100, 100, shapes), DIGIT, WHITE, BLACK)

describe('findBadge', () => {
  it('finds a disc whose digit is a little off centre', () => {
    const badge = badgeOf(circle(52))
    expect(badge.isRound).toBe(true)
    expect(edgeErrorOf(badge.box, box(40, 38, 24, 24))).toBeLessThan(1)
  })

  it('finds a square', () => {
    const badge = badgeOf(filled(box(38, 38, 24, 24)))
    expect(badge.isRound).toBe(false)
    expect(edgeErrorOf(badge.box, box(38, 38, 24, 24))).toBeLessThan(1)
  })

  it('is not misled by a leader', () => {
    expect(edgeErrorOf(badgeOf(circle(50), line('M50 50H100', '#000')).box, box(38, 38, 24, 24))).toBeLessThan(1)
  })

  it('gives the colour of a ring', () => {
    const image = draw(100, 100, [circle(50, 'fill="none" stroke="#00f" stroke-width="3"')])
    expect(findBadge(image, DIGIT, BLACK, WHITE).edge).toEqual([0, 0, 255])
  })

  it('does not take a wide button for a badge', () => {
    expect(badgeOf(filled(box(30, 38, 40, 24)))).toBeDefined()
    expect(badgeOf(filled(box(24, 38, 52, 24)))).toBeUndefined()
  })

  it('does not take a box with the digit in its corner for a badge', () => {
    expect(badgeOf(filled(box(43, 41, 28, 28)))).toBeUndefined()
  })
})
