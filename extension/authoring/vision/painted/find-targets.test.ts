import { describe, expect, it } from 'vitest'
import { box, button, disc, discNumeral, draw, line, outlined } from '../../../../test/support/drawings'
import { findTargets } from './find-targets'
import { traceLeader } from './trace-leader'

const BUTTON = box(100, 46, 90, 28)

function targetsOf(shapes, numerals = [discNumeral(1, 30, 60)]) {
  const discs = numerals.map(({ number, extent }) => disc(number, extent.x + 12, extent.y + 12))
  const image = draw(300, 140, [...shapes, ...discs])
  return findTargets(
    image,
    numerals,
    numerals.map((numeral) => traceLeader(image, numeral)),
  )
}

describe('findTargets', () => {
  it('gives the button that a leader ends just before, but not one further on', () => {
    expect(targetsOf([button('Save', BUTTON), line('M30 60H94')])).toMatchObject([BUTTON])
    expect(targetsOf([button('Save', BUTTON), line('M30 60H80')])).toEqual([undefined])
  })

  it('gives the button that a leader ends in', () => {
    expect(targetsOf([button('Save', BUTTON), line('M30 60H112')])).toMatchObject([BUTTON])
  })

  it('does not take a high panel for a target', () => {
    expect(targetsOf([outlined(box(100, 30, 90, 60)), line('M30 60H98')])).toMatchObject([box(100, 30, 90, 60)])
    expect(targetsOf([outlined(box(100, 30, 90, 61)), line('M30 60H98')])).toEqual([undefined])
  })

  it('gives no target if two leaders point at the same one', () => {
    const shapes = [button('Save', BUTTON), line('M30 60H98'), line('M260 60H192')]
    expect(targetsOf(shapes, [discNumeral(1, 30, 60), discNumeral(2, 260, 60)])).toEqual([undefined, undefined])
  })

  it('passes on a painted frame', () => {
    expect(findTargets(draw(10, 10, []), [discNumeral(1, 30, 60)], [{ points: [], frame: BUTTON }])).toEqual([BUTTON])
  })
})
