import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { changedAreas } from './changed-areas'

const ROW = 40

/** A row of bars, like a word, for each seed. */
async function drawn(seeds, { width = 200, left = 20, top = 20, bottom = 20 } = {}) {
  const size = { width, height: top + seeds.length * ROW + bottom }
  const data = Buffer.alloc(size.width * size.height, 255)
  for (const [row, seed] of seeds.entries()) {
    let state = seed
    for (let y = 0; y < 20; y++)
      for (let x = 0; x < 100; x++) {
        state = (state * 48271) % 2147483647
        data[(top + row * ROW + y) * width + left + x] = state % 2 ? 0 : 255
      }
  }
  const contents = await sharp(data, { raw: { ...size, channels: 1 } })
    .png()
    .toBuffer()
  return { contents, format: 'png', size }
}

async function pixelsChanged(before, after) {
  const { width, height } = after.size
  return (await changedAreas(before, after)).map((area) =>
    [area.x * width, area.y * height, area.width * width, area.height * height].map((it) => Math.round(it / 100)),
  )
}

describe('the changed areas of a retake', () => {
  it('are the changed row alone, after another crop', async () => {
    const after = await drawn([1, 9, 3, 4], { width: 231, left: 30, top: 10, bottom: 47 })
    expect(await pixelsChanged(await drawn([1, 2, 3, 4], { left: 13, top: 27 }), after)).toEqual([[30, 50, 100, 20]])
  })

  it('are a new row, and not the rows that it pushes down', async () => {
    expect(await pixelsChanged(await drawn([1, 2, 3]), await drawn([1, 9, 2, 3]))).toEqual([[20, 60, 100, 20]])
  })

  it('are none where the two have nothing in common, not even a side', async () => {
    expect(await pixelsChanged(await drawn([1, 2]), await drawn([7, 8, 9], { width: 150 }))).toEqual([])
  })
})
