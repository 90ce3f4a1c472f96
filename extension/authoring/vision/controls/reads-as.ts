import { distance } from 'fastest-levenshtein'
import { foldText, haveOtherNumbers } from '../ocr/compare-text'

/** Matches a count or shortcut in brackets, a star or a footnote sign at the end of a line. */
const SUFFIX = /\s*[(（][^)）]{1,8}[)）]\W*$|\s*[*\p{No}].{0,2}$/u
/** Matches the single character that the model reads for an icon before a label. */
const ICON_BEFORE = /^(?:[\p{sc=Han}\p{No}](?=\s*[a-zA-Z])|\w(?=\s?\p{Lu}\p{Ll}))\s*/u
/** Matches the same after a label, where it is most often the arrow of a menu or the cross of a tab. */
const ICON_AFTER = /(?<=[a-zA-Z])\s*\p{sc=Han}$|\s[vVxX]$|(?<=\p{Ll})[VX]$/u
/** Matches a bracket right after a word, as in `max(size)`, which is not the label "maxSize". "Group(s)" is a label. */
const CODE = /^\p{L}+\((?!s\))/u
/** A reading is worth a second look if it differs from the label by one letter, and one more for each this many. */
const LETTERS_PER_DOUBT = 6

/** Whether a reading is the label, letter for letter. Only what stands beside a label, such as an icon, may be more. */
export function readsAs(reading: string, label: string): boolean {
  const folded = foldText(label)
  return formsOf(reading).some(
    (form) => foldText(form) === folded && !haveOtherNumbers(form, label) && (!CODE.test(form) || label.includes('(')),
  )
}

/** Whether a reading is so near to the label that the model may have slipped. */
export function nearlyReadsAs(reading: string, label: string): boolean {
  const folded = foldText(label)
  const doubt = 1 + Math.floor(folded.length / LETTERS_PER_DOUBT)
  return formsOf(reading).some((form) => distance(foldText(form), folded) <= doubt)
}

function formsOf(reading: string): string[] {
  const bare = reading.replace(SUFFIX, '')
  return [reading, bare].flatMap((form) => {
    const withoutAfter = form.replace(ICON_AFTER, '')
    return [form, withoutAfter, form.replace(ICON_BEFORE, ''), withoutAfter.replace(ICON_BEFORE, '')]
  })
}
