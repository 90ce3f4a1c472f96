import { applyEdits, replacement } from '../../../../base/text/edits'
import { quote } from '../../../../base/text/phrases'
import type { FindText, SourceLine, TextFile } from '../../../../model/diagram'
import { ContentError } from '../../../../model/fault'
import { checkEncoding } from '../../read/check-encoding'
import { MAX_INCLUDES, MAX_SOURCE_BYTES } from '../../read/expand-includes'
import { toLines } from '../../read/open-include'
import { takeCallouts } from '../../read/take-callouts'
import { headingOf } from './files'
import { findImports } from './find-imports'

/** A source and all that it imports, under names that D2 can open. Throws a `ContentError`. */
export function gatherImports(source: readonly SourceLine[], findText: FindText): SourceLine[] {
  const names = new Map<object, string>()
  const imported: SourceLine[][] = []
  let bytes = 0

  function withImports(lines: readonly SourceLine[], chain: readonly object[]): SourceLine[] {
    const text = lines.map((line) => line.text).join('\n')
    bytes += Buffer.byteLength(text)
    if (bytes > MAX_SOURCE_BYTES) throw new ContentError('with its imports, its source is over 1 MB; split it up')
    const edits = findImports(text).flatMap((found) => {
      const line = lines[text.slice(0, found.start).split('\n').length - 1]
      return line ? replacement(found, nameOf(found.target, line, chain)) : []
    })
    const changed = applyEdits(text, edits).split('\n')
    return lines.map((line, index) => ({ ...line, text: changed[index] ?? '' }))
  }

  function nameOf(target: string, { location }: SourceLine, chain: readonly object[]): string {
    const { file, text } = open(target, location)
    if (chain.includes(file))
      throw new ContentError(`its imports go round in a circle, at ${quote(target)}; remove one of them`, location)
    const known = names.get(file)
    if (known) return known
    if (names.size >= MAX_INCLUDES) throw new ContentError(`it has over ${MAX_INCLUDES} imports; split it up`)
    const name = `${/\w*$/.exec(target)?.[0] ?? ''}_${names.size + 1}`
    names.set(file, name)
    const lines = toLines(text, { file, includedFrom: location })
    checkEncoding(lines)
    imported.push([{ text: headingOf(`${name}.d2`), location }, ...withImports(lines, [...chain, file])])
    return name
  }

  function open(target: string, location: SourceLine['location']): TextFile {
    // A block's text may have come from a partial, so its imports are tried from there and from the page.
    const found = ['.d2', '.D2']
      .map((end) => findText(target + end, location.file) ?? findText(target + end))
      .find(Boolean)
    if (found) return found
    const fix = 'give a resource ID, such as @partial$styles, or a path from the file that imports it'
    throw new ContentError(`it imports ${quote(`${target}.d2`)}, which is not among the site's files; ${fix}`, location)
  }

  const main = withImports(source, [])
  return takeCallouts([...main, ...imported.flat()])
}
