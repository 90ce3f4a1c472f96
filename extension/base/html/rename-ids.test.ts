import fc from 'fast-check'
import { expect, it } from 'vitest'
import { renameIds } from './rename-ids'

/** Each `%` stands before an ID that is renamed. */
const PIECES = [
  '<g id="%a" aria-labelledby="%a %b"/>',
  `<use xlink:href='#%a' fill="url( &quot;#%b&quot; )" stroke="#a"/>`,
  '<set begin="%a.end+1.5s; 2.5s"/>',
  '<style>#%a > #%b { fill: #abc; mask: url(#%a) }</style>',
  '<a href="#%b"></a><a href="#a"></a><image href="a.svg#a"/>',
  '<text>id="a" url(#a)</text>',
]

it('renameIds renames IDs and what refers to them, and nothing else', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...PIECES) }), (svg) => {
      expect(renameIds(svg.replaceAll('%', ''), (id) => `%${id}`, new Set('b'))).toBe(svg)
    }),
  )
})
