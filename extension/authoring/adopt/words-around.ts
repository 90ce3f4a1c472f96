import type { PageName } from '../content/page-reading'
import type { Role } from '../vision/controls/roles-of'

/** The English nouns that say what a name is, and how such a thing may look. */
const NOUNS: { noun: string; roles: Role[] }[] = [
  { noun: 'button', roles: ['button'] },
  { noun: 'check ?box|radio button|toggle|switch', roles: ['checkBox'] },
  { noun: 'field|(?:text|input|combo|search) ?box|drop-?down|input', roles: ['field'] },
  { noun: 'tab|column', roles: ['inRow'] },
  { noun: 'menu item|entry|sidebar', roles: ['inList'] },
  { noun: 'menu', roles: ['inList', 'inRow'] },
  { noun: 'dialog|dialogue|window|page|screen|section|panel|pane|wizard|form|heading|title', roles: ['title'] },
]
/** A name after one of these is something that the reader works, and no emphasis. */
const ACTION =
  /\b(?:click|select|choose|press|tap|hit|open|check|tick|toggle|enable|disable|under|go to|navigate to)(?:s|ed|ing)?(?: on)?(?: the)?\W*$/i
/** A name after one of these is something to click. "Open" and "go to" may also name the page that this leads to. */
const CLICK = /\b(?:click|select|cho?os|press|tap|hit)(?:e|e?s|[pt]?(?:ed|ing))?(?: on)?(?: the)?\W*$/i

export type Wording = Pick<PageName, 'text' | 'form' | 'sentence'>

/** How a name's control may look, if its sentence says what it is, as in "the *Modules* tab" or "the tab *Modules*". */
export function rolesCalledFor({ form, sentence: { before, after } }: Wording): Role[] | undefined {
  const follows = NOUNS.find(
    ({ noun }) => new RegExp(`^\\W{0,2} ?(?:${noun})s?\\b`, 'i').test(after) && !/^\s*[:.,;]/.test(after),
  )
  const precedes = NOUNS.find(({ noun }) => new RegExp(`\\b(?:${noun}) \\W?$`, 'i').test(before))
  return (follows ?? precedes)?.roles ?? (form === 'button' ? ['button'] : undefined)
}

/** Whether its sentence calls a name a button or an entry of a menu. */
function isSaidToBeWorked({ sentence }: Wording): boolean {
  return /^\W{0,2} ?(?:button|menu item|entry)\b/i.test(sentence.after) && !/^\s*[:.,;]/.test(sentence.after)
}

/** Whether its sentence says to click a name, or the menu path that it is a level of. */
export function isSaidToBeClicked(name: Wording & Pick<PageName, 'path'>): boolean {
  const { sentence, form, path } = name
  if (rolesCalledFor(name)?.includes('title')) return false
  const earlier = path?.levels.slice(0, path.position) ?? []
  const lead = earlier.reduceRight((text, level) => text.slice(0, text.lastIndexOf(level)), sentence.before)
  return form === 'button' || isSaidToBeWorked(name) || CLICK.test(lead)
}

/** A paragraph is a step only if it says to work the name. */
export function isInStep(name: Wording & Pick<PageName, 'isInListItem'>): boolean {
  return name.isInListItem || name.form === 'button' || ACTION.test(name.sentence.before) || isSaidToBeWorked(name)
}

/** Bold text with no capital, in the middle of a sentence that does not say to work it, as in "you *must* save". */
export function mayBeEmphasis(name: Wording): boolean {
  const { text, form, sentence } = name
  const isInProse = form === 'bold' && /\p{L}/u.test(sentence.before)
  return isInProse && !/\p{Lu}/u.test(text) && !ACTION.test(sentence.before) && !rolesCalledFor(name)
}
