import type { Element, Markup } from '../html/markup'
import { decodeHTML } from '../parsers'
import type { Formula } from './formula'

/** A formula, and where it stands in the HTML with its delimiters. */
export type FoundFormula = Formula & { start: number; end: number; parent: Element | undefined }

const VERBATIM = /^(?:pre|code|kbd|script|style|svg|textarea|title|xmp)$/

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

/** The formulas of a page, but for those in code, or under the role `nostem`, `noasciimath` or `nolatexmath`. */
export function findFormulas({ leaves }: Markup): FoundFormula[] {
  return leaves
    .filter(({ kind, content }) => kind === 'text' && content.includes('\\'))
    .flatMap(({ content, start, parent }) => findInText(content, start, parent))
}

/** Those of an element and of all around it, outermost first. */
function classesAround(element: Element | undefined): string[] {
  if (!element) return []
  return [...classesAround(element.parent), ...(VERBATIM.test(element.name) ? ['nostem'] : element.tag.classes)]
}

function findInText(text: string, offset: number, parent: Element | undefined): FoundFormula[] {
  const classes = classesAround(parent)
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
      parent,
    }
  }).filter(({ isAsciiMath }) => !classes.includes(isAsciiMath ? 'noasciimath' : 'nolatexmath'))
}
