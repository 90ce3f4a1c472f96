import type { Location } from '../../../base/text/location'
import { quote } from '../../../base/text/phrases'
import type { FindText, SourceLine } from '../../../model/diagram'
import { ContentError } from '../../../model/fault'

export const MAX_SOURCE_BYTES = 1024 * 1024
const MAX_INCLUDES = 2000
/** No path or URL is longer, and the pattern below is slow on what is. */
const MAX_DIRECTIVE_LENGTH = 2000

const INCLUDE = /^\s*!(include(?:_once|_many|url|sub)?)\s+(.+?)(?:\s+(?:'|\/'|#).*)?\s*$/
const C4_ON_GITHUB = /^https?:\/\/raw\.githubusercontent\.com\/[^/]+\/C4-PlantUML\/.*\/(C4\w*)\.puml$/i

export interface IncludeSources {
  findText: FindText
  /** The text at a URL. Undefined while it has not been fetched, which leaves the include out. */
  readUrl(url: string, location: Location): string | undefined
}

export function toLines(text: string, start: Location): SourceLine[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ text: line, location: { ...start, line: (start.line ?? 1) + index } }))
}

/** Puts each included file in place of its directive, so that PlantUML never looks for one. Throws a `ContentError`. */
export function expandIncludes(source: readonly SourceLine[], sources: IncludeSources): SourceLine[] {
  const output: SourceLine[] = []
  const seen = new Map<object | string, Set<string>>()
  let [bytes, includeCount] = [0, 0]

  function expand(lines: readonly SourceLine[], chain: readonly Included[]): void {
    let isInComment = false
    for (const line of lines) {
      const [, directive, argument = ''] =
        (!isInComment && line.text.length < MAX_DIRECTIVE_LENGTH && INCLUDE.exec(line.text)) || []
      if (/^\s*\/'/.test(line.text) || isInComment) isInComment = !line.text.includes("'/")
      bytes += Buffer.byteLength(line.text) + 1
      if (bytes > MAX_SOURCE_BYTES) throw new ContentError('with its includes, its source is over 1 MB; split it up')
      const library = directive && inStandardLibrary(argument, line, sources)
      if (!directive || library) {
        output.push(library ? { ...line, text: `!include ${library}` } : line)
        continue
      }
      if (++includeCount > MAX_INCLUDES) throw new ContentError(`it has over ${MAX_INCLUDES} includes; split it up`)
      const included = open(argument, line.location, chain.at(-1), sources)
      if (!included) continue
      const { identity, selector } = included
      if (chain.some((outer) => outer.identity === identity && outer.selector === selector)) {
        const names = [...chain, included].map(({ name }) => name).join(' includes ')
        throw new ContentError(`its includes go round in a circle (${names}); remove one of them`, line.location)
      }
      const selectors = seen.get(identity) ?? new Set()
      if (selectors.has(selector) && directive !== 'include_many' && directive !== 'includesub') continue
      seen.set(identity, selectors.add(selector))
      const chosen = directive === 'includesub' ? selectSub(included) : selectDiagram(included)
      if (!chosen)
        throw new ContentError(
          `${included.name} has no part ${quote(selector)}; correct what follows the "!"`,
          line.location,
        )
      expand(chosen, [...chain, included])
    }
  }

  expand(source, [])
  return output
}

interface Included {
  name: string
  /** The file, or its URL. */
  identity: object | string
  /** What follows a `!`: a diagram's number or ID, or the name of a sub. */
  selector: string
  lines: SourceLine[]
}

function inStandardLibrary(
  argument: string,
  { location }: SourceLine,
  { findText }: IncludeSources,
): string | undefined {
  if (argument.startsWith('<')) return argument
  const isBareC4 = /^C4\w*\.puml$/.test(argument) && !findText(argument, location.file)
  const name = isBareC4 ? argument.slice(0, -'.puml'.length) : C4_ON_GITHUB.exec(argument)?.[1]
  return name && `<C4/${name}>`
}

function open(
  argument: string,
  location: Location,
  outer: Included | undefined,
  sources: IncludeSources,
): Included | undefined {
  const [, path = '', selector = ''] = /^(.*?)(?:!([^!/]*))?$/.exec(argument.replaceAll('\\ ', ' ')) ?? []
  const name = path.replace(/^"(.*)"$/, '$1')
  const base = typeof outer?.identity === 'string' ? outer.identity : undefined
  if ((base !== undefined || /^https?:\/\//i.test(name)) && URL.canParse(name, base)) {
    const url = new URL(name, base).href
    const lines = sources
      .readUrl(url, location)
      ?.split(/\r\n?|\n/)
      .map((text) => ({ text, location }))
    return lines && { name, identity: url, selector, lines }
  }
  // A block's text may have come from a partial, so its includes are tried from there and from the page.
  const found = sources.findText(name, location.file) ?? sources.findText(name)
  if (!found) {
    const fix = 'give a resource ID, such as partial$style.puml, or a path from the file that includes it'
    throw new ContentError(`it includes ${quote(name)}, which is not among the site's files; ${fix}`, location)
  }
  return {
    name,
    identity: found.file,
    selector,
    lines: toLines(found.text, { file: found.file, includedFrom: location }),
  }
}

/** A file with `@startuml` in it gives one diagram's lines: the first, unless the selector names another. */
function selectDiagram({ lines, selector }: Included): SourceLine[] | undefined {
  const starts = lines.filter(({ text }) => /^\s*@start/.test(text))
  if (starts.length === 0) return selector ? undefined : lines
  const start = /^\d*$/.test(selector)
    ? starts[Number(selector)]
    : starts.find(({ text }) => text.includes(`(id=${selector})`))
  if (!start) return undefined
  const rest = lines.slice(lines.indexOf(start) + 1)
  const end = rest.findIndex(({ text }) => /^\s*@end/.test(text))
  return end < 0 ? rest : rest.slice(0, end)
}

function selectSub({ lines, selector }: Included): SourceLine[] | undefined {
  let isInside = false
  const chosen = lines.filter(({ text }) => {
    const [, mark, name] = /^\s*!(startsub|endsub)\s*(\S*)/.exec(text) ?? []
    if (mark) isInside = mark === 'startsub' && name === selector
    return isInside && !mark
  })
  return chosen.length > 0 ? chosen : undefined
}
