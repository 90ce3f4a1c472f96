import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { Markup } from './markup'
import { renameIds } from './rename-ids'

/** Each `%` stands before an ID that is renamed. */
const PIECES = [
  '<g id="%a" aria-labelledby="%a %b"/>',
  `<use xlink:href="#%a" fill="url( &quot;#%b&quot; )" stroke='#a'/>`,
  '<set begin="%a.end+1.5s; 2.5s"/>',
  '<style>#%a > #%b { fill: #abc; mask: url(#%a) }</style>',
  '<a href="#%b"></a><a href="#a"></a><image href="a.svg#a"/>',
  '<g aria-label="a -> b, url(#a)" fill="url(#%a)"/>',
  '<style>[id="%a"] { content: "#a { url(#a)" } /* #a {} */ @media all { #%b:not(#%a) {} }</style>',
  '<!-- <g id="a"/> --><script>"<g id=a>"</script>',
  '<text>id="a" url(#a)</text>',
]

it('renameIds renames IDs and what refers to them, and nothing else', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...PIECES) }), (svg) => {
      expect(renamed(svg.replaceAll('%', ''))).toBe(svg.replaceAll('%', 'x-'))
    }),
  )
})

it.each([
  ['<style><![CDATA[ g > #a {} ]]></style>', '<style> g > #x-a {} </style>'],
  ['<style>g &gt; #\\31 a {}</style>', '<style>g > #x-1a {}</style>'],
  ["<g ID=a clip-path='url(#a)'/>", '<g id="x-a" clip-path="url(#x-a)"/>'],
])('renameIds reads %s', (svg, expected) => {
  expect(renamed(svg)).toBe(expected)
})

function renamed(source) {
  const svg = new Markup(source)
  renameIds(svg, (id) => `x-${id}`, new Set('b'))
  return svg.toString()
}
