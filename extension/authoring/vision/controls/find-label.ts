import { unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { foldText } from '../ocr/compare-text'
import type { ScreenText } from '../ocr/screen-text'
import { iconEndsOf } from './ends-of-line'
import { estimateLength } from './estimate-length'
import { findHeads } from './find-heads'
import { isSketchOf, nearlyReadsAs, readsAs } from './reads-as'
import { readUnderPointer } from './read-under-pointer'
import { isPartOfLabel, mayBeOneLabel, stacksOf, type Stack } from './wrapped-lines'

/** A line is read only if it is this many times as long as the label is estimated to be. Fonts differ that much. */
const LENGTH_RATIO = { min: 0.62, max: 1.4 }
/** A line may also be this many times as long as the label in capitals, because some styles show labels that way. */
const MAX_CAPITALS_RATIO = 1.15
/** A line may be this many line heights longer still, because it may include an icon or a colon. */
const ROOM_FOR_AN_ICON = 1.2
/** Reading stops after this many line heights of text, which is about 10 s. Only a page of print needs more. */
const MAX_EFFORT = 3000

/** A place where an image shows a label. */
export interface ShownLabel {
  box: Box
  /** One, or two if it is wrapped. */
  lines: readonly Box[]
  reading: string
}

/** Each place that has `label` as its whole text, or else before its value. `crowded` means that there was too much text to read. */
export async function findLabel(text: ScreenText, label: string): Promise<ShownLabel[] | 'crowded'> {
  // A single character cannot be told from an icon, so it is not looked for.
  if (foldText(label).length < 2) return []
  const fits = lengthTestFor(label)
  const found: ShownLabel[] = []
  for (const line of text.lines.filter((it) => fits([it]))) {
    if (text.effort > MAX_EFFORT && !text.isRead(line)) return 'crowded'
    const reading = await readLabel(text, [line], label)
    if (reading !== undefined && !(await isPartOfLabel(text, line))) found.push({ box: line, lines: [line], reading })
  }
  for (const lines of /\S[\s-]+\S/.test(label) ? stacksOf(text.lines).filter(fits) : []) {
    if (text.effort > MAX_EFFORT) return 'crowded'
    const reading = await readWrapped(text, lines, label)
    if (reading !== undefined) found.push({ box: unionOf(lines.map((box) => ({ box }))), lines, reading })
  }
  if (found.length > 0) return found
  for (const { box, endsAt } of findHeads(text).filter((head) => fits([head.box]))) {
    if (text.effort > MAX_EFFORT && !text.isRead(box)) return 'crowded'
    const reading = await readLabel(text, [box], label)
    if (reading !== undefined && (endsAt === 'field' || (await endsInColon(text, box))))
      found.push({ box, lines: [box], reading })
  }
  if (found.length > 0) return found
  const covered = await readUnderPointer(text, label, (line) => fits([line]))
  return covered.map((line) => ({ box: line, lines: [line], reading: label }))
}

async function endsInColon(text: ScreenText, line: Box): Promise<boolean> {
  return (await text.readAgain(line)).some((reading) => /[:：]$/.test(reading))
}

function lengthTestFor(label: string): (lines: readonly Box[]) => boolean {
  const lengths = [label, label.toUpperCase()].map(estimateLength)
  const [least, most] = [Math.min(...lengths), Math.max(...lengths)]
  const maxLength = Math.max(LENGTH_RATIO.max * least, MAX_CAPITALS_RATIO * most) + ROOM_FOR_AN_ICON
  return (lines) => {
    const length = lines.reduce((sum, { width }) => sum + width, 0) / Math.max(...lines.map(({ height }) => height))
    return length >= LENGTH_RATIO.min * least && length <= maxLength
  }
}

/** The second line is read only if the first one starts the label, and leaves a word of it over. */
async function readWrapped(text: ScreenText, lines: Stack, label: string): Promise<string | undefined> {
  const first = await text.read(lines[0])
  const breaks = Array.from(label.matchAll(/[\s-]+(?=\S)/g), ({ index }) => label.slice(0, index))
  const isStart = breaks.some((start) => nearlyReadsAs(first, start)) && !readsAs(first, label)
  return isStart && (await mayBeOneLabel(text, lines, label)) ? readLabel(text, lines, label) : undefined
}

/**
 * The reading that is the label, if there is one. No slip is forgiven: a line that nearly reads as the label is read
 * again in other ways, which mends a slip but never turns "Export" into "Import".
 */
async function readLabel(text: ScreenText, lines: readonly Box[], label: string): Promise<string | undefined> {
  let [firsts, all] = ['', ['']]
  for (const line of lines) firsts = `${firsts} ${await text.read(line)}`.trim()
  if (!nearlyReadsAs(firsts, label) && !isSketchOf(firsts, label)) return undefined
  const ends = lines.map((line) => iconEndsOf(text.measure(line)))
  const icons = { before: ends[0]?.before ?? true, after: ends.at(-1)?.after ?? true }
  if (readsAs(firsts, label, icons)) return firsts
  // A second look may drop the letter that the first one saw.
  if (readsAs(firsts, label)) return undefined
  for (const line of lines) {
    const readings = await text.readAgain(line)
    all = all.flatMap((start) => readings.map((reading) => `${start} ${reading}`.trim()))
  }
  return all.find((reading) => readsAs(reading, label, icons))
}
