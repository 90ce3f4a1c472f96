import { describe, expect, it } from 'vitest'
import { box } from '../../../../test/support/drawings'
import { carry, distanceBetween, Neighbours, refit } from './neighbours'

const REGION = box(100, 100, 20, 10)
const LABEL = box(40, 100, 50, 10)
const down = (from, by) => ({ ...from, y: from.y + by })
const neighboursOf = (...all) => new Neighbours(REGION, all, { scale: 1, unit: 10 })

describe('distanceBetween', () => {
  it('puts something far along the row nearer than something on the row above', () => {
    expect(distanceBetween(REGION, box(300, 100, 20, 10))).toBeLessThan(distanceBetween(REGION, down(REGION, -40)))
  })

  it('puts something above nearer than something as far below', () => {
    expect(distanceBetween(REGION, down(REGION, -30))).toBeLessThan(distanceBetween(REGION, down(REGION, 30)))
  })
})

describe('Neighbours', () => {
  const label = { from: LABEL, to: down(LABEL, 30) }

  it('guesses first that a region has moved with its nearest neighbour', () => {
    const title = { from: box(40, 10, 50, 10), to: box(40, 10, 50, 10) }
    expect(neighboursOf(title, label).guesses).toEqual([down(REGION, 30), REGION])
  })

  it('fully supports the guessed place, and hardly supports the next row', () => {
    expect(neighboursOf(label).supportFor(down(REGION, 30))).toBe(1)
    expect(neighboursOf(label).supportFor(down(REGION, 50))).toBeLessThan(0.01)
  })

  it('forgives a shift across more than the same shift down', () => {
    const across = neighboursOf(label).supportFor({ ...down(REGION, 30), x: 110 })
    expect(across).toBeGreaterThan(neighboursOf(label).supportFor(down(REGION, 40)))
  })

  it('gives less support if a neighbour is gone', () => {
    expect(neighboursOf(label, { from: box(130, 100, 50, 10) }).supportFor(down(REGION, 30))).toBeCloseTo(0.5)
  })

  it('chooses the place with the most support', () => {
    const places = [{ box: REGION }, { box: down(REGION, 30) }]
    expect(neighboursOf(label).choose(places)).toEqual({ place: places[1], isClear: true })
  })

  it('does not call a tie clear, nor a place with little support', () => {
    expect(neighboursOf(label).choose([{ box: down(REGION, 27) }, { box: down(REGION, 33) }]).isClear).toBe(false)
    expect(neighboursOf(label).choose([{ box: REGION }]).isClear).toBe(false)
  })
})

describe('carry', () => {
  it('scales a box and its distance from the neighbour', () => {
    expect(carry(REGION, { from: LABEL, to: box(0, 0, 100, 20) }, 2)).toEqual(box(120, 0, 40, 20))
  })
})

describe('refit', () => {
  const pair = { from: box(10, 10, 100, 20), to: box(50, 50, 200, 20) }

  it('keeps the margins of a box that lies around the old one', () => {
    expect(refit(box(5, 5, 110, 30), pair, 1)).toEqual(box(45, 45, 210, 30))
  })

  it('keeps the share of a box that lies inside the old one', () => {
    expect(refit(box(60, 10, 50, 20), pair, 1)).toEqual(box(150, 50, 100, 20))
  })
})
