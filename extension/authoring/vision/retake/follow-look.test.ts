import { describe, expect, it } from 'vitest'
import { box, button, draw, edgeErrorOf, icon, outlined, text } from '../../../../test/support/drawings'
import { followFace, followLook, sampleOf } from './follow-look'
import { Neighbours } from './neighbours'
import { Retake } from './retake'

const iconAt = (x, y) => box(x - 1, y - 1, 18, 18)
const TITLE = text('Members', 10, 20)

/** One neighbour, which says that the region has moved down by `shift` pixels. */
function saying(retake, region, shift) {
  const from = box(region.x - 10, region.y, 5, 10)
  return new Neighbours(region, [{ from, to: { ...from, y: from.y + shift } }], retake.measures)
}

describe('followLook', async () => {
  const retake = await Retake.between(
    draw(200, 110, [TITLE, icon('home', 20, 40), icon('add', 90, 40), icon('find', 160, 40)]),
    draw(200, 110, [TITLE, icon('home', 160, 80), icon('add', 90, 40), icon('add', 90, 80)]),
  )
  const follow = (region, shift) => followLook(retake, region, saying(retake, region, shift))

  it('is sure of a unique icon, even where no neighbour expects it', () => {
    const { box: found, isSure } = follow(iconAt(20, 40), 0)
    expect(edgeErrorOf(found, iconAt(160, 80))).toBeLessThan(1.5)
    expect(isSure).toBe(true)
  })

  it('lets the neighbours choose between copies of an icon', () => {
    expect(edgeErrorOf(follow(iconAt(90, 40), 0).box, iconAt(90, 40))).toBeLessThan(1.5)
    expect(edgeErrorOf(follow(iconAt(90, 40), 40).box, iconAt(90, 80))).toBeLessThan(1.5)
  })

  it('is not sure of a copy if the neighbours point between two', () => {
    expect(follow(iconAt(90, 40), 40).isSure).toBe(true)
    expect(follow(iconAt(90, 40), 20).isSure).toBe(false)
  })

  it('finds nothing for an icon that is gone', () => {
    expect(follow(iconAt(160, 40), 0)).toBeUndefined()
  })
})

describe('followFace', async () => {
  const field = box(20, 30, 90, 26)
  const save = box(130, 30, 70, 26)
  const retake = await Retake.between(
    draw(220, 100, [TITLE, outlined(field), button('Save all', save)]),
    draw(220, 100, [TITLE, outlined({ ...field, y: 60 }), button('Delete', { ...save, y: 60 })]),
  )
  const follow = (region, shift) => followFace(retake, region, saying(retake, region, shift))

  it('is sure of a field that is where the neighbours expect one', () => {
    expect(follow(field, 30)).toEqual({ box: { ...field, y: 60 }, isSure: true })
  })

  it('is not sure of a field that is a line off', () => {
    expect(follow(field, 20)).toEqual({ box: { ...field, y: 60 }, isSure: false })
  })

  it('does not follow a labelled button by its outline', () => {
    expect(follow(save, 30)).toBeUndefined()
  })
})

describe('sampleOf', () => {
  it('adds a margin that grows with the region, up to 6 pixels', () => {
    expect(sampleOf(box(10, 10, 25, 25))).toEqual(box(7, 7, 31, 31))
    expect(sampleOf(box(10, 10, 200, 200))).toEqual(box(4, 4, 212, 212))
  })
})
