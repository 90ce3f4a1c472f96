import type { SourceLine } from '../../../model/diagram'

const CALLOUTS = /\s(?:(?:\/?'|\/[/*]|#|%%|;;?) ?)?((?:<(?:\d{1,3}|\.)> ?)+)(?:'\/|\*\/)?\s*$/
/** How much of a line's end is searched, since the pattern is slow on a long one. */
const CALLOUT_REACH = 200

/** A callout may stand behind the comment mark of any of the languages. */
export function takeCallouts(lines: readonly SourceLine[]): SourceLine[] {
  let automatic = 0
  return lines.map((line) => {
    const match = line.text.includes('>') && CALLOUTS.exec(line.text.slice(-CALLOUT_REACH))
    if (!match) return line
    const callouts = (match[1]?.match(/\d+|\./g) ?? []).map((number) => (number === '.' ? ++automatic : Number(number)))
    return { ...line, text: line.text.slice(0, -match[0].length).trimEnd(), callouts }
  })
}
