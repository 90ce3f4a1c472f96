import { quote } from '../../../base/text/phrases'
import type { SourceLine } from '../../../model/diagram'
import { ContentError } from '../../../model/fault'
import {
  inStandardLibrary,
  openInclude,
  selectDiagram,
  selectSub,
  type Included,
  type IncludeSources,
} from './open-include'

export const MAX_SOURCE_BYTES = 1024 * 1024
export const MAX_INCLUDES = 2000
/** No path or URL is longer, and the patterns below are slow on what is. */
const MAX_DIRECTIVE_LENGTH = 2000

const INCLUDE = /^\s*!(include(?:_once|_many|url|sub)?)\s+(.+?)(?:\s+(?:'|\/'|#).*)?\s*$/
const THEME_FROM = /^\s*!theme\s+(\S+)\s+from\s+(?:<(C4\/themes)>|([^<\s].*?)\/?)\s*$/i
const OPENS_BODY = /^\s*!(?:(?:unquoted\s+|final\s+)*(?:procedure|function)\b(?!.*!return)|definelong|while|foreach)/
const ENDS_BODY = /^\s*!end\s*(?:procedure|function|definelong|while|for)/
const PROBE = 'include¤ '

export interface ExpansionSources extends IncludeSources {
  /** What PlantUML's preprocessor makes of these lines. Undefined if it has not been asked yet, or could not tell. */
  preprocess(lines: string[]): string[] | undefined
}

/** A diagram or a theme may start with facts about itself, between two lines of three dashes. */
export function withoutHeader(lines: readonly SourceLine[]): readonly SourceLine[] {
  if (lines[0]?.text !== '---') return lines
  return lines.slice(lines.findIndex(({ text }, index) => index > 0 && text === '---') + 1)
}

function includeTheme(_: string, name: string, library: string | undefined, folder: string): string {
  const file = `puml-theme-${name}`
  return library ? `!include <${library}/${file}>` : `!include ${folder}${folder.endsWith('$') ? '' : '/'}${file}.puml`
}

/** Puts each included file in place of its directive, so that PlantUML never looks for one. Throws a `ContentError`. */
export function expandIncludes(source: readonly SourceLine[], sources: ExpansionSources): SourceLine[] {
  const output: SourceLine[] = []
  const seen = new Map<object | string, Set<string>>()
  /** How many conditions, and how many procedures or loops, are open. */
  const depths = { condition: 0, body: 0 }
  let [bytes, includeCount] = [0, 0]

  function expand(lines: readonly SourceLine[], chain: readonly Included[]): void {
    let isInComment = false
    for (const line of lines) {
      const text = isInComment || line.text.length >= MAX_DIRECTIVE_LENGTH ? '' : line.text
      if (/^\s*\/'/.test(line.text) || isInComment) isInComment = !line.text.includes("'/")
      bytes += Buffer.byteLength(line.text) + 1
      if (bytes > MAX_SOURCE_BYTES) throw new ContentError('with its includes, its source is over 1 MB; split it up')
      depths.condition += Number(/^\s*!if/.test(text)) - Number(/^\s*!endif/.test(text))
      depths.body += Number(OPENS_BODY.test(text)) - Number(ENDS_BODY.test(text))
      const [, directive, typed = ''] = INCLUDE.exec(text.replace(THEME_FROM, includeTheme)) ?? []
      const argument = directive && evaluate(typed, line)
      if (!directive) output.push(line)
      else if (argument) include(directive, argument, line, chain)
    }
  }

  /** Only PlantUML knows a variable's value, and whether a condition holds. Undefined if the include is passed over. */
  function evaluate(typed: string, { location }: SourceLine): string | undefined {
    const mayHoldVariable = () =>
      !typed.startsWith('<') &&
      !sources.findText(typed.replace(/!.*/, ''), location.file) &&
      (/%\w+\(/.test(typed) ||
        output.some(({ text }) =>
          typed.includes(/^\s*!(?:define\s+|global\s+)?(\$?\w+)(?:\s*\??=|(?<=define\s+\w+))/.exec(text)?.[1] ?? '\n'),
        ))
    if (depths.body > 0 || (depths.condition <= 0 && !mayHoldVariable())) return typed
    // The family of a resource ID is no variable.
    const probe = PROBE + typed.replace(/(?<=\b(?:partial|example|attachment|image))\$/, '¤')
    const answer = sources.preprocess([...output.map(({ text }) => text), probe])
    if (!answer) return typed
    return answer
      .find((text) => text.startsWith(PROBE))
      ?.slice(PROBE.length)
      .replace('¤', '$')
      .trim()
  }

  function include(directive: string, argument: string, line: SourceLine, chain: readonly Included[]): void {
    const library = inStandardLibrary(argument, line, sources)
    if (library) {
      output.push({ ...line, text: `!include ${library}` })
      return
    }
    if (++includeCount > MAX_INCLUDES) throw new ContentError(`it has over ${MAX_INCLUDES} includes; split it up`)
    const included = openInclude(argument, line.location, chain.at(-1), sources)
    if (!included) return
    const { identity, selector } = included
    const selectors = seen.get(identity) ?? new Set()
    if (chain.some((outer) => outer.identity === identity && outer.selector === selector)) {
      const names = [...chain, included].map(({ name }) => name).join(' includes ')
      throw new ContentError(`its includes go round in a circle (${names}); remove one of them`, line.location)
    }
    if (selectors.has(selector) && directive === 'include_once') return
    seen.set(identity, selectors.add(selector))
    const chosen = directive === 'includesub' ? selectSub(included) : selectDiagram(included)
    if (!chosen)
      throw new ContentError(
        `${included.name} has no part ${quote(selector)}; correct what follows the "!"`,
        line.location,
      )
    expand(withoutHeader(chosen), [...chain, included])
  }

  expand(source, [])
  return output
}
