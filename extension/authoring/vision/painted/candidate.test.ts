import { describe, expect, it } from 'vitest'
import { box, discNumeral, plainNumeral } from '../../../../test/support/drawings'
import { isBar, prominenceOf, sharesStyle } from './candidate'

const RED_INK = [221, 34, 34]
const plain = (traits = {}) => plainNumeral(1, 50, 50, traits)
const onDisc = (traits = {}) => discNumeral(1, 50, 50, traits)

describe('prominenceOf', () => {
  it('is below 0 for a short word in a line of text', () => {
    expect(prominenceOf(plain({ box: box(0, 0, 16, 12), clearance: 0.6 }))).toBeLessThan(0)
  })

  it('ranks a coloured disc above a coloured digit, and that above a plain digit', () => {
    expect(prominenceOf(onDisc())).toBeGreaterThan(prominenceOf(plain({ ink: RED_INK })))
    expect(prominenceOf(plain({ ink: RED_INK }))).toBeGreaterThan(prominenceOf(plain()))
  })

  it('ranks a coloured bar below a coloured digit', () => {
    const bar = plain({ ink: RED_INK, box: box(0, 0, 3, 14) })
    expect(prominenceOf(bar)).toBeLessThan(prominenceOf(plain({ ink: RED_INK })))
  })
})

describe('isBar', () => {
  it('needs ink that is more than 4 times as high as it is wide', () => {
    expect(isBar(box(0, 0, 3, 13))).toBe(true)
    expect(isBar(box(0, 0, 3, 12))).toBe(false)
  })
})

describe('sharesStyle', () => {
  it('needs digits of about the same height', () => {
    expect(sharesStyle(plain(), plain({ box: box(0, 0, 8, 16) }))).toBe(true)
    expect(sharesStyle(plain(), plain({ box: box(0, 0, 8, 17) }))).toBe(false)
  })

  it('lets digits differ more in badges of the same size', () => {
    expect(sharesStyle(onDisc(), onDisc({ box: box(0, 0, 8, 17) }))).toBe(true)
  })

  it('lets coloured digits lie on different backgrounds, but not black ones', () => {
    const ground = [150, 150, 150]
    expect(sharesStyle(plain({ ink: RED_INK }), plain({ ink: RED_INK, ground }))).toBe(true)
    expect(sharesStyle(plain(), plain({ ground }))).toBe(false)
  })

  it('forgives a missing badge only if the digit stands apart from other ink', () => {
    expect(sharesStyle(onDisc(), onDisc({ badge: undefined, clearance: 1.2 }))).toBe(true)
    expect(sharesStyle(onDisc(), onDisc({ badge: undefined, clearance: 1.1 }))).toBe(false)
  })
})
