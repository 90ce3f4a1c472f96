import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { simplifyLabels } from './simplify-labels'

const simplify = (line) => simplifyLabels([line])?.lines[0] ?? line

describe('simplifyLabels', () => {
  it('keeps the words of any markup in order, and leaves only tags that Mermaid draws', async () => {
    const tag = fc
      .tuple(
        fc.constantFrom('', '/'),
        fc.constantFrom('div', 'P', 'span', 'li', 'ul', 'h2', 'td', 'b', 'br'),
        fc.constantFrom('', " style='font-weight:bold'"),
      )
      .map(([slash, name, attributes]) => `<${slash}${name}${attributes}>`)
    await fc.assert(
      fc.property(fc.array(fc.oneof(tag, fc.constantFrom('x', 'y', ' '))), (pieces) => {
        const [, label] = /^A\["(.*)"\]$/.exec(simplify(`A["${pieces.join('')}"]`))
        const words = label.replace(/<\/?(?:b|br)(?: [^>]*)?>|[• ]/g, '')
        expect(words).toBe(pieces.filter((piece) => /^[xy]$/.test(piece)).join(''))
      }),
    )
  })

  it('takes a whole tag that has a bracket in an attribute', () => {
    expect(simplify(`A["<span title='a>b'>x</span>"]`)).toBe('A["x"]')
  })

  it.each(['class A <<table>>', '%% <div>', 'A["List<String>"]'])('leaves %s alone', (line) => {
    expect(simplify(line)).toBe(line)
  })
})
