import { textsOf } from '../../../../base/html/svg-labels'
import type { Remark } from '../drawing-job'
import type { Sheet } from './sheet'

/** What the built-in engine leaves out with no word of its own, by the line of source that asks for it. */
const GAPS: readonly (readonly [feature: string, pattern: RegExp])[] = [
  ['formulas', /<(math|latex)>.+<\/\1>/],
  // PlantUML keeps a line break that a function made as a private character.
  ['a diagram inside another', /\{\{\w*(?:\\n|\p{Co}|\s*$)/u],
  ['an image in an SVG sprite', /<image\s[^<>]*href=/],
  ['QR codes', /<qrcode:/],
  ['the language of a Gantt chart', /^\s*language\s+(?!en\b)[a-z]{2}\s*$/i],
  ['the names of character classes', /^\s*!option\s+useDescriptiveNames\s+true/i],
  ['ArchiMate icons', /^\s*archimate\s.*<<.+>>|<\$archimate\//],
]

const isOption = (line: string) => /^\s*!option/.test(line)

export function findGaps(
  { source, hasUnplaced, hasBlankImage }: Sheet,
  lines: readonly string[],
  svg: string,
): Remark[] {
  const gaps = GAPS.filter(([, pattern]) =>
    [...source, ...lines.filter(isOption)].some((line) => pattern.test(line)),
  ).map(([feature, pattern]) => ({
    text: `the built-in PlantUML leaves out ${feature}`,
    lineIndex: lines.findIndex((line) => pattern.test(line)),
    needsJar: true,
  }))
  const signs: [holds: boolean, remark: Remark][] = [
    [
      svg.includes('[img TBD'),
      {
        text: "an image is left out; put it in the module's images, and give its name without a variable",
        isOfImage: true,
      },
    ],
    [hasBlankImage, { text: 'the built-in PlantUML has left an image or a sprite blank', needsJar: true }],
    [
      hasUnplaced,
      {
        text: 'the built-in layout has left out a line or its label, as it does for a loop with "linetype ortho"',
        needsJar: true,
      },
    ],
    [
      repeatsAction(source, svg),
      { text: 'the built-in PlantUML has drawn an action of a switch in the wrong swimlane too', needsJar: true },
    ],
  ]
  return [...gaps, ...signs.flatMap(([holds, remark]) => (holds ? [remark] : []))]
}

function repeatsAction(source: readonly string[], svg: string): boolean {
  if (![/^\s*switch\b/, /^\s*\|.*\|/].every((pattern) => source.some((line) => pattern.test(line)))) return false
  const texts = textsOf(svg)
  const actions = source.flatMap((line) => /^\s*:([^;\\]+)/.exec(line)?.[1]?.trim() ?? [])
  const timesIn = (all: readonly string[], action: string) => all.filter((text) => text === action).length
  const pieces = source.flatMap((line) => line.split(/[:;()|]|\\n/).map((piece) => piece.trim()))
  return actions.some((action) => timesIn(texts, action) > timesIn(pieces, action))
}
