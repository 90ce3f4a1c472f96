import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { reduceColours } from './reduce-colours'

function coloursOf({ data, channels }) {
  return Array.from({ length: data.length / channels }, (_, index) =>
    channels === 4 && !data[index * 4 + 3] ? 'none' : data.toString('hex', index * channels, (index + 1) * channels),
  )
}

describe('reduceColours', () => {
  it("leaves at most 256 colours, all the image's own, and a background exactly as it was", () => {
    fc.assert(
      fc.property(fc.constantFrom(3, 4), fc.uint8Array({ minLength: 2400, maxLength: 2400 }), (channels, noise) => {
        const data = Buffer.concat([Buffer.alloc(120_000, 0xf3), noise])
        const pixels = { data, channels, width: data.length / channels, height: 1 }
        const [before, after] = [new Set(coloursOf(pixels)), coloursOf(reduceColours(pixels))]
        expect(new Set(after).size).toBeLessThanOrEqual(256)
        expect([after[0], after.every((colour) => before.has(colour))]).toEqual(['f3'.repeat(channels), true])
      }),
      { numRuns: 20 },
    )
  })
})
