import { posix } from 'node:path'
import type { Diagram, FindText, SourceLine } from '../../../model/diagram'
import { ContentError, faultOf, type Fault } from '../../../model/fault'
import { chooseDiagram, withoutDitaaLine } from './choose-diagram'
import { expandIncludes, MAX_SOURCE_BYTES, withoutHeader, type ExpansionSources } from './expand-includes'

const CALLOUTS = /\s(?:(?:\/?'|\/[/*]|#) ?)?((?:<(?:\d{1,3}|\.)> ?)+)(?:'\/|\*\/)?\s*$/
/** How much of a line's end is searched, since the pattern is slow on a long one. */
const CALLOUT_REACH = 200

/** The lines that the engine gets: includes in place, callouts taken off. */
export function prepareSource(diagram: Diagram, sources: ExpansionSources): SourceLine[] | Fault {
  try {
    const lines = assemble(diagram, { ...sources, findText: searching(diagram.includePaths, sources.findText) })
    // PlantUML takes no combining accent in a name, and ditaa would give it a column.
    return lines.map((line) => ({ ...line, text: line.text.normalize() }))
  } catch (error) {
    return faultOf(error, diagram.location)
  }
}

function searching(folders: readonly string[], findText: FindText): FindText {
  return (target, from) =>
    findText(target, from) ??
    folders.map((folder) => findText(folder.endsWith('$') ? folder + target : posix.join(folder, target))).find(Boolean)
}

function assemble({ language, lines, preamble, location, fault }: Diagram, sources: ExpansionSources): SourceLine[] {
  if (fault !== undefined) throw new ContentError(fault)
  if (lines.reduce((sum, { text }) => sum + Buffer.byteLength(text) + 1, 0) > MAX_SOURCE_BYTES) {
    throw new ContentError('its source is over 1 MB; split it up')
  }
  if (lines.every(({ text }) => !text.trim())) throw new ContentError('it is empty; write its source, or remove it')
  checkEncoding(lines)
  const { kind, body } = chooseDiagram(lines)
  if (language === 'ditaa') return withoutDitaaLine(body)
  if (language === 'graphviz') return takeCallouts(body)

  const all = [...preamble.map((text) => ({ text, location })), ...(kind === 'yaml' ? body : withoutHeader(body))]
  const expanded = expandIncludes(all, sources).filter(({ text }) => !/^\s*!(?:start|end)sub\b/.test(text))
  checkEncoding(expanded)
  return [
    { text: `@start${kind}`, location },
    ...joinContinued(takeCallouts(expanded)),
    { text: `@end${kind}`, location: lines.at(-1)?.location ?? location },
  ]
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
