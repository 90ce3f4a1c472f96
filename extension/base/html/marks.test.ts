import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fence, rewriteMarks } from './marks'

describe('rewriteMarks', () => {
  it('rewrites the inner fence first, and stage by stage', () => {
    const stages = [
      new Map([
        [0, (html) => `(${html})`],
        [1, (html) => `[${html}]`],
      ]),
      new Map([[1, (html) => `{${html}}`]]),
    ]
    expect(rewriteMarks(fence(0, `a${fence(1, 'b')}c`), stages)).toBe('(a{[b]}c)')
  })

  it('keeps all text and no fence, even of fences that do not pair up', async () => {
    const piece = fc.constantFrom(
      'a',
      '$&',
      '<!--x-->',
      '<!--figures:0-->',
      '<!--/figures:0-->',
      '<!--figures:1-->',
      '<!--/figures:1-->',
    )
    await fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        expect(rewriteMarks(pieces.join(''), [])).toBe(pieces.filter((text) => !text.includes('figures')).join(''))
      }),
    )
  })
})
