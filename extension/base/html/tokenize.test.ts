import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decoyIn, withDecoys } from '../../../test/support/decoys'
import { editTags } from './edit-tags'
import { Markup, textOf } from './markup'
import { findToken, startTagsOf, tokensOf } from './tokenize'

const soup = fc.string({
  unit: fc.constantFrom(
    ...'<>/="\' a!-?[]&'.split(''),
    '<b',
    '</b',
    '<script>',
    '</script',
    '<!--',
    '-->',
    '<![CDATA[',
    '<svg>',
    '</svg>',
  ),
})

describe('tokensOf', () => {
  it('never takes text in a script, a comment, a text area or an attribute for markup', async () => {
    await fc.assert(
      fc.property(withDecoys('<b id="real">'), ({ html, count }) => {
        expect(startTagsOf(html).filter((tag) => tag.name === 'b' && tag.get('id') === 'real')).toHaveLength(count)
      }),
    )
  })

  it('covers any text with no gap and no overlap', async () => {
    await fc.assert(
      fc.property(soup, fc.boolean(), (html, skipsDrawings) => {
        const tokens = tokensOf(html, { skipsDrawings })
        expect(tokens.map(({ start }) => start)).toEqual([0, ...tokens.map(({ end }) => end)].slice(0, -1))
        expect(tokens.at(-1)?.end ?? 0).toBe(html.length)
      }),
      { numRuns: 2000 },
    )
  })

  it('can skip what is inside a drawing, to the end tag of the outermost one', () => {
    const inner = '<svg><a b="</svg>"/></svg><svg/><!--</svg>-->'
    const tokens = tokensOf(`<SVG id="x">${inner}</svg><p>`, { skipsDrawings: true })
    expect(tokens.map((token) => token.name ?? token.content)).toEqual(['svg', inner, 'svg', 'p'])
  })

  it('takes a bracket that starts no tag for text', () => {
    expect(tokensOf('a < b <3').map(({ kind }) => kind)).toEqual(['text'])
  })
})

it('findToken reads no further than the token that it finds', () => {
  const seen = []
  findToken('<a><b><c>', (token) => seen.push(token.name) === 2)
  expect(seen).toEqual(['a', 'b'])
})

describe('Markup', () => {
  it('writes back byte for byte what is not edited', async () => {
    await fc.assert(fc.property(soup, (html) => void expect(new Markup(html).toString()).toBe(html)))
  })

  it('can wrap every element of any text, since elements lie apart or inside each other', async () => {
    await fc.assert(
      fc.property(soup, (html) => {
        const markup = new Markup(html)
        for (const element of markup.elements) markup.rewrite(element, (inner) => `\0${inner}\0`)
        expect(markup.toString().replaceAll('\0', '')).toBe(html)
      }),
    )
  })

  it('closes what an end tag leaves open, and passes over a stray one', () => {
    const markup = new Markup('<div><p>a</i><br>b</div>c')
    expect(markup.elements.map((element) => markup.slice(element))).toEqual([
      '<div><p>a</i><br>b</div>',
      '<p>a</i><br>b',
      '<br>',
    ])
  })

  it('has text without entities, comments or scripts', () => {
    expect(textOf(new Markup('a&amp;<!--x--><script>x</script><i title="x">b</i><![CDATA[<c>]]>'))).toBe('a&b<c>')
  })
})

it('editTags leaves a decoy as it is', async () => {
  await fc.assert(
    fc.property(decoyIn('<b>'), (html) => {
      expect(editTags(html, (tag) => tag.name === 'b' && tag.addClass('x'))).toBe(html)
    }),
  )
})

it.each(['title', 'style', 'script'])('reads the tags after an empty <%s/>, as an SVG may have', (name) => {
  expect(new Markup(`<svg><${name}/><g/></svg>`).elements.map((element) => element.name)).toEqual(['svg', name, 'g'])
})
