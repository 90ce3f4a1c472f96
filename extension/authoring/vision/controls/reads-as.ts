import { distance } from 'fastest-levenshtein'
import { foldText, haveOtherNumbers } from '../ocr/compare-text'
import type { IconEnds } from './ends-of-line'

/** Matches a count or shortcut in brackets, a star or a footnote sign at the end of a line. */
const SUFFIX = /\s*[(（][^)）]{1,8}[)）]\W*$|\s*[*\p{No}].{0,2}$/u
/** These match the single character that the model reads for an icon before a label: a sign, or a letter. */
const ICON_BEFORE = { sign: /^[\p{sc=Han}\p{No}](?=\s*[a-zA-Z])\s*/u, letter: /^\w(?=\s?\p{Lu}\p{Ll})\s*/u }
/** These match the same after a label, where it is most often the arrow of a menu or the cross of a tab. */
const ICON_AFTER = { sign: /(?<=[a-zA-Z])\s*\p{sc=Han}$/u, letter: /\s[vVxX]$|(?<=\p{Ll})[VX]$/u }
/** Matches a bracket right after a word, as in `max(size)`, which is not the label "maxSize". "Group(s)" is a label. */
const CODE = /^\p{L}+\((?!s\))/u
/** Matches the signs that make another word or number, as in "C++", "-10" and "1.0". Others are only punctuation. */
const TELLING_SIGNS = /(?<=(?<!\p{L})\p{L})[+#]+(?![\p{N}])|(?<![\p{L}\p{N}]\s*)[+-](?=\d)|(?<=\d)[.,](?=\d)/gu
/** A reading is worth a second look if it differs from the label by one letter, and one more for each this many. */
const LETTERS_PER_DOUBT = 6
/** It is also worth one if it has dropped narrow letters, and has kept at least this share of the label's. */
const MIN_KEPT_SHARE = 0.5

const ANY_END: IconEnds = { before: true, after: true }

/** Whether a reading is the label, letter for letter. Only what stands beside a label, such as an icon, may be more. */
export function readsAs(reading: string, label: string, icons = ANY_END): boolean {
  const folded = foldText(label)
  return formsOf(reading, icons).some(
    (form) =>
      foldText(form) === folded &&
      !haveOtherNumbers(form, label) &&
      signsOf(form) === signsOf(label) &&
      (!CODE.test(form) || label.includes('(')),
  )
}

/** Whether a reading is so near to the label that the model may have slipped. */
export function nearlyReadsAs(reading: string, label: string): boolean {
  const folded = foldText(label)
  const doubt = 1 + Math.floor(folded.length / LETTERS_PER_DOUBT)
  return formsOf(reading, ANY_END).some((form) => distance(foldText(form), folded) <= doubt)
}

/** Whether a reading is the label with many letters missing. The quick first look at a narrow font gives that. */
export function isSketchOf(reading: string, label: string): boolean {
  const [sketch, whole] = [foldText(reading), foldText(label)]
  const dropped = whole.length - sketch.length
  const doubt = Math.floor(whole.length / LETTERS_PER_DOUBT)
  return dropped > 0 && sketch.length >= MIN_KEPT_SHARE * whole.length && distance(sketch, whole) <= dropped + doubt
}

function signsOf(text: string): string {
  return (text.normalize('NFKC').replaceAll('−', '-').match(TELLING_SIGNS) ?? []).join('').replaceAll(',', '.')
}

function formsOf(reading: string, icons: IconEnds): string[] {
  const without = (form: string, { sign, letter }: typeof ICON_BEFORE, mayBeIcon: boolean) => [
    form,
    form.replace(sign, ''),
    ...(mayBeIcon ? [form.replace(letter, '')] : []),
  ]
  return [reading, reading.replace(SUFFIX, '')]
    .flatMap((form) => without(form, ICON_AFTER, icons.after))
    .flatMap((form) => without(form, ICON_BEFORE, icons.before))
}
