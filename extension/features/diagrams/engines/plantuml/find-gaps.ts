import type { Remark } from '../drawing-job'
import type { Sheet } from './sheet'

/** What the built-in engine leaves out with no word of its own, by the line of source that asks for it. */
const GAPS: readonly (readonly [feature: string, pattern: RegExp])[] = [
  ['formulas', /<(math|latex)>.+<\/\1>/],
  // PlantUML keeps a line break that a function made as a private character.
  ['a diagram inside another', /\{\{\w*(?:\\n|\p{Co}|\s*$)/u],
  ['QR codes', /<qrcode:/],
  ['the language of a Gantt chart', /^\s*language\s+(?!en\b)[a-z]{2}\s*$/i],
  ['the names of character classes', /^\s*!option\s+useDescriptiveNames\s+true/i],
  ['ArchiMate icons', /^\s*archimate\s.*<<.+>>|<\$archimate\//],
]

const isOption = (line: string) => /^\s*!option/.test(line)

export function findGaps({ source, hasUnplaced }: Sheet, lines: readonly string[], svg: string): Remark[] {
  const gaps = GAPS.filter(([, pattern]) =>
    [...source, ...lines.filter(isOption)].some((line) => pattern.test(line)),
  ).map(([feature, pattern]) => ({
    text: `the built-in PlantUML leaves out ${feature}`,
    lineIndex: lines.findIndex((line) => pattern.test(line)),
    needsJar: true,
  }))
  const lostImage = {
    text: "an image is left out; put it in the module's images, and give its name without a variable",
    lineIndex: lines.findIndex((line) => /<img(?!.{0,8}data:)/.test(line)),
    isOfImage: true,
  }
  const unplaced = {
    text: 'the built-in layout has left out a line or its label, as it does for a loop with "linetype ortho"',
    needsJar: true,
  }
  return [...gaps, ...(svg.includes('[img TBD') ? [lostImage] : []), ...(hasUnplaced ? [unplaced] : [])]
}
