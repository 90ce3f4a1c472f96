import { describe, expect, it } from 'vitest'
import { box, drawPlane, edgeErrorOf, text } from '../../../../test/support/drawings'
import { findLines } from './find-lines'

describe('findLines', () => {
  it('gives the box around the ink of each line', async () => {
    const lines = await findLines(drawPlane(160, 80, [text('Server address', 20, 30), text('Timeout', 20, 60)]))
    expect(lines).toHaveLength(2)
    expect(edgeErrorOf(lines[0], box(20, 20, 95, 10))).toBeLessThanOrEqual(1)
    expect(edgeErrorOf(lines[1], box(20, 50, 50, 10))).toBeLessThanOrEqual(1)
  })

  it('finds light text on a dark background', async () => {
    const lines = await findLines(
      drawPlane(160, 48, [text('Timeout', 20, 30, { fill: '#eee' })], { background: '#222' }),
    )
    expect(edgeErrorOf(lines[0], box(20, 20, 50, 10))).toBeLessThanOrEqual(1)
  })

  it('finds nothing in an empty image', async () => {
    expect(await findLines(drawPlane(64, 32, []))).toEqual([])
  })
})
