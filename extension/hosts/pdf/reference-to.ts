import { Markup, textOf, type Node } from '../../base/html/markup'
import { findFormulas } from '../../base/math/find-formulas'
import { drawFormulas, inlineMacro } from './formulas/formula-macros'
import type { Print } from './painting'

/** The formatting that asciidoctor-pdf reads in a passthrough. */
const FORMATTING = new Set(['code', 'em', 'mark', 'strong', 'sub', 'sup'])
/** Stands where a formula did. */
const CUT = '\0'

/** An `xref` macro with the text of `html`. A formula stands between two macros, since the assembler takes no image in one. */
export function referenceTo(target: string, html: string, print: Print): string {
  if (!html) return `xref:${target}[]`
  const text = new Markup(html)
  const formulas = findFormulas(text)
  const images = drawFormulas(formulas, 'none').flatMap((drawn, index) => {
    const formula = formulas[index]
    if ('fault' in drawn || !formula) return []
    text.replace(formula, CUT)
    return inlineMacro(drawn, false, print)
  })
  const pieces = new Markup(text.toString()).children.map(asPrinted).join('').split(CUT)
  return pieces.map((piece, index) => (piece && `xref:${target}[+++${piece}+++]`) + (images[index] ?? '')).join('')
}

/** Each sign becomes an entity, so that neither the assembler nor a table around it takes one for syntax. */
function asPrinted(node: Node): string {
  if (node.kind !== 'element')
    return textOf({ children: [node] }).replace(
      /[^\p{L}\p{M}\p{N}\p{Cc} .]/gu,
      (sign) => `&#${sign.codePointAt(0) ?? 0};`,
    )
  const pieces = node.children.map(asPrinted).join('').split(CUT)
  return pieces
    .map((piece) => (piece && FORMATTING.has(node.name) ? `<${node.name}>${piece}</${node.name}>` : piece))
    .join(CUT)
}
