import { describe, expect, it } from 'vitest'
import { box, disc, draw, RED, text } from '../../../../test/support/drawings'
import { inverted, lightness, planeOf } from '../plane'
import { describeLook, isVivid } from './describe-look'

const DIGIT = box(26, 24, 8, 11)

describe('describeLook', () => {
  it('gives the pure colours of a bare digit and of its background', () => {
    const image = draw(160, 160, [text('5', 20, 40, { size: 30, weight: 700, fill: RED })], { background: '#eee' })
    const look = describeLook(image, {
      box: box(21, 19, 15, 21),
      plane: inverted(planeOf(image, lightness)),
      level: 90,
    })
    expect(look.ink).toEqual([221, 34, 34])
    expect(look.ground).toEqual([238, 238, 238])
    expect(look.badge).toBeUndefined()
  })

  it('takes the disc for the background of a digit in a disc', () => {
    const image = draw(60, 60, [disc(5, 30, 30)])
    const look = describeLook(image, { box: DIGIT, plane: planeOf(image, lightness), level: 170 })
    expect(look.ground).toEqual([221, 34, 34])
    expect(look.badge.isRound).toBe(true)
  })
})

describe('isVivid', () => {
  it('needs channels that differ by 70 levels', () => {
    expect(isVivid([170, 100, 100])).toBe(true)
    expect(isVivid([169, 100, 100])).toBe(false)
  })
})
