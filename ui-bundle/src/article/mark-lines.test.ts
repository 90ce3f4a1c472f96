import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { splitLines } from './mark-lines'

const { code } = fc.letrec((tie) => ({
  code: fc.array(tie('piece'), { maxLength: 4 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', '\n', '&lt;', '<br>', '\n\n'),
    fc.tuple(fc.constantFrom('span', 'b'), tie('code')).map(([name, inner]) => `<${name} class="x">${inner}</${name}>`),
  ),
}))
const textOf = (html) => html.replace(/<[^>]*>/g, '')

describe('splitLines', () => {
  it('keeps the text of each line, and closes there every element that it opens', async () => {
    await fc.assert(
      fc.property(code, (html) => {
        const lines = splitLines(html)
        expect(lines.map(textOf)).toEqual(textOf(html).split('\n'))
        for (let line of lines.map((own) => own.replaceAll('<br>', ''))) {
          for (let former; former !== line;) [former, line] = [line, line.replace(/<(\w+) [^>]*>[^<]*<\/\1>/g, '')]
          expect(line).not.toContain('<')
        }
      }),
    )
  })
})
