import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decoyIn } from '../../../test/support/decoys'
import detag from '../helpers/detag'
import enhance from '../helpers/enhance'
import headings from '../helpers/headings'

const modelOf = (contents = '') => ({
  page: { attributes: { stem: '' }, contents },
  site: {},
  contentCatalog: { findBy: () => [], getSiteStartPage: () => undefined },
})
const enhanced = (html) => enhance.call(undefined, { fn: () => html, data: { root: modelOf() } })

describe.each([
  '<iframe src=a></iframe>',
  '<a class="anchor" href="#a"></a>',
  '<table class="tableblock"></table>',
  '<p><input type="checkbox"> a</p>',
  '<object><span class="alt">a</span></object>',
  '<pre class="highlightjs"><code data-lang="js">return</code></pre>',
  '<div class="listingblock linenums"><pre>a</pre></div>',
])('enhance', (markup) => {
  it(`changes ${markup}`, () => {
    expect(enhanced(markup)).not.toBe(markup)
  })

  it(`leaves ${markup} alone where it is only text`, async () => {
    await fc.assert(fc.property(decoyIn(markup), (html) => void expect(enhanced(html)).toBe(html)))
  })
})

it('enhance sets no formula that is in a script, a comment, a text area or an attribute', async () => {
  await fc.assert(fc.property(decoyIn('\\(a\\)'), (html) => void expect(enhanced(html)).toBe(html)))
})

it('headings finds a section, and none that is only text', async () => {
  const section = (id) => `<div class="sect1">\n<h2 title="a>b" id="${id}">A <code>b</code></h2></div>`
  await fc.assert(
    fc.property(decoyIn(section('decoy')), (decoy) => {
      const found = headings({ data: { root: modelOf(decoy + section('real')) } })
      expect(found).toEqual([{ level: 1, id: 'real', html: 'A <code>b</code>' }])
    }),
  )
})

it('detag leaves nothing of a tag that has a bracket in an attribute', () => {
  expect(detag('A <img alt="a > b"><!-- > -->&amp; B')).toBe('A &amp; B')
})
