import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { excerptOf } from './excerpt-of'
import { fold } from './fold'

const filler = fc.array(fc.constantFrom('the', 'a', 'longish', 'words,', '(and)'), { maxLength: 80, size: 'max' })

describe('excerptOf', () => {
  it('is short, and holds every word that was found, wherever they lie', async () => {
    const words = fc.shuffledSubarray(['Größe', 'c++', 'max_size', '設定', 'файл'], { minLength: 1, maxLength: 3 })
    await fc.assert(
      fc.property(words, fc.array(filler, { minLength: 4, maxLength: 4 }), (wanted, gaps) => {
        const text = gaps.flatMap((gap, index) => [...gap, ...wanted.slice(index, index + 1)]).join(' ')
        const excerpt = excerptOf(
          text,
          wanted.map((word) => [fold(word)]),
        )
        expect([wanted.filter((word) => !excerpt.includes(word)), excerpt.length < 330]).toEqual([[], true])
      }),
    )
  })

  it('shows where the words stand together, and not the middle of another word', () => {
    const far = ' filler'.repeat(40)
    expect(excerptOf(`tired fox${far} red${far} a red fox${far}`, [['red'], ['fox']])).toMatch(
      /^… [\w ]+ a red fox [\w ]+…$/,
    )
  })
})
