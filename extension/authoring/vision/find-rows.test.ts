import { describe, expect, it } from 'vitest'
import { blockLetters, box } from '../../../test/support/drawings'
import { rowBetweenDividers, rowOfLines, runOf } from './find-rows'

const PANEL = box(0, 0, 200, 200)
const at = (y) => ({ x: 50, y })

describe('rowBetweenDividers', () => {
  const dividers = [box(10, 49, 180, 1), box(10, 79, 180, 1)]

  it('gives the row between the dividers above and below', () => {
    expect(rowBetweenDividers(dividers, at(60), PANEL)).toEqual(box(10, 50, 180, 30))
  })

  it('gives the first and the last row the height of the row beside them', () => {
    expect(rowBetweenDividers(dividers, at(30), PANEL)).toEqual(box(10, 20, 180, 30))
    expect(rowBetweenDividers(dividers, at(100), PANEL)).toEqual(box(10, 80, 180, 30))
  })

  it('finds no row beyond the last one', () => {
    expect(rowBetweenDividers(dividers, at(110), PANEL)).toBeUndefined()
  })

  it('pairs only dividers whose ends are within 5 pixels', () => {
    expect(rowBetweenDividers([dividers[0], box(10, 79, 175, 1)], at(60), PANEL)).toBeDefined()
    expect(rowBetweenDividers([dividers[0], box(10, 79, 174, 1)], at(60), PANEL)).toBeUndefined()
  })
})

describe('rowOfLines', () => {
  const linesAt = (...tops) => tops.flatMap((top) => blockLetters(5, 20, top))

  it('makes a row as wide as the panel and as high as the lines are apart', () => {
    expect(rowOfLines(linesAt(20, 50, 80), at(55), PANEL)).toEqual(box(0, 40, 200, 30))
  })

  it('takes lines for a menu only if they are at most 5 line heights apart', () => {
    expect(rowOfLines(linesAt(20, 70), at(75), PANEL)).toBeDefined()
    expect(rowOfLines(linesAt(20, 71), at(75), PANEL)).toBeUndefined()
  })

  it('finds no row around a single line', () => {
    expect(rowOfLines(linesAt(20), at(25), PANEL)).toBeUndefined()
  })
})

describe('runOf', () => {
  const cell = box(0, 0, 40, 20)

  it('extends a cell along its row, over gaps of up to 2 pixels', () => {
    expect(runOf(cell, [box(42, 0, 40, 20), box(84, 0, 40, 20)], 'x')).toEqual(box(0, 0, 124, 20))
    expect(runOf(cell, [box(43, 0, 40, 20)], 'x')).toEqual(cell)
  })

  it('extends a row only over rows of its own width', () => {
    expect(runOf(cell, [box(0, 20, 40, 20), box(0, 40, 80, 20)], 'y')).toEqual(box(0, 0, 40, 40))
  })
})
