import { describe, expect, it } from 'vitest'
import { blockLetters, box, drawPlane, filled } from '../../../../test/support/drawings'
import { fitLabels } from './fit-labels'

const CORE = box(22, 22, 66, 6)
const labelsOf = (boxes, fill = '#000') =>
  fitLabels(
    CORE,
    drawPlane(
      120,
      50,
      boxes.map((it) => filled(it, fill)),
    ),
  )
/** Its letters are thin, so that most of the line is background, as in real text. */
const word = (count, x) => blockLetters(count, x, 20).map((letter) => ({ ...letter, width: 3 }))

describe('fitLabels', () => {
  it('joins words across a space, and splits labels at a wider gap', () => {
    expect(labelsOf([...word(4, 20), ...word(4, 54)])).toEqual([box(20, 20, 61, 10)])
    expect(labelsOf([...word(4, 20), ...word(4, 55)])).toEqual([box(20, 20, 27, 10), box(55, 20, 27, 10)])
  })

  it('needs a contrast of 24 levels', () => {
    expect(labelsOf(word(9, 20), 'rgb(231,231,231)')).toHaveLength(1)
    expect(labelsOf(word(9, 20), 'rgb(232,232,232)')).toEqual([])
  })

  it('leaves out an underline that touches the letters', () => {
    expect(labelsOf([...word(9, 20), box(20, 30, 67, 1)])).toEqual([box(20, 20, 67, 10)])
  })

  it('does not join a line to the rows of its list by way of their border and its shadow', () => {
    const [border, shadow] = [box(17, 5, 1, 40), box(16, 28, 1, 17)]
    expect(labelsOf([...word(9, 20), border, shadow])).toEqual([box(20, 20, 67, 10)])
  })

  it('leaves out a border beside the letters', () => {
    expect(labelsOf([...word(9, 20), box(17, 5, 1, 40)])).toEqual([box(20, 20, 67, 10)])
  })
})
