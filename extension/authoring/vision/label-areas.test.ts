import { describe, expect, it } from 'vitest'
import { sketch } from '../../../test/support/drawings'
import { labelAreas } from './label-areas'

function floodInk(plane, options = {}) {
  const isInk = (pixel) => plane.data[pixel] > 0
  return labelAreas(plane, { starts: isInk, joins: isInk, ...options })
}

describe('labelAreas', () => {
  it('labels each area, and leaves the other pixels at 0', () => {
    expect([...floodInk(sketch('99.9', '9..9')).labels]).toEqual([1, 1, 0, 2, 1, 0, 0, 2])
  })

  it('gives the box of an area and counts its pixels', () => {
    expect(floodInk(sketch('...', '..9', '.99')).areas).toEqual([
      { x: 1, y: 1, width: 2, height: 2, label: 1, count: 3 },
    ])
  })

  it('does not join pixels that touch only at a corner', () => {
    expect(floodInk(sketch('9.', '.9')).areas).toHaveLength(2)
  })

  it('does not run from the end of one row into the next', () => {
    expect(floodInk(sketch('..9', '9..')).areas).toHaveLength(2)
  })

  it('can compare a pixel with its neighbour or with the first pixel of the area', () => {
    const gradient = sketch('1234')
    const isNear = (a, b) => Math.abs(gradient.data[a] - gradient.data[b]) <= 1
    expect(labelAreas(gradient, { joins: (next, pixel) => isNear(next, pixel) }).areas).toHaveLength(1)
    expect(labelAreas(gradient, { joins: (next, _, seed) => isNear(next, seed) }).areas).toHaveLength(2)
  })

  it('returns only the areas that are worth keeping', () => {
    expect(floodInk(sketch('9.99'), { keeps: (width) => width > 1 }).areas).toMatchObject([{ x: 2 }])
  })
})
