import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { chooseDiagram } from './choose-diagram'
import { toLines } from './open-include'

describe('chooseDiagram', () => {
  it('gives the lines of the first diagram, whatever stands around it, and finds a second', async () => {
    const lines = fc.array(fc.stringMatching(/^[a-z :>-]{0,12}$/), { maxLength: 4 })
    const tagged = (kind, body) => [`@start${kind}`, ...body, `@end${kind}`]
    await fc.assert(
      fc.property(
        lines,
        lines,
        lines,
        fc.option(lines),
        fc.constantFrom('uml', 'json'),
        (before, body, after, second, kind) => {
          const source = [...before, ...tagged(kind, body), ...after, ...(second ? tagged('uml', second) : [])]
          const chosen = chooseDiagram(toLines(source.join('\n'), {}))
          expect([chosen.kind, chosen.body.map(({ text }) => text), chosen.another !== undefined]).toEqual([
            kind,
            body,
            second !== null,
          ])
        },
      ),
    )
  })
})
