import { describe, expect, it } from 'vitest'
import { box, draw, filled, outlined } from '../../../test/support/drawings'
import { findFaces } from './find-faces'

/** The page itself is a face too, and is left out. */
const facesOf = (...shapes) => findFaces(draw(120, 80, shapes)).faces.filter(({ width }) => width < 120)
const dividersOf = (...shapes) => findFaces(draw(120, 80, shapes)).dividers

describe('findFaces', () => {
  it('gives a face with its border, and also its inside', () => {
    const [face] = facesOf(outlined(box(20, 20, 60, 30)))
    expect(face).toMatchObject(box(20, 20, 60, 30))
    expect(face.inner).toEqual(box(21, 21, 58, 28))
  })

  it('finds a face that is 9 pixels wide and high, and no smaller one', () => {
    expect(facesOf(filled(box(20, 20, 9, 9)))[0]).toMatchObject(box(20, 20, 9, 9))
    expect(facesOf(filled(box(20, 20, 8, 8)))).toEqual([])
  })

  it('finds a panel that is 3 levels darker than the page, but not one that is 1 level darker', () => {
    expect(facesOf(filled(box(20, 20, 60, 30), '#fcfcfc'))).toMatchObject([box(20, 20, 60, 30)])
    expect(facesOf(filled(box(20, 20, 60, 30), '#fefefe'))).toEqual([])
  })

  it('takes a gradient for one face', () => {
    const gradient =
      '<linearGradient id="g" x2="0" y2="1"><stop stop-color="#888"/><stop offset="1" stop-color="#ccc"/></linearGradient>'
    expect(facesOf(gradient, filled(box(20, 20, 60, 30), 'url(#g)'))).toMatchObject([box(20, 20, 60, 30)])
  })

  it('takes a pill for a face, but not a diamond', () => {
    expect(facesOf('<rect x="20" y="20" width="80" height="24" rx="12"/>')).not.toEqual([])
    expect(facesOf('<path d="M60 10l30 30-30 30-30-30z"/>')).toEqual([])
  })

  it('takes a thin line for a divider once it is 60 pixels long', () => {
    expect(dividersOf(filled(box(20, 40, 60, 1)))[0]).toMatchObject(box(20, 40, 60, 1))
    expect(dividersOf(filled(box(20, 40, 59, 1)))).toEqual([])
  })
})
