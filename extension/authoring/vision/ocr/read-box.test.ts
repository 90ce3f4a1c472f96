import { describe, expect, it } from 'vitest'
import { box, drawPlane, text } from '../../../../test/support/drawings'
import { inverted } from '../plane'
import { readNumber, readText } from './read-box'

describe('readText', () => {
  it('reads a line, with its double letters', async () => {
    const reading = await readText(drawPlane(100, 30, [text('Address', 10, 20)]), box(10, 10, 51, 10))
    expect(reading.text).toBe('Address')
    expect(reading.confidence).toBeGreaterThan(0.9)
  })

  it('reads light text on a dark background', async () => {
    const plane = drawPlane(100, 30, [text('Address', 10, 20, { fill: '#ccc' })], { background: '#333' })
    expect((await readText(plane, box(10, 10, 51, 10))).text).toBe('Address')
  })
})

describe('readNumber', () => {
  const read = (words, width, height = 14) =>
    readNumber(inverted(drawPlane(60, 40, [text(words, 10, 24, { size: 20 })])), box(10, 10, width, height))

  it('reads a lone digit once', async () => {
    const reading = await read('2', 11)
    expect(reading.text).toBe('2')
    expect(reading.confidence).toBeGreaterThan(0.9)
  })

  it('reads two digits', async () => {
    expect((await read('47', 22)).text).toBe('47')
  })

  it('reads a number in brackets', async () => {
    expect((await read('(3)', 24, 18)).text).toBe('(3)')
  })

  it('has little confidence in letters', async () => {
    expect((await read('KM', 30)).confidence).toBeLessThan(0.1)
  })
})
