import type { Part, PartLookups } from '../../../../model/part'
import { plainLabel } from '../../../../regions/parts/find-sequence'
import { textOf } from '../../../../regions/parts/part'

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

/** For a line whose drawing PlantUML does not mark. */
export function partsOfLine(finder: PartLookups, line: string): Part[] {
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
function terminals({ strokes }: PartLookups, isStart: boolean): Part[] {
  const dots = strokes.filter(({ path }) => /circle|ellipse/.test(path.at(-1)?.localName ?? ''))
  const rings = dots.slice(1).filter(({ box }, index) => box.width >= (dots[index]?.box.width ?? 0))
  return (isStart ? dots.slice(0, 1) : rings).map((stroke) => ({ names: [], strokes: [stroke] }))
}
