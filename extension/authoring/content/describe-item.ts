import { asTyped } from '../../base/asciidoctor/undo-substitutions'
import { Markup, textOf, type Element } from '../../base/html/markup'
import { nameFrom } from './name-from'
import type { Item } from './page-reading'

const CONTROL_CLASSES = ['button', 'menuitem', 'menuref']
/** A cell that only numbers its row. */
const NUMBER = /^\W*\d{1,4}\W*$/
/** A few words that the rest explains, as in "Name: …" or "(2) Tool bar - …". */
const LEAD = /^(?:\W*\d+\W+)?((?:\S+ ){0,3}?\S+?)(?::| [-–—]) /u
const FEW_WORDS = /^(?:\W*\d+\W+)?(?:(?:the|an?) )?(?:\S+ ){0,2}\S+ ?$/iu

/** From the HTML of an item's texts: its own, or a term and its description, or the cells of a row. */
export function describeItem(htmls: readonly string[]): Pick<Item, 'text' | 'name' | 'controls'> {
  const texts = htmls.map((html) => new Markup(html))
  const plain = texts
    .map(toPlain)
    .filter((text, index) => text && (index > 0 || texts.length < 2 || !NUMBER.test(text)))
  const main = texts.find((text) => /\p{L}/u.test(toPlain(text))) ?? new Markup('')
  const words = toPlain(main)
  const controls = [...new Set(texts.flatMap(controlsIn))]
  const clause = words.replace(/[.,;(] ?(?<=\p{L}..?)(?=\s|$|\d).*/su, '')
  // The first words of a sentence make a poor name.
  const name = [LEAD.exec(words)?.[1], ...controlsIn(main), FEW_WORDS.test(clause) ? clause : '', ...controls]
  return {
    text: plain.join(' · '),
    name: name.map((text) => nameFrom(text ?? '')).find(Boolean),
    controls,
  }
}

function controlsIn({ elements }: Markup): string[] {
  const isControl = ({ name, tag }: Element) =>
    name === 'strong' || (name === 'b' && CONTROL_CLASSES.some((className) => tag.hasClass(className)))
  return elements
    .filter(isControl)
    .map(toPlain)
    .filter((text) => /\p{L}/u.test(text))
}

function toPlain(parent: Pick<Element, 'children'>): string {
  const text = textOf(parent, ({ tag }) => (tag.hasClass('caret') ? '›' : undefined))
  return asTyped(text).replace(/\s+/g, ' ').trim()
}
