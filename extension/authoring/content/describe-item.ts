import { undoSubstitutions } from '../../base/asciidoctor/undo-substitutions'
import { nameFrom } from './name-from'
import type { Item } from './page-reading'

const CONTROL = /<strong\b[^>]*>(.*?)<\/strong>|<b class="(?:button|menuitem|menuref)">(.*?)<\/b>/gs
/** A cell that only numbers its row. */
const NUMBER = /^\W*\d{1,4}\W*$/
/** A few words that the rest explains, as in "Name: …" or "(2) Tool bar - …". */
const LEAD = /^(?:\W*\d+\W+)?((?:\S+ ){0,3}?\S+?)(?::| [-–—]) /u

/** From the HTML of an item's texts: its own, or a term and its description, or the cells of a row. */
export function describeItem(texts: readonly string[]): Pick<Item, 'text' | 'name' | 'controls'> {
  const plain = texts
    .map(toPlain)
    .filter((text, index) => text && (index > 0 || texts.length < 2 || !NUMBER.test(text)))
  const [main = ''] = texts.filter((html) => /\p{L}/u.test(toPlain(html)))
  const words = toPlain(main)
  const name = [LEAD.exec(words)?.[1], ...controlsIn(main), words.replace(/[.,;(] ?(?<=\p{L}..?)(?=\s|$|\d).*/su, '')]
  return {
    text: plain.join(' · '),
    name: name.map((text) => nameFrom(text ?? '')).find(Boolean),
    controls: [...new Set(texts.flatMap(controlsIn))],
  }
}

function controlsIn(html: string): string[] {
  return Array.from(html.matchAll(CONTROL), ([, bold, control]) => toPlain(bold ?? control ?? '')).filter((text) =>
    /\p{L}/u.test(text),
  )
}

function toPlain(html: string): string {
  const text = html.replace(/<([bi]) class="[^"]*caret">.*?<\/\1>/g, '›').replace(/<!--.*?-->|<[^>]*>/gs, '')
  return undoSubstitutions(text).replace(/\s+/g, ' ').trim()
}
