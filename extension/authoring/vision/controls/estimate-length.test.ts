import { describe, expect, it } from 'vitest'
import { draw, text } from '../../../../test/support/drawings'
import { unionOf } from '../../../base/geometry/boxes'
import { findInk } from '../find-ink'
import { estimateLength } from './estimate-length'

describe('estimateLength', () => {
  it.each(['Filter list', 'Maximum', 'SAVE', 'Copy page'])('is within a fifth of the drawn length of "%s"', (label) => {
    const image = draw(400, 80, [text(label, 10, 55, { size: 50 })])
    const ink = findInk(image, { x: 0, y: 0, width: 400, height: 80 })
    const { width, height } = unionOf(ink.map((box) => ({ box })))
    expect(Math.abs(estimateLength(label) / (width / height) - 1)).toBeLessThan(0.2)
  })
})
