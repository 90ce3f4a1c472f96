import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { photo } from '../../../../test/support/images'
import { changeImage } from '../../../base/images/change-image'
import { readHeader } from '../../../base/images/read-header'
import { makeVariants } from './make-variants'

const RED = { create: { width: 40, height: 20, channels: 3, background: '#f00' } }
const crop = (x, y, width, height) => ({ kind: 'crop', box: { x, y, width, height } })

/** A photo that stands upright at 200 by 100, with a red patch at 100, 50. Its file lies on its side. */
async function turnedImage() {
  const upright = await photo(200, 100)
    .composite([{ input: RED, left: 100, top: 50 }])
    .png()
    .toBuffer()
  const contents = await sharp(upright).rotate(-90).withMetadata({ orientation: 6 }).png().toBuffer()
  return { contents, ...readHeader(contents) }
}

describe.each([
  ['a crop', [crop(100, 50, 40, 20)]],
  ['a crop of a crop', [crop(60, 20, 120, 70), crop(40, 30, 40, 20)]],
])('after %s', (_, changes) => {
  it('an image has the size of that part', async () => {
    expect(changeImage(await turnedImage(), ...changes).size).toEqual({ width: 40, height: 20 })
  })

  it('a variant shows that part of the upright image', async () => {
    const image = changeImage(await turnedImage(), ...changes)
    const { variants } = await makeVariants({ ...image, recipe: { formats: ['webp'], widths: [20] } })
    const { channels } = await sharp(variants[0].contents).stats()
    expect(channels.slice(0, 3).map(({ mean }) => Math.round(mean / 255))).toEqual([1, 0, 0])
  })
})
