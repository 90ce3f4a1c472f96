import { describe, expect, it } from 'vitest'
import { blockLetters, box } from '../../../test/support/drawings'
import { findIcon } from './find-icon'

const POINT = { x: 30, y: 30 }

describe('findIcon', () => {
  it('puts a square with a small margin around the strokes of an icon', () => {
    const bars = [box(20, 20, 20, 2), box(20, 29, 20, 2), box(20, 38, 20, 2)]
    expect(findIcon(bars, POINT)).toEqual(box(19, 19, 22, 22))
  })

  it('takes three dots in a row for an icon, but not three letters', () => {
    const dots = [box(20, 28, 4, 4), box(28, 28, 4, 4), box(36, 28, 4, 4)]
    expect(findIcon(dots, POINT)).toEqual(box(19, 19, 22, 22))
    const letters = [box(16, 25, 8, 10), box(26, 25, 8, 10), box(36, 25, 8, 10)]
    expect(findIcon(letters, POINT)).toBeUndefined()
  })

  it('needs a gap between an icon and the word beside it', () => {
    expect(findIcon([box(20, 20, 20, 20), ...blockLetters(5, 45, 25)], POINT)).toEqual(box(19, 19, 22, 22))
    expect(findIcon([box(20, 20, 20, 20), ...blockLetters(5, 44, 25)], POINT)).toBeUndefined()
  })

  it('takes nothing that is larger than 52 pixels', () => {
    expect(findIcon([box(10, 10, 52, 52)], POINT)).toBeDefined()
    expect(findIcon([box(10, 10, 53, 53)], POINT)).toBeUndefined()
  })
})
