import type { Drawing } from '../../model/diagram'
import { plainLabel } from './find-sequence'
import { textOf, type Part } from './part'
import type { Stroke } from './read-geometry'

type Source = NonNullable<Drawing['source']>

interface Lookups {
  strokes: readonly Stroke[]
  parts: readonly Part[]
  byName(name: string): Part[]
  between(from: string, to: string): Part[]
  byText(text: string): Part[]
}

const END = String.raw`("[^"]+"|[\p{L}\p{N}_.@]+)`
const MESSAGE = new RegExp(
  String.raw`^\s*&?\s*${END}\s*(?:[ox](?=[<-]))?([<\\/]*)-+(?:\[[^\]]*\])?-*[>\\/]*(?:[ox](?=\s))?\s*${END}[^:]*(?::(.*))?$`,
  'u',
)
const DECLARATION = /^\s*(?:create\s+)?[a-z]+\s+("[^"]*"|\S+)(?:\s+as\s+("[^"]*"|\S+))?/i
/** An activity's step, a condition, a branch of a mind map, a divider, what follows a colon, a quoted text, the line. */
const LABELS = [
  /^\s*(?:#\w+)?:(.*?);?\s*(?:<<.*>>)?$/,
  /^\s*(?:else ?|repeat )?(?:if|while|switch|case)\s*\((.*?)\)/,
  /^\s*[*+-]+[_<>]?(?:\[#\w+\])?\s+(.*)/,
  /==(.*)==/,
  /:(.+)/,
  /"(.+?)"/,
  /^\s*(?:return|title|alt|else|opt|loop|group)\s+(.*)/,
  /^\s*[-+#~]?(.+)/,
]

/** What one line of a diagram's source draws. */
export function partsOfLine(finder: Lookups, { language, lines }: Source, index: number): Part[] {
  const texts = lines.map(({ text }) => text)
  if (language === 'graphviz') return nthOfEqual(texts, index, (line) => graphvizParts(finder, line))
  // A line that draws an edge may also be the first to mention its ends.
  const marked = finder.parts.filter(({ lineIndex }) => lineIndex === index)
  if (marked.length > 0) return marked.some(({ edge }) => edge) ? marked.filter(({ edge }) => edge) : marked
  return nthOfEqual(texts, index, (line) => plantUmlParts(finder, line))
}

/** Where several lines fit the same parts, such as a repeated message, each takes its own in turn. */
function nthOfEqual(lines: readonly string[], index: number, find: (line: string) => Part[]): Part[] {
  const parts = find(lines[index] ?? '')
  if (parts.length < 2) return parts
  const fitsAll = (line: string) => {
    const others = find(line)
    return (
      others.length === parts.length &&
      others.every((other, position) => other.strokes[0] === parts[position]?.strokes[0])
    )
  }
  const rivals = lines.flatMap((line, position) => (fitsAll(line) ? [position] : []))
  return rivals.length === parts.length ? parts.slice(rivals.indexOf(index)).slice(0, 1) : parts
}

function plantUmlParts(finder: Lookups, line: string): Part[] {
  const [, left, backwards, right, label] = MESSAGE.exec(line) ?? []
  if (left !== undefined && right !== undefined) {
    const [from = '', to = ''] = (backwards ? [right, left] : [left, right]).map(plainLabel)
    const messages = finder.between(from, to)
    const wanted = plainLabel(label ?? '')
    // With autonumber, a number comes before the label.
    const labelled = messages.filter(({ strokes }) =>
      [textOf(strokes), textOf(strokes).replace(/^\S+ ?/, '')].includes(wanted),
    )
    if (messages.length > 0) return labelled.length > 0 ? labelled : messages
  }
  if (/^\s*(?:start|stop|end)\s*$/.test(line)) return terminals(finder, line.includes('start'))
  const declared =
    DECLARATION.exec(line)
      ?.slice(1)
      .filter(Boolean)
      .flatMap((name) => finder.byName(plainLabel(name))) ?? []
  if (declared.length > 0) return declared.slice(0, 1)
  const labels = LABELS.map((pattern) => plainLabel(pattern.exec(line)?.[1] ?? '')).filter(Boolean)
  return labels.map((text) => finder.byText(text)).find(({ length }) => length > 0) ?? []
}

/** An activity starts at a lone dot, and stops at a dot in a ring. */
function terminals({ strokes }: Lookups, isStart: boolean): Part[] {
  const dots = strokes.filter(({ path }) => /circle|ellipse/.test(path.at(-1)?.localName ?? ''))
  const rings = dots.slice(1).filter(({ box }, index) => box.width >= (dots[index]?.box.width ?? 0))
  return (isStart ? dots.slice(0, 1) : rings).map((stroke) => ({ names: [], strokes: [stroke] }))
}

function graphvizParts(finder: Lookups, line: string): Part[] {
  const tokens = line.match(/"(?:[^"\\]|\\.)*"|->|--|[[\]{};=:]|[\p{L}\p{N}_.]+/gu) ?? []
  // Each statement is a chain of sets of nodes: `a -> {b c} -> d`.
  const statements: string[][][] = [[[]]]
  let isInAttributes = false
  for (const [index, token] of tokens.entries()) {
    if (token === '[' || token === ']') isInAttributes = token === '['
    else if (
      isInAttributes ||
      /^[{}=:]$/.test(token) ||
      /^[=:]$/.test(tokens[index - 1] ?? '') ||
      tokens[index + 1] === '='
    )
      continue
    else if (token === ';') statements.push([[]])
    else if (token === '->' || token === '--') statements.at(-1)?.push([])
    else
      statements
        .at(-1)
        ?.at(-1)
        ?.push(
          token
            .replace(/^"(.*)"$/s, '$1')
            .replaceAll('\\"', '"')
            .normalize(),
        )
  }
  return statements.flatMap((chain) =>
    chain.length === 1
      ? chain.flat().flatMap((name) => finder.parts.filter(({ names }) => names[0] === name))
      : chain
          .slice(1)
          .flatMap((heads, index) =>
            (chain[index] ?? []).flatMap((tail) => heads.flatMap((head) => finder.between(tail, head))),
          ),
  )
}
