/** `hotspot:` is no macro in the middle of a word, a URL or a resource ID. */
const NAME = String.raw`(?<![\w:/@$.=#\\-])hotspot:`
const OPENING = String.raw`${NAME}(?=[^\s:[])`
/** What can only be meant as a macro: one with coordinates, also after two colons, or one with no region at all. */
const ATTEMPT = String.raw`${NAME}(?::?\d[^[\s]*,[^[]{1,40})?\[`

/**
 * No pattern can match nested brackets, so this one hands over all text from the first macro on.
 * Asciidoctor itself unescapes a match that starts with a backslash, and then goes on.
 */
export const MACRO_PATTERN = new RegExp(String.raw`\\hotspot:(?=[^\s:[][^[]*\[)|((?:${OPENING}|${ATTEMPT})[\s\S]*)`)

const CANDIDATE = new RegExp(String.raw`\\hotspot:(?=[^\s:[])|${OPENING}`, 'g')
const FIGURE = /(?:^|,)\s*figure\s*=\s*(["']?)([^\s,"'[\]]+)\1\s*$/
/** One word or a point. More after `at` is prose. */
const PLACE = /\sat(?:\s+(?:\S+|[-\d.][^,]*,[^,]*))?\s*$/i
const MAX_TARGET_LENGTH = 100_000

export interface Macro {
  /** The whole macro. */
  source: string
  /** Still as Asciidoctor's substitutions left it. */
  target: string
  text: string
  figure?: string
  /** How many line breaks follow the macro's start. */
  linesAfter: number
}

export function hasMacro(text: string): boolean {
  return new RegExp(OPENING).test(text)
}

/** The start of a macro that `replaceMacros` left in `output`, unless the source escapes it. */
export function findBrokenMacro(source: string, output: string): string | undefined {
  const starts = output.match(new RegExp(ATTEMPT, 'g'))
  return starts?.find((start) => !source.includes(`\\${start}`))
}

/** Replaces each `hotspot:target[text]`. Brackets in the text nest, and `\]` is a lone one. */
export function replaceMacros(
  source: string,
  replace: (macro: Macro) => string,
  { keepsEscapes = false } = {},
): string {
  const closers = pairBrackets(source)
  let linesAfter = countLineBreaks(source)
  let counted = 0
  let output = ''
  let position = 0
  for (const { 0: opening, index: start } of source.matchAll(CANDIDATE)) {
    if (start < position) continue
    const open = source.indexOf('[', start)
    if (open < 0) break
    const close = closers.get(open)
    const target = source.slice(start + opening.length, open)
    if (close === undefined || !isTarget(target)) continue
    output += source.slice(position, start)
    if (opening.startsWith('\\')) {
      position = keepsEscapes ? start : start + 1
      continue
    }
    linesAfter -= countLineBreaks(source.slice(counted, start))
    counted = start
    output += replace({
      source: source.slice(start, close + 1),
      target,
      linesAfter,
      ...readContent(source.slice(open + 1, close)),
    })
    position = close + 1
  }
  return output + source.slice(position)
}

/** Tells a region, even a malformed one, from prose such as "hotspot:foo is explained in [1]". */
function isTarget(target: string): boolean {
  if (target.length > MAX_TARGET_LENGTH || hasMacro(target.replace(/text\(.*\)/s, ''))) return false
  const outsideBrackets = target.replace(/\(.*/s, '').replace(PLACE, '').trim()
  return !/^\p{L}[^\s,+]*\s+\p{L}/u.test(outsideBrackets.replace(/\s*&#8594;\s*/g, '+'))
}

function readContent(content: string): Pick<Macro, 'text' | 'figure'> {
  const figure = FIGURE.exec(content)
  const text = figure ? content.slice(0, figure.index) : content
  // An escaped bracket inside another macro's brackets is that macro's to unescape.
  let depth = 0
  const unescaped = text.replace(/\\?[[\]]/g, (bracket) => {
    if (bracket.length === 2) return depth > 0 ? bracket : bracket.slice(1)
    depth += bracket === '[' ? 1 : -1
    return bracket
  })
  return figure ? { text: unescaped, figure: figure[2] } : { text: unescaped }
}

/** Maps each `[` to its `]`. One that nesting leaves open, as in `[the [ key]`, takes the next `]`. */
function pairBrackets(source: string): Map<number, number> {
  const closers = new Map<number, number>()
  const open: number[] = []
  let sinceLastCloser: number[] = []
  for (const { 0: bracket, index } of source.matchAll(/(?<!\\)[[\]]/g)) {
    if (bracket === '[') {
      open.push(index)
      sinceLastCloser.push(index)
      continue
    }
    for (const opener of [...sinceLastCloser, open.pop() ?? -1]) closers.set(opener, index)
    sinceLastCloser = []
  }
  return closers
}

function countLineBreaks(text: string): number {
  return text.split('\n').length - 1
}
