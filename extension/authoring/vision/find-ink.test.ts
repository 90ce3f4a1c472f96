import { describe, expect, it } from 'vitest'
import { box, draw, filled } from '../../../test/support/drawings'
import { cluster, findInk } from './find-ink'

const inkOf = (shape, part = box(0, 0, 100, 60)) => findInk(draw(100, 60, [shape]), part)

describe('findInk', () => {
  it('gives a box in the coordinates of the whole image', () => {
    expect(inkOf(filled(box(40, 30, 6, 10)), box(30, 20, 40, 30))).toEqual([box(40, 30, 6, 10)])
  })

  it('needs a contrast of more than 24 levels', () => {
    expect(inkOf(filled(box(40, 30, 6, 10), 'rgb(230,230,230)'))).toHaveLength(1)
    expect(inkOf(filled(box(40, 30, 6, 10), 'rgb(231,231,231)'))).toEqual([])
  })

  it('keeps a dash, and leaves out a long line', () => {
    expect(inkOf(filled(box(10, 30, 12, 1)))).toHaveLength(1)
    expect(inkOf(filled(box(10, 30, 60, 1)))).toEqual([])
  })

  it('leaves out ink that the side of the part cuts off', () => {
    expect(inkOf(filled(box(40, 30, 6, 10)), box(43, 20, 40, 30))).toEqual([])
  })
})

describe('cluster', () => {
  const reach = () => ({ x: 3, y: 0 })

  it('joins boxes within reach, and no others', () => {
    expect(cluster([box(0, 0, 5, 5), box(8, 0, 5, 5)], reach)).toEqual([box(0, 0, 13, 5)])
    expect(cluster([box(0, 0, 5, 5), box(9, 0, 5, 5)], reach)).toHaveLength(2)
    expect(cluster([box(0, 0, 5, 5), box(0, 6, 5, 5)], reach)).toHaveLength(2)
  })

  it('joins two clusters when a later box lies between them', () => {
    expect(cluster([box(0, 0, 5, 5), box(16, 0, 5, 5), box(8, 0, 5, 5)], reach)).toEqual([box(0, 0, 21, 5)])
  })
})
