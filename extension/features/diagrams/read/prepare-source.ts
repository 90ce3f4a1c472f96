import { posix } from 'node:path'
import type { Diagram, FindText, SourceLine } from '../../../model/diagram'
import { ContentError, faultOf, type Fault } from '../../../model/fault'
import { ENGINES } from '../engines/engines'
import { checkEncoding } from './check-encoding'
import { MAX_SOURCE_BYTES, type ExpansionSources } from './expand-includes'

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

function assemble(diagram: Diagram, sources: ExpansionSources): SourceLine[] {
  const { language, lines, fault } = diagram
  if (fault !== undefined) throw new ContentError(fault)
  if (lines.reduce((sum, { text }) => sum + Buffer.byteLength(text) + 1, 0) > MAX_SOURCE_BYTES) {
    throw new ContentError('its source is over 1 MB; split it up')
  }
  if (lines.every(({ text }) => !text.trim())) throw new ContentError('it is empty; write its source, or remove it')
  checkEncoding(lines)
  return ENGINES[language].prepare(diagram, sources)
}
