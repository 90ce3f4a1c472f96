import { describe, expect, it } from 'vitest'
import { box, draw, filled } from '../../../test/support/drawings'
import { colourAt, distanceOf, medianOf } from './colours'

describe('colourAt', () => {
  const image = draw(2, 2, [filled(box(1, 0, 1, 1), 'rgb(10,20,30)')])

  it('gives the colour of the pixel that a point lies in', () => {
    expect(colourAt(image, { x: 1.9, y: 0.9 })).toEqual([10, 20, 30])
    expect(colourAt(image, { x: 0.9, y: 0.9 })).toEqual([255, 255, 255])
  })

  it('gives a point outside the image the colour of the nearest pixel', () => {
    expect(colourAt(image, { x: 7, y: -3 })).toEqual([10, 20, 30])
  })
})

describe('distanceOf', () => {
  it('counts the channel that differs most', () => {
    expect(distanceOf([100, 100, 100], [110, 140, 80])).toBe(40)
  })
})

describe('medianOf', () => {
  it('takes the median of each channel separately', () => {
    const colours = [
      [1, 200, 30],
      [2, 10, 255],
      [250, 20, 0],
    ]
    expect(medianOf(colours)).toEqual([2, 20, 30])
  })
})
