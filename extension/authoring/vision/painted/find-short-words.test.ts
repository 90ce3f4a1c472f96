import { describe, expect, it } from 'vitest'
import { blockLetters, box } from '../../../../test/support/drawings'
import { findShortWords } from './find-short-words'

const wordsOf = (boxes, fill = 0.5) =>
  findShortWords(boxes.map((it) => ({ ...it, count: fill * it.width * it.height })))

describe('findShortWords', () => {
  it('joins digits that are at most half their height apart', () => {
    expect(wordsOf([box(0, 0, 6, 10), box(11, 0, 6, 10)])).toMatchObject([{ box: box(0, 0, 17, 10) }])
    expect(wordsOf([box(0, 0, 6, 10), box(12, 0, 6, 10)])).toHaveLength(2)
  })

  it('leaves out a word that is too long for a number', () => {
    expect(wordsOf(blockLetters(3, 0, 0))).toHaveLength(1)
    expect(wordsOf(blockLetters(4, 0, 0))).toEqual([])
  })

  it('measures the clearance to the next word on the line, up to 3 heights', () => {
    expect(wordsOf([box(0, 0, 6, 10), ...blockLetters(6, 21, 0)])).toMatchObject([{ clearance: 1.5 }])
    expect(wordsOf([box(0, 0, 6, 10), ...blockLetters(6, 21, 12)])).toMatchObject([{ clearance: 3 }])
  })

  it('takes a solid bar for a possible 1, but not a solid square', () => {
    expect(wordsOf([box(0, 0, 2, 10)], 1)).toHaveLength(1)
    expect(wordsOf([box(0, 0, 10, 10)], 1)).toEqual([])
  })

  it('does not join a digit to the ring around it', () => {
    expect(wordsOf([box(0, 0, 18, 18), box(6, 4, 6, 10)]).map((word) => word.box)).toContainEqual(box(6, 4, 6, 10))
  })
})
