import type { Location } from '../../../base/text/location'
import { quote } from '../../../base/text/phrases'
import type { FindText, SourceLine } from '../../../model/diagram'
import { ContentError } from '../../../model/fault'

const C4_ON_GITHUB =
  /^https?:\/\/raw\.githubusercontent\.com\/[^/]+\/C4-PlantUML\/.*?\/(C4\w*|themes\/puml-theme-\w+)\.puml$/i

export interface IncludeSources {
  findText: FindText
  /** The text at a URL. Undefined while it has not been fetched, which leaves the include out. */
  readUrl(url: string, location: Location): string | undefined
}

export interface Included {
  name: string
  /** The file, or its URL. */
  identity: object | string
  /** What follows a `!`: a diagram's number or ID, or the name of a sub. */
  selector: string
  lines: SourceLine[]
}

export function toLines(text: string, start: Location): SourceLine[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ text: line, location: { ...start, line: (start.line ?? 1) + index } }))
}

export function inStandardLibrary(
  argument: string,
  { location }: SourceLine,
  { findText }: IncludeSources,
): string | undefined {
  if (argument.startsWith('<')) return argument.replace(/\.puml>$/i, '>')
  const isBareC4 = /^C4\w*\.puml$/.test(argument) && !findText(argument, location.file)
  const name = isBareC4 ? argument.slice(0, -'.puml'.length) : C4_ON_GITHUB.exec(argument)?.[1]
  return name && `<C4/${name}>`
}

export function openInclude(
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
export function selectDiagram({ lines, selector }: Included): SourceLine[] | undefined {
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

export function selectSub({ lines, selector }: Included): SourceLine[] | undefined {
  let isInside = false
  const chosen = lines.filter(({ text }) => {
    const [, mark, name] = /^\s*!(startsub|endsub)\s*(\S*)/.exec(text) ?? []
    if (mark) isInside = mark === 'startsub' && name === selector
    return isInside && !mark
  })
  return chosen.length > 0 ? chosen : undefined
}
