import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { findMedia } from './find-media'
import { StartTag } from './start-tag'

describe('StartTag', () => {
  it('writes back what it read', () => {
    const attributes = fc.dictionary(
      fc.stringMatching(/^[a-z][a-zA-Z:-]*$/),
      fc.string().map((value) => value.replaceAll('"', '&quot;')),
    )
    fc.assert(
      fc.property(attributes, fc.string(), (entries, rest) => {
        const source = `<img${Object.entries(entries)
          .map(([name, value]) => ` ${name}="${value}"`)
          .join('')}>`
        const tag = StartTag.read(source + rest)
        expect([tag.toString(), tag.end]).toEqual([source, source.length])
      }),
    )
  })

  it('reads any quoting', () => {
    expect(StartTag.read(`<svg\n a='say "x"' b = 2 c/>`).toString()).toBe('<svg a="say &quot;x&quot;" b="2" c=""/>')
  })
})

describe('findMedia', () => {
  it('finds the end of an SVG that holds others, and stops before an image in the title', () => {
    const { before, rest, after } = findMedia(
      '<div><svg id="a"><!-- </svg> --><svg/><svg x="1"></svg></svg><p><svg></svg></p>',
    )
    expect([before, rest, after]).toEqual([
      '<div>',
      '<!-- </svg> --><svg/><svg x="1"></svg></svg>',
      '<p><svg></svg></p>',
    ])
  })
})
