import type { Diagram, SourceLine } from '../../../model/diagram'
import type { Fault } from '../../../model/fault'
import { chooseDiagram } from './choose-diagram'

/** What no PlantUML gives us, by the line that asks for it. */
const LOSSES: readonly (readonly [pattern: RegExp, message: string])[] = [
  [/^\s*@?newpage\b/i, 'only its first page is drawn; make each page a diagram, or add the line "ignore newpage"'],
  [
    /^[^']*%load_?json\(/i,
    '%load_json reads no file or URL here; put the data in the source, or in a file that it includes',
  ],
  [
    /^[^']*%(?:dirpath|filename\w*|filedate)\(/i,
    'a diagram knows no path or file here; pass what it needs as an attribute, with subs=attributes',
  ],
]

/** What a diagram asks for and does not get, whichever engine draws it. */
export function findLosses({ language, lines }: Diagram, prepared: readonly SourceLine[]): Fault[] {
  const { another } = chooseDiagram(lines)
  const message = 'a second diagram starts here, and only the first is drawn; give each a file or a block of its own'
  const ignoresPages = prepared.some(({ text }) => /^\s*ignore\s*newpage/i.test(text))
  const losses = (language === 'plantuml' ? LOSSES : []).flatMap(([pattern, message]) => {
    const line = prepared.find(({ text }) => pattern.test(text) && !(ignoresPages && /newpage/i.test(text)))
    return line ? { message, location: line.location } : []
  })
  return another ? [{ message, location: another.location }, ...losses] : losses
}
