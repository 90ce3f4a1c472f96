import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Markup } from '../html/markup'
import { findFormulas } from './find-formulas'

const formulasIn = (html) => findFormulas(new Markup(html))
const sourcesIn = (html) => formulasIn(html).map(({ source }) => source)

describe('findFormulas', () => {
  it.each([
    '<p>\\$5 and \\$6, in \\$HOME or \\$PATH</p>',
    '<code>\\(a\\)</code>',
    '<pre><span>\\$a\\$</span></pre>',
    '<img alt="\\(a\\)">',
    '<!-- \\(a\\) -->',
    '<p>escape \\[brackets\\] so</p>',
    '<div class="paragraph nostem"><div></div><p>a<br>\\(a\\)</p></div>',
    '<span class="noasciimath">\\$a\\$</span><span class="nolatexmath">\\(a\\)</span>',
  ])('finds none in %s', (html) => {
    expect(sourcesIn(html)).toEqual([])
  })

  it.each([
    ['\\$ x^2 \\$, \\( y \\)', [' x^2 ', ' y ']],
    ['\\$5, or \\$x\\$th', ['x']],
    ['\\(a &lt; b \\\\) c\\) \\(a < b\\)', ['a < b \\\\) c', 'a < b']],
    ['<code>a</code>\\(b\\)<i class="noasciimath">\\(c\\)</i>', ['b', 'c']],
    ['see \\eqref{a}.\n\\[x\n\\\\[1em]\ny\\]\n', ['\\eqref{a}', 'x\n\\\\[1em]\ny']],
    [
      '\\begin{align*}\\begin{cases}\\end{cases}\\end{align*}',
      ['\\begin{align*}\\begin{cases}\\end{cases}\\end{align*}'],
    ],
  ])('finds those of %s', (html, sources) => {
    expect(sourcesIn(html)).toEqual(sources)
  })

  it('takes what a block holds for a block, and not what its title holds', () => {
    const html =
      '<div class="stemblock"><div class="title">\\$a\\$</div><div class="content">\\$b\\$</div></div>\\$c\\$'
    expect(formulasIn(html).map(({ isBlock }) => isBlock)).toEqual([false, true, false])
  })

  it('gives places that are in order and hold no tag', async () => {
    const token = fc.constantFrom(...'\\( \\) \\$ \\[ \\] \n x <b> </b> <code> </code> \\ref{ }'.split(' '), ' ')
    await fc.assert(
      fc.property(fc.array(token, { maxLength: 20 }), (tokens) => {
        const html = tokens.join('')
        for (const [index, { start, end, source }] of formulasIn(html).entries()) {
          expect(start).toBeGreaterThanOrEqual(formulasIn(html)[index - 1]?.end ?? 0)
          expect([html.slice(start, end).includes(source), source.includes('<')]).toEqual([true, false])
        }
      }),
    )
  })
})
