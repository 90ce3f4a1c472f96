import { describe, expect, it } from 'vitest'
import { box, draw, filled, sketch } from '../../../test/support/drawings'
import { chroma, inverted, lightness, planeOf, quantile, resample } from './plane'

describe('planeOf', () => {
  const swatches = ['#f00', '#0f0', '#00f', '#fff'].map((colour, x) => filled(box(x, 0, 1, 1), colour))

  it('sees green as lighter than red, and red as lighter than blue', () => {
    expect([...planeOf(draw(4, 1, swatches), lightness).data]).toEqual([76, 149, 28, 255])
  })

  it('gives pure colours full chroma, and white none', () => {
    expect([...planeOf(draw(4, 1, swatches), chroma).data]).toEqual([255, 255, 255, 0])
  })
})

describe('inverted', () => {
  it('turns dark into light', () => {
    expect([...inverted(sketch('09')).data]).toEqual([255, 246])
  })
})

describe('resample', () => {
  it('copies a part exactly if its size stays the same', () => {
    expect(resample(sketch('123', '456', '789'), box(1, 1, 2, 2), { width: 2, height: 2 })).toEqual(sketch('56', '89'))
  })

  it('blends between pixels when it enlarges', () => {
    expect(resample(sketch('08'), box(0, 0, 2, 1), { width: 4, height: 1 })).toEqual(sketch('0268'))
  })

  it('averages fine stripes when it shrinks', () => {
    expect(resample(sketch('080808080808'), box(4, 0, 4, 1), { width: 1, height: 1 })).toEqual(sketch('4'))
  })

  it('repeats the outermost pixels beyond the plane', () => {
    expect(resample(sketch('37'), box(-2, 0, 6, 1), { width: 6, height: 1 })).toEqual(sketch('333777'))
  })
})

describe('quantile', () => {
  it('sorts by value, and gives the median by default', () => {
    expect(quantile([100, 9, 20])).toBe(20)
    expect(quantile([50, 10, 40, 20, 30], 0.25)).toBe(20)
  })

  it('is NaN for no values', () => {
    expect(quantile([])).toBeNaN()
  })
})
