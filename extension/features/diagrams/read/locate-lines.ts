import type { Inclusion } from '../../../base/asciidoctor/opal/includes'
import type { Location } from '../../../base/text/location'
import type { SourceLine } from '../../../model/diagram'
import { toLines } from './open-include'

/**
 * The lines of a block, each with its true place. Those that repeat one of the page's `inclusions` are that file's,
 * which is where its own `!include` directives start from, and where its errors are.
 */
export function locateLines(text: string, start: Location, inclusions: readonly Inclusion[]): SourceLine[] {
  const own = text.split('\n')
  const candidates = inclusions
    .map((inclusion) => toLines(inclusion.text.replace(/^\uFEFF|\r?\n$/g, ''), inclusion.start))
    .reverse()
  const lines: SourceLine[] = []
  for (let line = start.line ?? 1; lines.length < own.length; line++) {
    const isNext = (included: SourceLine[]) =>
      included.every((other, index) => other.text.trimEnd() === own[lines.length + index]?.trimEnd())
    for (const next of candidates.find(isNext) ?? toLines(own[lines.length] ?? '', { ...start, line })) lines.push(next)
  }
  return lines
}
