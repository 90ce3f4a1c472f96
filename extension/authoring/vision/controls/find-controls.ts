import type { Box } from '../../../base/geometry/types'
import { BoxFinder } from '../box-finder'
import { foldText, slipsBetween } from '../ocr/compare-text'
import { ScreenText } from '../ocr/screen-text'
import type { Pixels } from '../pixels'
import { estimateLength } from './estimate-length'
import { growLabel } from './grow-label'

/** A line is read only if it is this many times as long as the label is estimated to be. Fonts differ that much. */
const LENGTH_RATIO = { min: 0.62, max: 1.4 }
/** A line may also be this many times as long as the label in capitals, because some styles show labels that way. */
const MAX_CAPITALS_RATIO = 1.15
/** A line may be this many line heights longer still, because it may include an icon or a colon. */
const ROOM_FOR_AN_ICON = 1.2
/** Reading stops after this many line heights of text, which is about 4 s. Only a screen full of labels needs more. */
const MAX_EFFORT = 1200
/** In a label with fewer letters than this, an extra letter at the end makes another word, such as a plural. */
const SHORT_LABEL_LETTERS = 12

/** Matches a count or shortcut in brackets, a star or a footnote sign at the end of a line. */
const SUFFIX = /\s*[(（][^)）]{1,8}[)）]\W*$|\s*[*\p{No}].{0,2}$/u
/** Matches the single character that the model reads for an icon before or after a label. */
const ICON_AS_LETTER = /^(?:\p{sc=Han}|\w(?=\s?\p{Lu}\p{Ll}))\s*|(?<=[a-z])\s*\p{sc=Han}$|\s[vVxX]$/gu

/** The box of a control, or the reason why there is none. `crowded` means that there was too much text to read. */
export type Sighting = Box | 'absent' | 'repeated' | 'crowded'

/** For each label, the control that has it as its whole text. */
export async function findControls(image: Pixels, labels: readonly string[]): Promise<Map<string, Sighting>> {
  const text = await ScreenText.of(image)
  const sightings = new Map<string, Sighting>()
  let finder: BoxFinder | undefined
  for (const label of new Set(labels)) {
    const found = await findLabel(text, label)
    sightings.set(
      label,
      typeof found === 'string' ? found : growLabel(found, text.lines, (finder ??= new BoxFinder(image))),
    )
  }
  return sightings
}

async function findLabel(text: ScreenText, label: string): Promise<Sighting> {
  const lengths = [label, label.toUpperCase()].map(estimateLength)
  const least = Math.min(...lengths)
  const most = Math.max(...lengths)
  const minLength = LENGTH_RATIO.min * least
  const maxLength = Math.max(LENGTH_RATIO.max * least, MAX_CAPITALS_RATIO * most) + ROOM_FOR_AN_ICON
  const matches: { line: Box; slips: number }[] = []
  // A single character cannot be told from an icon, so it is not looked for.
  for (const line of foldText(label).length > 1 ? text.lines : []) {
    const length = line.width / line.height
    if (length < minLength || length > maxLength) continue
    if (text.effort > MAX_EFFORT && !text.isRead(line)) return 'crowded'
    const slips = Math.min(...formsOf(await text.read(line)).map((form) => slipsOf(form, label)))
    if (slips < Infinity) matches.push({ line, slips })
  }
  const [best, next] = matches.sort((a, b) => a.slips - b.slips)
  return !best ? 'absent' : next?.slips === best.slips ? 'repeated' : best.line
}

/** How many letters of `label` were misread. It is infinite if `read` is another text. */
function slipsOf(read: string, label: string): number {
  const one = foldText(read)
  const other = foldText(label)
  const differsAtEnd = one !== other && (one.startsWith(other) || other.startsWith(one))
  const isOtherWord = differsAtEnd && other.length < SHORT_LABEL_LETTERS
  return isOtherWord ? Infinity : (slipsBetween(read, label) ?? Infinity)
}

/** The text as it was read, then without its suffix, and then also without its icons. */
function formsOf(read: string): string[] {
  const bare = read.replace(SUFFIX, '')
  return [read, bare, bare.replace(ICON_AS_LETTER, '')]
}
