import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { scopeCss } from './scope-css'

describe('scopeCss', () => {
  it.each([
    ['a, b > c {fill:red}', 'a:where(S), b > c:where(S) {fill:red}'],
    ['a::before{content:"},"}:is(b,c){}', 'a:where(S)::before{content:"},"}:is(b,c):where(S){}'],
    ['a[title="x,y{"]/* , */{}', 'a[title="x,y{"]:where(S)/* , */{}'],
    ['a{b{}}', 'a:where(S){b{}}'],
    [':root a:first-line{}', ':is(svg:not(svg *), :root) a:where(S):first-line{}'],
    ['@import url(a;b);@media print,screen{a{}}', '@import url(a;b);@media print,screen{a:where(S){}}'],
    ['@keyframes k{from,50%{}}@font-face{src:url(a),url(b)}', '@keyframes k{from,50%{}}@font-face{src:url(a),url(b)}'],
    ['@layer x{@supports (a:b){a{}}}', '@layer x{@supports (a:b){a:where(S){}}}'],
  ])('limits each selector of %s', (css, scoped) => {
    expect(scopeCss(css, 'S')).toBe(scoped)
  })

  it('only ever adds the scope', async () => {
    const piece = fc.constantFrom(...'{}(),;"\'\\[] a'.split(''), '@media', '::', 'url(', '&gt;')
    await fc.assert(
      fc.property(fc.string({ unit: piece }), (css) => {
        expect(scopeCss(css, 'S').replaceAll(':where(S)', '')).toBe(css)
      }),
    )
  })
})
