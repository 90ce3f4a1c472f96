import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { reduceColours } from './reduce-colours'

function coloursOf({ data, channels }) {
  return Array.from({ length: data.length / channels }, (_, index) =>
    channels === 4 && !data[index * 4 + 3] ? 'none' : data.toString('hex', index * channels, (index + 1) * channels),
  )
}

describe('reduceColours', () => {
  it("leaves at most 256 colours, all the image's own, and two close backgrounds exactly as they were", async () => {
    await fc.assert(
      fc.property(fc.constantFrom(3, 4), fc.uint8Array({ minLength: 2400, maxLength: 2400 }), (channels, noise) => {
        const opaque = (level) => level.repeat(3) + (channels === 4 ? 'ff' : '')
        const data = Buffer.concat([...['f3', 'f7'].map((level) => Buffer.alloc(60_000, opaque(level), 'hex')), noise])
        const pixels = { data, channels, width: data.length / channels, height: 1 }
        const [before, after] = [
          new Set(coloursOf(pixels)),
          coloursOf(reduceColours(pixels)).map((it) => it.slice(0, channels * 2)),
        ]
        expect(new Set(after).size).toBeLessThanOrEqual(256)
        expect([after[0], after[60_000 / channels], after.every((colour) => before.has(colour))]).toEqual([
          opaque('f3'),
          opaque('f7'),
          true,
        ])
      }),
      { numRuns: 20 },
    )
  })
})
