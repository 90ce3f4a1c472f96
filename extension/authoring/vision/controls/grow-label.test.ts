import { describe, expect, it } from 'vitest'
import { box, draw, outlined } from '../../../../test/support/drawings'
import { BoxFinder } from '../box-finder'
import { growLabel } from './grow-label'

const LABEL = box(60, 40, 40, 10)
const LABEL_WITH_MARGIN = box(56.5, 36.5, 47, 17)

function grow(faces, otherLines = []) {
  const image = draw(
    400,
    160,
    faces.map((face) => outlined(face)),
  )
  return growLabel({ box: LABEL, lines: [LABEL] }, [LABEL, ...otherLines], new BoxFinder(image)).box
}

describe('growLabel', () => {
  it('gives a label that stands alone a small margin', () => {
    expect(grow([])).toEqual(LABEL_WITH_MARGIN)
  })

  it('grows to the button around the label', () => {
    expect(grow([box(45, 30, 70, 30)])).toMatchObject(box(45, 30, 70, 30))
  })

  it('accepts an icon in the button, but not another word', () => {
    const face = box(45, 30, 120, 30)
    expect(grow([face], [box(110, 40, 10, 10)])).toMatchObject(face)
    expect(grow([face], [box(110, 40, 40, 10)])).toEqual(LABEL_WITH_MARGIN)
  })

  it('does not grow to a panel that is more than 5 labels high', () => {
    expect(grow([box(45, 30, 200, 50)])).toMatchObject(box(45, 30, 200, 50))
    expect(grow([box(45, 30, 200, 51)])).toEqual(LABEL_WITH_MARGIN)
  })

  it('takes in a check box just before the label, but not one further away', () => {
    expect(grow([box(38, 38, 14, 14)]).x).toBe(38)
    expect(grow([box(30, 38, 14, 14)])).toEqual(LABEL_WITH_MARGIN)
  })

  it('takes in a field just below the label, but not one further down', () => {
    expect(grow([box(60, 66, 150, 24)])).toEqual(box(56.5, 36.5, 153.5, 53.5))
    expect(grow([box(60, 67, 150, 24)])).toEqual(LABEL_WITH_MARGIN)
  })

  it('keeps to the cell of a column header', () => {
    expect(grow([box(50, 32, 100, 26), box(149, 32, 150, 26)])).toMatchObject(box(50, 32, 100, 26))
  })

  it('takes no row of a table for the field of its first header', () => {
    expect(grow([box(58, 60, 300, 24)], [box(200, 40, 50, 10)])).toEqual(LABEL_WITH_MARGIN)
  })

  it('takes a field together with its gutter', () => {
    expect(grow([box(60, 60, 36, 80), box(95, 60, 250, 80)])).toEqual(box(56.5, 36.5, 288.5, 103.5))
  })

  it('takes the check box of a row, and not the field after it', () => {
    expect(grow([box(38, 38, 14, 14), box(200, 33, 150, 24)])).toEqual(box(38, 36.5, 65.5, 17))
  })

  it('takes in a field after the label, unless other text lies between them', () => {
    const field = box(200, 33, 150, 24)
    expect(grow([field])).toEqual(box(56.5, 33, 293.5, 24))
    expect(grow([field], [box(140, 40, 40, 10)])).toEqual(LABEL_WITH_MARGIN)
  })
})
