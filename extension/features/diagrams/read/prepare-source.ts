import type { Location } from '../../../base/text/location'
import type { Diagram, FindText, SourceLine } from '../../../model/diagram'
import { ContentError, faultOf, type Fault } from '../../../model/fault'
import { expandIncludes, MAX_SOURCE_BYTES, type IncludeSources } from './expand-includes'

const TAG = /^\s*@(start|end)([a-z]+)/
const CALLOUTS = /\s(?:(?:\/?'|\/[/*]|#) ?)?((?:<(?:\d{1,3}|\.)> ?)+)(?:'\/|\*\/)?\s*$/
/** How much of a line's end is searched, since the pattern is slow on a long one. */
const CALLOUT_REACH = 200

export interface Preparation {
  /** The lines that the engine gets: includes in place, callouts taken off. */
  prepared: SourceLine[] | Fault
  /** The URLs that `readUrl` had no text for, and that are left out. */
  unread: string[]
}

export function prepareSource(diagram: Diagram, findText: FindText, readUrl: IncludeSources['readUrl']): Preparation {
  const unread: string[] = []
  const readOrNote = (url: string, location: Location) => {
    const text = readUrl(url, location)
    if (text === undefined) unread.push(url)
    return text
  }
  try {
    const lines = assemble(diagram, { findText, readUrl: readOrNote })
    // PlantUML takes no combining accent in a name, and ditaa would give it a column.
    return { prepared: lines.map((line) => ({ ...line, text: line.text.normalize() })), unread }
  } catch (error) {
    return { prepared: faultOf(error, diagram.location), unread }
  }
}

function assemble({ language, lines, preamble, location, fault }: Diagram, sources: IncludeSources): SourceLine[] {
  if (fault !== undefined) throw new ContentError(fault)
  if (lines.reduce((sum, { text }) => sum + Buffer.byteLength(text) + 1, 0) > MAX_SOURCE_BYTES) {
    throw new ContentError('its source is over 1 MB; split it up')
  }
  if (lines.every(({ text }) => !text.trim())) throw new ContentError('it is empty; write its source, or remove it')
  checkEncoding(lines)
  if (language === 'ditaa') return lines.filter(({ text }) => !TAG.test(text))
  if (language === 'graphviz') return takeCallouts(lines)

  // Several files in one block, each with tags of its own, make one diagram.
  const kind = lines.map(({ text }) => TAG.exec(text)?.[2]).find(Boolean) ?? 'uml'
  const body = [
    ...(preamble ? [{ text: `!include ${preamble}`, location }] : []),
    ...lines.filter(({ text }) => !TAG.test(text)),
  ]
  const expanded = expandIncludes(body, sources).filter(({ text }) => !/^\s*!(?:start|end)sub\b/.test(text))
  checkEncoding(expanded)
  return [
    { text: `@start${kind}`, location },
    ...takeCallouts(expanded),
    { text: `@end${kind}`, location: lines.at(-1)?.location ?? location },
  ]
}

function checkEncoding(lines: readonly SourceLine[]): void {
  const garbled = lines.find(({ text }) => text.includes('\uFFFD'))
  if (garbled) throw new ContentError('its source is in neither UTF-8 nor UTF-16; save it as UTF-8', garbled.location)
}

export function takeCallouts(lines: readonly SourceLine[]): SourceLine[] {
  let automatic = 0
  return lines.map((line) => {
    const match = line.text.includes('>') && CALLOUTS.exec(line.text.slice(-CALLOUT_REACH))
    if (!match) return line
    const callouts = (match[1]?.match(/\d+|\./g) ?? []).map((number) => (number === '.' ? ++automatic : Number(number)))
    return { ...line, text: line.text.slice(0, -match[0].length).trimEnd(), callouts }
  })
}
