import type { Box } from '../../../base/geometry/types'
import { BoxFinder } from '../box-finder'
import { foldText, slipsBetween } from '../ocr/compare-text'
import { ScreenText } from '../ocr/screen-text'
import type { Pixels } from '../pixels'
import { growLabel } from './grow-label'

/** The length of a line over what its letters would take. Fonts differ, and a line may have an icon or a colon. */
const [MIN_LENGTH, MAX_LENGTH, ROOM_FOR_AN_ICON] = [0.62, 1.4, 1.2]
/** In line heights. About 4 s of reading, which only a wall of short labels takes. */
const MAX_EFFORT = 1200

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
  const [least, most] = [label, label.toUpperCase()].map(lengthOf).sort((a, b) => a - b) as [number, number]
  const matches: { line: Box; slips: number }[] = []
  for (const line of foldText(label).length > 1 ? text.lines : []) {
    const length = line.width / line.height
    if (length < MIN_LENGTH * least || length > Math.max(MAX_LENGTH * least, 1.15 * most) + ROOM_FOR_AN_ICON) continue
    if (text.effort > MAX_EFFORT && !text.isRead(line)) return 'crowded'
    const slips = Math.min(...formsOf(await text.read(line)).map((form) => slipsOf(form, label)))
    if (slips < Infinity) matches.push({ line, slips })
  }
  const [best, next] = matches.sort((a, b) => a.slips - b.slips)
  return !best ? 'absent' : next?.slips === best.slips ? 'repeated' : best.line
}

/** A letter more at the end of a short label makes another word, such as a plural, rather than a slip. */
function slipsOf(read: string, label: string): number {
  const [one, other] = [foldText(read), foldText(label)]
  const isOtherWord = one !== other && other.length < 12 && (one.startsWith(other) || other.startsWith(one))
  return isOtherWord ? Infinity : (slipsBetween(read, label) ?? Infinity)
}

/** An icon beside a label is read as a letter, and a count, a shortcut or a star after it is no part of the name. */
function formsOf(read: string): string[] {
  const bare = read.replace(/\s*[(（][^)）]{1,8}[)）]\W*$|\s*[*\p{No}].{0,2}$/u, '')
  return [read, bare, bare.replace(/^(?:\p{sc=Han}|\w(?=\s?\p{Lu}\p{Ll}))\s*|(?<=[a-z])\s*\p{sc=Han}$|\s[vVxX]$/gu, '')]
}

/** In heights of its ink, in a common font. */
function lengthOf(label: string): number {
  const widthOf = (letter: string) => {
    if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(letter)) return 0.8
    return /[iljtfrI .,:'/()-]/.test(letter)
      ? 0.29
      : /[mwMW]/.test(letter)
        ? 0.85
        : /\p{Lu}/u.test(letter)
          ? 0.68
          : 0.55
  }
  const height = /[gjpqy(),]/.test(label) ? 0.94 : 0.74
  return Array.from(label, widthOf).reduce((sum, width) => sum + width, 0) / height
}
