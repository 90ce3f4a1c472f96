import { decodeHTML, escapeText } from 'entities'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { afterStep } from '../../../test/support/article'
import { highlightCode } from './highlight-code'

const block = (language, code) =>
  `<pre class="highlightjs highlight"><code class="hljs" data-lang="${language}">${code}</code></pre>`
const CALLOUT = '<i class="conum" data-value="1"></i><b>(1)</b>'

describe('highlightCode', () => {
  it('adds nothing but spans, which never cross the markup that was there', async () => {
    const text = fc
      .constantFrom('const ', '"a', '"', "'", '/* ', '*/', '\n', '<', '&', '😀', '`${x}`', '12')
      .map(escapeText)
    const piece = fc.oneof(
      text,
      text,
      text.map((it) => `<mark>${it}</mark>`),
      fc.constant(CALLOUT),
    )
    await fc.assert(
      fc.property(fc.array(piece), fc.constantFrom('js', 'xml', 'yang'), (pieces, language) => {
        const source = block(language, pieces.join(''))
        const output = afterStep(highlightCode, source).replace(' data-highlighted="yes"', '')
        expect(decodeHTML(output.replace(/<\/?span[^>]*>/g, ''))).toBe(decodeHTML(source))
        for (const stretch of output.split(/<\/?mark>|<i class/)) {
          expect(stretch.split('<span').length).toBe(stretch.split('</span>').length)
        }
      }),
    )
  })

  it('highlights a word that markup cuts in two', () => {
    expect(afterStep(highlightCode, block('js', 'ret<mark>urn</mark>'))).toContain(
      '<span class="hljs-keyword">ret</span><mark><span class="hljs-keyword">urn</span></mark>',
    )
  })

  it('leaves an unknown language as it is', () => {
    expect(afterStep(highlightCode, block('nothing', 'a &lt; b'))).toBe(block('nothing', 'a &lt; b'))
  })
})
