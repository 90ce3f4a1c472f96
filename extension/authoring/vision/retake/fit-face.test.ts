import { describe, expect, it } from 'vitest'
import { box, draw, outlined, text } from '../../../../test/support/drawings'
import { padded } from '../../../base/geometry/boxes'
import { faceUnder, fitFace, overlapOf } from './fit-face'
import { Retake } from './retake'

const OLD_FIELD = box(20, 30, 100, 26)
const NEW_FIELD = box(20, 50, 150, 26)
const formWith = (field) => draw(190, 100, [text('Server', 20, field.y - 8), outlined(field)])
const retake = await Retake.between(formWith(OLD_FIELD), formWith(NEW_FIELD))

describe('overlapOf', () => {
  it('divides the shared area by the area of both', () => {
    expect(overlapOf(box(0, 0, 30, 10), box(10, 0, 30, 10))).toBe(0.5)
    expect(overlapOf(box(0, 0, 30, 10), box(40, 0, 30, 10))).toBe(0)
  })
})

describe('faceUnder', () => {
  it('gives the face that a region fits to within about half a line', () => {
    expect(faceUnder(retake, { ...OLD_FIELD, width: 105 })).toMatchObject(OLD_FIELD)
    expect(faceUnder(retake, { ...OLD_FIELD, width: 108 })).toBeUndefined()
  })
})

describe('fitFace', () => {
  it('widens a region with its field, and keeps its margin', () => {
    expect(fitFace(retake, padded(OLD_FIELD, 2), { ...OLD_FIELD, y: 50 })).toEqual(padded(NEW_FIELD, 2))
  })

  it('needs a guess that covers more than about a third of the face', () => {
    expect(fitFace(retake, OLD_FIELD, { ...NEW_FIELD, width: 60 })).toEqual(NEW_FIELD)
    expect(fitFace(retake, OLD_FIELD, { ...NEW_FIELD, width: 48 })).toBeUndefined()
  })

  it('does not take a face that lacks the lines of the region', () => {
    const movedOut = { from: box(30, 38, 40, 10), to: box(30, 85, 40, 10) }
    expect(fitFace(retake, OLD_FIELD, { ...OLD_FIELD, y: 50 }, [movedOut])).toBeUndefined()
  })
})
