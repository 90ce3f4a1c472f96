import { describe, expect, it } from 'vitest'
import { sketch } from '../../../test/support/drawings'
import { findBlobs } from './find-blobs'

describe('findBlobs', () => {
  it('gives the box of a blob and counts its pixels', () => {
    expect(findBlobs(sketch('....', '.99.', '.9..'), 5)).toMatchObject([{ x: 1, y: 1, width: 2, height: 2, count: 3 }])
  })

  it('takes the pixels at the level, and not those below it', () => {
    const plane = sketch('959')
    expect(findBlobs(plane, 5)).toHaveLength(1)
    expect(findBlobs(plane, 6)).toHaveLength(2)
  })

  it('joins pixels that touch at a corner', () => {
    expect(findBlobs(sketch('9.9', '.9.'), 5)).toHaveLength(1)
    expect(findBlobs(sketch('9...9', '..9..'), 5)).toHaveLength(3)
  })

  it('joins arms that meet only further down', () => {
    const comb = sketch('9.9.9', '9.9.9', '99999')
    expect(findBlobs(comb, 5)).toMatchObject([{ x: 0, y: 0, width: 5, height: 3, count: 11 }])
  })
})
