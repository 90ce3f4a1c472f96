import { gapBetween, middleOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { nearlyReadsAs, readsAs } from '../controls/reads-as'
import { foldText, slipsBetween } from '../ocr/compare-text'
import { readWords } from '../ocr/read-words'
import { fitFace } from './fit-face'
import { distanceBetween, refit, type Neighbours } from './neighbours'
import type { Retake } from './retake'

/** In line heights: the words of a field stand this near to it, if they are not inside. */
const MAX_LABEL_GAP = 3
/** So many lines in or near a region are read to find its label. */
const MAX_OWN_READS = 4
/** In line heights: the new words lie this near to the row where the neighbours expect them. */
const MAX_ROW_ERROR = 0.8
/** They also start, end or have their middle this near to where the old ones would. */
const MAX_EDGE_ERROR = 2
/** So many neighbours are asked where the old words would be. Those on one side move if the words get longer. */
const GUESSES = 3
/** So many of the nearest lines may be the one that got the new words. */
const MAX_RIVALS = 4
/** The neighbours must agree this much, from 0 to 1, that the new words stand in the place of the old ones. */
const MIN_SUPPORT = 0.25
/** One text is less than this many times as long in another font, and its letters less than this many times as high. */
const MAX_STRETCH = 1.55
const MAX_GROWTH = 1.7

/** A control that has other words on it. `box` is where its region is now. */
export interface Renaming {
  /** Absent if they cannot be read for sure, or may be those of a neighbour. */
  words?: string
  box: Box
}

/**
 * The new words of the control that said `label` in `region`. They stand where its neighbours expect it, and are nowhere
 * in the old screenshot. That tells a renamed control from one that is gone, into whose place another has moved.
 */
export async function findNewWords(retake: Retake, region: Box, label: string): Promise<Renaming | undefined> {
  const { after, pairs } = retake
  const line = await findLabelLine(retake, region, label)
  if (!line) return undefined
  const matches = await pairs.lookFor(line)
  // Words that show once in each screenshot have only moved.
  if (matches.length > 0 && !pairs.isRepeated(line) && !(await hasTwinBefore(retake, line, label))) return undefined
  const neighbours = await retake.neighboursOf(line)
  const candidates = linesInPlace(retake, neighbours)
  if (candidates.some((candidate) => matches.includes(candidate))) return undefined

  for (const to of candidates) {
    const readings = await after.text.readAgain(to)
    if (readings.some((reading) => readsAs(reading, label) || slipsBetween(reading, label) !== undefined))
      return undefined
    const words = await readWords(after.text, to)
    if (await wasThere(retake, to, words ?? readings[0] ?? '')) continue
    const pair = { from: line, to }
    const box = refit(region, pair, retake.measures.scale)
    const isInside = gapBetween(region, line) < 0
    return {
      words: (await hasRival(retake, line, to)) ? undefined : words,
      box: (isInside ? fitFace(retake, region, box, [pair]) : undefined) ?? box,
    }
  }
  return undefined
}

async function findLabelLine({ before }: Retake, region: Box, label: string): Promise<Box | undefined> {
  const near = before.text.lines
    .filter((line) => gapBetween(line, region) < MAX_LABEL_GAP * line.height)
    .sort((a, b) => gapBetween(a, region) - gapBetween(b, region))
  for (const line of near.slice(0, MAX_OWN_READS)) {
    const first = await before.text.read(line)
    const readings = !readsAs(first, label) && nearlyReadsAs(first, label) ? await before.text.readAgain(line) : [first]
    if (readings.some((reading) => readsAs(reading, label))) return line
  }
  return undefined
}

/** The new lines that stand where the old one would, the best supported first. */
function linesInPlace({ after }: Retake, neighbours: Neighbours): Box[] {
  return after.text.lines
    .filter(
      (line) => isAtOneOf(neighbours.guesses.slice(0, GUESSES), line) && neighbours.supportFor(line) > MIN_SUPPORT,
    )
    .sort((a, b) => neighbours.supportFor(b) - neighbours.supportFor(a))
}

function isAtOneOf(guesses: readonly Box[], line: Box): boolean {
  return guesses.some((guess) => {
    const errors = [line.x - guess.x, line.x + line.width - guess.x - guess.width, middleOf(line).x - middleOf(guess).x]
    return (
      Math.abs(middleOf(line).y - middleOf(guess).y) < MAX_ROW_ERROR * guess.height &&
      Math.min(...errors.map(Math.abs)) < MAX_EDGE_ERROR * guess.height &&
      Math.abs(Math.log(line.height / guess.height)) < Math.log(MAX_GROWTH)
    )
  })
}

/** Where two neighbours have lost their words and one new line has come, nothing tells which of them is gone. */
async function hasRival(retake: Retake, line: Box, to: Box): Promise<boolean> {
  const others = retake.before.text.lines
    .filter((other) => other !== line)
    .sort((a, b) => distanceBetween(line, a) - distanceBetween(line, b))
  for (const other of others.slice(0, MAX_RIVALS)) {
    if ((await retake.pairs.lookFor(other)).length > 0) continue
    const neighbours = await retake.neighboursOf(other)
    if (!isAtOneOf(neighbours.guesses, to)) continue
    let hasOwnWords = false
    for (const own of linesInPlace(retake, neighbours).filter((it) => it !== to))
      hasOwnWords ||= !(await wasThere(retake, own, await retake.after.text.read(own)))
    if (!hasOwnWords) return true
  }
  return false
}

/** A title often has the words of a button, and keeps them when the button is renamed. */
async function hasTwinBefore(retake: Retake, line: Box, label: string): Promise<boolean> {
  for (const other of oldLinesLike(retake, line))
    if (other !== line && readsAs(await retake.before.text.read(other), label)) return true
  return false
}

async function wasThere(retake: Retake, line: Box, words: string): Promise<boolean> {
  for (const old of oldLinesLike(retake, line)) {
    const reading = await retake.before.text.read(old)
    if (foldText(reading) === foldText(words) || slipsBetween(reading, words) !== undefined) return true
  }
  return false
}

/** Those of about its length, but for any that is known to be another line now. */
function oldLinesLike({ before, pairs }: Retake, line: Box): Box[] {
  const isElsewhere = new Set(pairs.anchors.flatMap(({ from, to }) => (to === line ? [] : from)))
  const lengthOf = ({ width, height }: Box) => width / height
  return before.text.lines.filter(
    (old) => !isElsewhere.has(old) && Math.abs(Math.log(lengthOf(old) / lengthOf(line))) < Math.log(MAX_STRETCH),
  )
}
