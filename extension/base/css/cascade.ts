import { findAncestor, type Element } from '../html/markup'
import { parseCss } from '../parsers'
import { asDeclaration, declarationsOf, type Declaration } from './declarations'
import type { CssNode } from './parse-css'

/** What a part of a selector adds to its weight. A `style` attribute outweighs any rule, and `!important` all else. */
const WEIGHTS: Readonly<Partial<Record<string, number>>> = {
  TypeSelector: 1,
  ClassSelector: 1e3,
  PseudoClassSelector: 1e3,
  IdSelector: 1e6,
}
const OWN_WEIGHT = 1e9
const IMPORTANT_WEIGHT = 1e10

interface Rule {
  selector: CssNode[]
  weight: number
  declarations: Declaration[]
}

/**
 * Tells what a drawing's style sheets and `style` attributes declare for an element. It knows selectors of names,
 * classes and IDs, inside each other. Any other matches nothing, and so does a rule under `@media`.
 */
export class Cascade {
  private readonly rules: Rule[]

  constructor(sheets: readonly string[]) {
    this.rules = sheets.flatMap(rulesOf)
  }

  /** By property. Nothing is inherited. */
  declaredFor(element: Element): Map<string, string> {
    return new Map(this.winnersFor(element).map(({ property, value }) => [property, value]))
  }

  /** The one declaration that holds for each property. */
  winnersFor(element: Element): Declaration[] {
    const own = { weight: OWN_WEIGHT, declarations: declarationsOf(element.tag.getText('style')) }
    const weighed = [...this.rules.filter(({ selector }) => matches(element, selector)), own].flatMap(
      ({ weight, declarations }) =>
        declarations.map((it) => ({ ...it, weight: weight + (it.isImportant ? IMPORTANT_WEIGHT : 0) })),
    )
    return [...new Map(weighed.sort((a, b) => a.weight - b.weight).map((it) => [it.property, it])).values()]
  }
}

function rulesOf(css: string): Rule[] {
  const sheet = parseCss(css, { parseValue: false })
  return (sheet.type === 'StyleSheet' ? sheet.children.toArray() : []).flatMap((rule) => {
    if (rule.type !== 'Rule' || rule.prelude.type !== 'SelectorList') return []
    const declarations = rule.block.children.toArray().flatMap((node) => asDeclaration(node) ?? [])
    return rule.prelude.children.toArray().map((node) => {
      const selector = node.type === 'Selector' ? node.children.toArray() : [node]
      return { selector, declarations, weight: selector.reduce((sum, { type }) => sum + (WEIGHTS[type] ?? 0), 0) }
    })
  })
}

function matches(element: Element, selector: readonly CssNode[]): boolean {
  const last = selector.findLastIndex(({ type }) => type === 'Combinator')
  if (!selector.slice(last + 1).every((part) => fits(element, part))) return false
  const combinator = selector[last]
  if (combinator?.type !== 'Combinator') return true
  const matchesRest = (outer: Element) => matches(outer, selector.slice(0, last))
  if (combinator.name === '>') return element.parent !== undefined && matchesRest(element.parent)
  return combinator.name === ' ' && findAncestor(element, matchesRest) !== undefined
}

function fits({ name, tag, parent }: Element, part: CssNode): boolean {
  switch (part.type) {
    case 'TypeSelector':
      return part.name === '*' || part.name.toLowerCase() === name
    case 'ClassSelector':
      return tag.hasClass(part.name)
    case 'IdSelector':
      return tag.getText('id') === part.name
    case 'PseudoClassSelector':
      return part.name === 'root' && !parent
    default:
      return false
  }
}
