import { decodeHTML } from 'entities/decode'
import type { Formula } from './formula'

/** A formula, and where it stands in the HTML with its delimiters. */
export type FoundFormula = Formula & { start: number; end: number }

const PIECE = /<!--[^]*?-->|<(\/?)([a-z][\w-]*)([^<>]*)>|[^<]+(?:<(?![a-z/!])[^<]*)*/gi
const VERBATIM = /^(?:pre|code|kbd|script|style|svg|textarea)$/
const VOID = /^(?:br|hr|img|input|col|source|link|meta|wbr)$/

// Asciidoctor leaves no element around inline STEM, only delimiters. The rest is what MathJax finds in plain text.
const FORMULA = new RegExp(
  [
    // The second dollar of "\$5 and \$6" ends no formula: it has a space before it and a word after it.
    String.raw`\\\$(?<asciiMath>(?:(?!\\\$)[^])+)(?:(?<! )\\\$|\\\$(?!\w))`,
    String.raw`\\\((?<inline>(?:\\[^]|[^\\])+?)\\\)`,
    String.raw`^[ \t]*\\\[(?<block>[^]+?)\\\][ \t]*$`,
    String.raw`(?<environment>\\begin\{(?<name>[a-zA-Z]+\*?)\}[^]*?\\end\{\k<name>\})`,
    String.raw`(?<reference>\\(?:eq)?ref\{[^{}]*\})`,
  ].join('|'),
  'gm',
)

/** The formulas in `html`, but for those in code, or under the role `nostem`, `noasciimath` or `nolatexmath`. */
export function findFormulas(html: string): FoundFormula[] {
  const found: FoundFormula[] = []
  /** Each open element with its classes, and those of the elements around it. */
  const open: { name: string; classes: string[] }[] = []
  for (const { 0: piece, 1: slash, 2: name, 3: attributes = '', index } of html.matchAll(PIECE)) {
    const around = open.at(-1)?.classes ?? []
    if (name === undefined) {
      if (!piece.startsWith('<') && piece.includes('\\')) found.push(...findInText(piece, index, around))
    } else if (slash) {
      const depth = open.findLastIndex((element) => element.name === name)
      if (depth >= 0) open.length = depth
    } else if (!VOID.test(name) && !attributes.endsWith('/')) {
      const own = VERBATIM.test(name) ? ['nostem'] : (/\sclass="([^"]*)"/.exec(attributes)?.[1]?.split(' ') ?? [])
      open.push({ name, classes: [...around, ...own] })
    }
  }
  return found
}

function findInText(text: string, offset: number, classes: readonly string[]): FoundFormula[] {
  if (classes.includes('nostem')) return []
  const isInBlock = classes.includes('stemblock') && classes.at(-1) === 'content'
  return Array.from(text.matchAll(FORMULA), ({ 0: whole, groups = {}, index }) => {
    const { asciiMath, inline, block, environment, reference } = groups as Partial<Record<string, string>>
    return {
      source: decodeHTML(asciiMath ?? inline ?? block ?? environment ?? reference ?? ''),
      isAsciiMath: asciiMath !== undefined,
      isBlock: isInBlock || block !== undefined || environment !== undefined,
      start: offset + index,
      end: offset + index + whole.length,
    }
  }).filter(({ isAsciiMath }) => !classes.includes(isAsciiMath ? 'noasciimath' : 'nolatexmath'))
}
