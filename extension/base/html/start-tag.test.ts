import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decoyIn } from '../../../test/support/decoys'
import { addToBody, addToHead } from './add-to-page'
import { findMedia } from './find-media'
import { findStartTag } from './tokenize'

describe('StartTag', () => {
  it('reads back any text that it was given', async () => {
    await fc.assert(
      fc.property(fc.string(), (text) => {
        const written = findStartTag('<img alt=a>').setText('alt', text).toString()
        expect(findStartTag(written).getText('alt')).toBe(text)
      }),
    )
  })

  it('reads any quoting and any case', () => {
    const tag = findStartTag(`<SVG\n a='say "x"' viewBox = 2 c/>`)
    expect(['a', 'VIEWBOX', 'c', 'd'].map((name) => tag.getText(name))).toEqual(['say "x"', '2', '', undefined])
  })

  it('keeps the bytes of the attributes that it does not change', () => {
    const tag = findStartTag(`<svg\n a='1' b = 2 c d="3" />`).set('c', 4).remove('d').set('viewBox', 5)
    expect(tag.toString()).toBe(`<svg\n a='1' b = 2 c="4" viewBox="5" />`)
  })

  it('keeps two attributes apart when the one between them goes', () => {
    expect(findStartTag('<a b=1 c="2"d=3>').remove('c').toString()).toBe('<a b=1 d=3>')
  })

  it('finds a declaration of its style, and not its name in a value', () => {
    const tag = findStartTag('<img style="content:&quot;;width:1px&quot;;MAX-WIDTH: 2px !important">')
    expect(tag.getStyle('width')).toBeUndefined()
    expect(tag.getStyle('max-width')).toBe('2px')
  })
})

describe('findMedia', () => {
  it('finds the end of an SVG that holds others, and stops before an image in the title', () => {
    const html = '<div><svg id="a"><!-- </svg> --><svg/><svg x="a>b"></svg></svg><p><svg></svg></p>'
    expect(findMedia(html)).toMatchObject({
      before: '<div>',
      rest: '<!-- </svg> --><svg/><svg x="a>b"></svg></svg>',
      after: '<p><svg></svg></p>',
    })
  })

  it('passes over a decoy', async () => {
    await fc.assert(
      fc.property(decoyIn('<img src="decoy">'), (decoy) => {
        expect(findMedia(`${decoy}<img src="real">`).tag.get('src')).toBe('real')
      }),
    )
  })
})

it('tags are added to the real head and body of a page', async () => {
  await fc.assert(
    fc.property(decoyIn('</head><body></body>'), (decoy) => {
      const page = (head, body) => `<head>${decoy}${head}</head><body>${body}</body>${decoy}`
      expect(addToBody(addToHead(page('', ''), '1'), '2')).toBe(page('1', '2'))
    }),
  )
})
