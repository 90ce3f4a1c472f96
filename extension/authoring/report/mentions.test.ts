import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { findMentions, keyOfName } from './mentions'

const stems = fc.array(fc.constantFrom('a', 'É', '1', '-', '_', ' b', '(c)', '.d', '+'), { maxLength: 5 })
const names = fc.tuple(stems, fc.constantFrom('png', 'JPG', 'svg')).map(([stem, end]) => `x${stem.join('')}.${end}`)
const USES = [
  (name) => `image::${name}[]`,
  (name) => `See image:other:sub/${name}[Alt].`,
  (name) => `image::a.gif[dark="${name}"]`,
  (name) => `:logo: ${name}`,
  (name) => `<img src="../_images/${encodeURI(name)}">`,
  (name) => `A -> B : <img:${name.normalize('NFD')}>`,
]

describe('a mention of an image', () => {
  it('is found in each way that a text can name one', async () => {
    await fc.assert(
      fc.property(names, fc.constantFrom(...USES), fc.string(), (name, use, before) => {
        const found = findMentions(`${before}\n${use(name)}\n`, new Set([keyOfName(name)]))
        expect(found.map((mention) => mention.name)).toEqual([keyOfName(name)])
      }),
    )
  })

  it('is not the end of a longer name', async () => {
    await fc.assert(
      fc.property(names, (name) => {
        expect(findMentions(`image::other${name}[]`, new Set([keyOfName(name)]))).toEqual([])
      }),
    )
  })
})
