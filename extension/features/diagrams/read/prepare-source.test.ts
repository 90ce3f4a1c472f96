import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { attempt, ContentError } from '../../../model/fault'
import { toLines } from './open-include'
import { prepareSource } from './prepare-source'

function prepare(source, texts = {}) {
  const files = new Map(Object.entries(texts).map(([name, text]) => [name, { text, file: { name } }]))
  const prepared = prepareSource(
    { language: 'plantuml', lines: toLines(source, {}), location: {}, preamble: [], includePaths: [] },
    { findText: (name) => files.get(name), readUrl: () => undefined, preprocess: () => undefined },
  )
  if ('message' in prepared) throw new ContentError(prepared.message)
  return prepared
}

describe('prepareSource', () => {
  it('leaves no include behind for any web of files, or else says why', async () => {
    const directive = fc.tuple(
      fc.constantFrom('include', 'include_once', 'include_many', 'includesub'),
      fc.constantFrom('a', 'b', 'c', 'a!0', 'b!S'),
    )
    const line = fc.oneof(
      directive.map(([name, target]) => `!${name} ${target}`),
      fc.constantFrom('x', '@startuml', '@enduml', '!startsub S', '!endsub'),
    )
    const text = fc.array(line, { maxLength: 6 }).map((lines) => lines.join('\n'))
    await fc.assert(
      fc.property(text, text, text, (source, a, b) => {
        const messages = []
        const lines = attempt(
          () => prepare(source, { a, b }),
          (message) => messages.push(message),
        )
        expect(lines ? lines.filter((it) => it.text.startsWith('!')).length : messages.length - 1).toBe(0)
      }),
    )
  })

  it('stops includes that multiply', () => {
    const texts = Object.fromEntries(
      Array.from({ length: 30 }, (_, index) => [`f${index}`, `!include_many f${index + 1}\n`.repeat(3)]),
    )
    expect(() => prepare('!include f0', { ...texts, f30: 'x' })).toThrow('over 2000 includes')
  })

  it.each([
    ['A <1>', 'A', [1]],
    ["A ' <2> <3>", 'A', [2, 3]],
    ["A /' <.> '/", 'A', [1]],
    ['class List<1>', 'class List<1>', undefined],
  ])('takes the callouts off %s', (source, text, callouts) => {
    const [, line] = prepare(source)
    expect([line.text, line.callouts]).toEqual([text, callouts])
  })
})
