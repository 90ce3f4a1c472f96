import sharp from 'sharp'
import { expect, it } from 'vitest'
import { withProfile } from './with-profile'

const create = (channels) => sharp({ create: { width: 31, height: 7, channels, background: '#d0302080' } })
const { icc } = await sharp(await create(3).withIccProfile('p3').png().toBuffer()).metadata()

it.each([
  [3, false],
  [3, true],
  [4, false],
  [4, true],
])('withProfile keeps the pixels of a WebP with %i channels, lossless: %s', async (channels, lossless) => {
  const webp = await create(channels).webp({ lossless }).toBuffer()
  const tagged = withProfile(webp, icc, { width: 31, height: 7 })
  const pixelsOf = (file) => sharp(file, { ignoreIcc: true }).raw().toBuffer()
  expect([(await sharp(tagged).metadata()).icc, await pixelsOf(tagged)]).toEqual([icc, await pixelsOf(webp)])
})
