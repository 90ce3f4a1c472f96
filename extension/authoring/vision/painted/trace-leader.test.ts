import { describe, expect, it } from 'vitest'
import {
  box,
  disc,
  discNumeral,
  draw,
  edgeErrorOf,
  line,
  plainNumeral,
  RED,
  text,
} from '../../../../test/support/drawings'
import { traceLeader } from './trace-leader'

const leaderOf = (...shapes) => traceLeader(draw(200, 120, [...shapes, disc(1, 30, 60)]), discNumeral(1, 30, 60))
const distanceTo = (x, y, point) => Math.hypot(point.x - x, point.y - y)

describe('traceLeader', () => {
  it('follows a line around a bend, and gives its tip and its last direction', () => {
    const { end } = leaderOf(line('M30 60H100V100'))
    expect(distanceTo(100, 100, end.tip)).toBeLessThan(2)
    expect(end.onwards).toEqual({ x: 0, y: 1 })
  })

  it('does not take a stub for a leader', () => {
    expect(leaderOf(line('M30 60H58'))).toBeDefined()
    expect(leaderOf(line('M30 60H48'))).toBeUndefined()
  })

  it('does not follow a line of another colour', () => {
    expect(leaderOf(line('M30 60H100', '#22d'))).toBeUndefined()
  })

  it('finds a line that keeps clear of a bare digit', () => {
    const image = draw(200, 120, [text('1', 30, 66, { size: 16, fill: RED, anchor: 'middle' }), line('M44 60H100')])
    const { end } = traceLeader(image, plainNumeral(1, 30, 60, { ink: [221, 34, 34] }))
    expect(distanceTo(100, 60, end.tip)).toBeLessThan(2)
  })

  it('gives the frame that a line runs into', () => {
    const { frame } = leaderOf(line('M30 60H80'), line('M80 30h100v60H80z'))
    expect(edgeErrorOf(frame, box(80, 30, 100, 60))).toBeLessThanOrEqual(1)
  })

  it('gives neither a tip nor a frame for a bracket', () => {
    const leader = leaderOf(line('M30 60H80'), line('M120 20H80v80h40'))
    expect(leader.end).toBeUndefined()
    expect(leader.frame).toBeUndefined()
  })
})
