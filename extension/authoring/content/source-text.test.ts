import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { splitSlots } from '../../regions/grammar/split-regions'
import { newRegionsLine, restateRegionsLine } from './regions-line'
import { SourceText } from './source-text'

const anyBytes = fc.oneof(
  fc.uint8Array().map((bytes) => Buffer.from([0x41, ...bytes])),
  fc
    .array(fc.constantFrom('a', 'é', '😀', '\n', '\r\n', '\r'), { minLength: 1 })
    .chain((parts) => fc.constantFrom('utf8', 'utf16le').map((code) => Buffer.from(`\uFEFF${parts.join('')}`, code))),
)

describe('the text of a source', () => {
  it('gives back the bytes that it had, once an added line is taken out again', async () => {
    await fc.assert(
      fc.property(anyBytes, fc.nat(), (bytes, choice) => {
        const text = new SourceText(bytes)
        const index = choice % text.lines.length
        const added = new SourceText(text.with(new Map([[index, ['[new]', text.lines[index]]]])))
        expect(added.lines).toEqual(text.lines.toSpliced(index, 0, '[new]'))
        expect(added.with(new Map([[index, []]]))).toEqual(bytes)
      }),
    )
  })

  it('takes other text for stretches, also across lines, and keeps all between them', async () => {
    const pieces = fc.array(fc.record({ kept: fc.constantFrom('a', 'é\n', '\n😀'), old: fc.constantFrom('x', 'x\ny') }))
    await fc.assert(
      fc.property(pieces, fc.constantFrom('\n', '\r\n'), (all, end) => {
        const bytesOf = (text) => Buffer.from(`${text}.`.replaceAll('\n', end))
        let whole = ''
        const stretches = all.map(({ kept, old }) => {
          whole += kept + old
          return { start: whole.length - old.length, end: whole.length, text: 'new' }
        })
        const expected = bytesOf(all.map(({ kept }) => `${kept}new`).join(''))
        expect(new SourceText(bytesOf(whole)).withStretches(stretches)).toEqual(expected)
      }),
    )
  })
})

describe('a regions line', () => {
  const slots = fc.array(fc.constantFrom('a', 'größe', '1,2,3,4', 'a + b at left', 'text("x, y")'), { minLength: 1 })
  const others = fc.array(fc.constantFrom('role=a', 'start=3', 'title="a, hotspots=b]"', "x='\"'"), { maxLength: 2 })

  it('takes other regions, and keeps whatever else it says', async () => {
    await fc.assert(
      fc.property(others, slots, slots, others, (before, former, next, after) => {
        const lineOf = (own) => `[${[...before, newRegionsLine({ slots: own }).slice(1, -1), ...after].join(',')}]`
        expect(restateRegionsLine(lineOf(former), former, { slots: next }, 'hover')).toEqual([lineOf(next)])
        expect(splitSlots(next.join('; '))).toEqual(next)
      }),
    )
  })

  it('goes when it has no regions and nothing else', () => {
    const emptied = (line) => restateRegionsLine(line, ['a'], { slots: [''] }, 'hover')
    expect(['[hotspots=a]', '[hotspots="a",figure=b]', '[.c,hotspots=a]', '[.c]'].map(emptied)).toEqual([
      [],
      [],
      ['[.c]'],
      undefined,
    ])
  })
})
