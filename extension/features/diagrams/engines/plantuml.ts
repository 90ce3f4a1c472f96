import { elementsOf } from '../../../base/html/xml-elements'
import type { SourceLine } from '../../../model/diagram'
import { checkEncoding } from '../read/check-encoding'
import { chooseDiagram } from '../read/choose-diagram'
import { expandIncludes, withoutHeader } from '../read/expand-includes'
import { takeCallouts } from '../read/take-callouts'
import { joinRightToLeft } from './direct-texts'
import type { Engine } from './engine'
import { fitTexts } from './fit-texts'
import { partsOfLine } from './plantuml/parts-of-line'

/** Of its default style. Left out are the few under which a text would lose its contrast, such as an exception's red. */
const PALETTE = [
  ...'#555555 #888888 #feffdd #0000ff #a80036 #006400 #00008b'.split(' '),
  // The spots of classes, and the marks of their members.
  ...'#add1b2 #b4a7e5 #a9dcdf #eb937f #cccccc #84be84 #038048 #f24d5c #c82930 #ffff44 #b38d22 #4177af #1963a0'.split(
    ' ',
  ),
]

const DARK_THEME = /^(?:black-knight|cyborg|hacker|spacelab-white|superhero)/
const ASKS_FOR_WHITE = /(?:\$BGCOLOR\s*\??=|^\s*skinparam\s+backgroundColor)\s*["']?#?(?:white|fff)/i

export const plantuml: Engine = {
  names: ['plantuml', 'c4plantuml'],
  packages: ['@plantuml/core', '@viz-js/viz'],
  imageNames: /(?<=<img(?:[\s:]+src\s*=\s*["']?|[\s:]+(?![\s:]|src\s*=)))(?![\s"']|data:)[^>{"']+/g,
  standIn: ({ uri }) => uri,
  palette: PALETTE,

  prepare({ lines, preamble, location }, sources) {
    const { kind, body } = chooseDiagram(lines)
    const all = [...preamble.map((text) => ({ text, location })), ...(kind === 'yaml' ? body : withoutHeader(body))]
    const expanded = expandIncludes(all, sources).filter(({ text }) => !/^\s*!(?:start|end)sub\b/.test(text))
    checkEncoding(expanded)
    return [
      { text: `@start${kind}`, location },
      ...joinContinued(takeCallouts(expanded)),
      { text: `@end${kind}`, location: lines.at(-1)?.location ?? location },
    ]
  },

  isFleeting: (lines) => lines.some((line) => /%(?:date|now|random)\(|\btoday\b/i.test(line)),
  groundOfTheme,
  // It runs the 2,000 lines of the C4 library for each diagram.
  workOf: (lines) => (lines.some((line) => /^!include <c4\//i.test(line)) ? 12 : 1),
  draw: async (job) => (await import('./plantuml/draw-plantuml.js')).drawPlantUml(job),

  finish(root) {
    fitTexts(root)
    joinRightToLeft(root)
    // It writes the bytes of an image twice.
    for (const image of elementsOf(root, 'image')) if (image.hasAttribute('href')) image.removeAttribute('xlink:href')
  },

  partsOfLine,
}

function groundOfTheme(lines: readonly string[]): 'light' | 'dark' | undefined {
  const theme = lines.map((line) => /^\s*!theme\s+(\S+)/.exec(line)?.[1]).findLast(Boolean)
  if (theme === undefined || theme === '_none_') return undefined
  return DARK_THEME.test(theme) && !lines.some((line) => ASKS_FOR_WHITE.test(line)) ? 'dark' : 'light'
}

/** A backslash at its end continues a line. The built-in engine does not know that. */
function joinContinued(lines: readonly SourceLine[]): SourceLine[] {
  const joined: SourceLine[] = []
  for (const line of lines) {
    const last = joined.at(-1)
    if (!last?.text.endsWith('\\') || last.text.endsWith('\\\\') || /^\s*'/.test(last.text)) joined.push(line)
    else if (!/^\s*'/.test(line.text))
      joined[joined.length - 1] = {
        ...last,
        text: last.text.slice(0, -1) + line.text,
        callouts: line.callouts ?? last.callouts,
      }
  }
  return joined
}
