import { boxAround, gapBetween, middleOf, nearestIn, unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { fitFace } from './fit-face'
import type { BoxPair } from './line-pairs'
import { carry, refit } from './neighbours'
import type { Destination, Retake } from './retake'
import { hasSizeOf } from './view'

/** At most this many lines of a region are read, to save time. Its other lines count if their looks match. */
const MAX_READ = 4
/** A line that is longer than this many of its heights is read last, because it takes the most time. */
const LONG_LINE = 25
/** A region with at most this many lines has them all checked, because one false match by looks would misplace it. */
const FEW_LINES = 2
/** A region is sure if at least this share of its text that was read, by width, is found again. */
const MIN_FOUND_SHARE = 0.45
/** A region is also sure if this many of its lines are found together, which does not happen by chance. */
const SURE_ANCHORS = 3
/** A region is also sure if its neighbours give the new place more than this support, from 0 to 1. */
const MIN_SUPPORT = 0.4
/** A line may move this many region widths and heights out of its region and still belong to it, as layouts change. */
const DRIFT = { across: 0.6, down: 0.5 }
/**
 * A line weighs its width in pixels, plus this number divided by the distance from the region's left edge to its end.
 * The bonus favours the first cell of a row, which names the row.
 */
const FIRST_CELL_BONUS = 1000

/** Looks for a region's own lines. Resolves to those that are text, and not icons. */
export async function readOwnText({ before, pairs }: Retake, region: Box): Promise<Box[]> {
  const own = before.linesOf(region)
  // A panel's title is at its top, and is what changes least.
  const [title] = own.toSorted((a, b) => a.y - b.y)
  const isLong = ({ width, height }: Box) => Number(width > LONG_LINE * height)
  const read: Box[] = []
  for (const line of new Set([...(title ? [title] : []), ...own.toSorted((a, b) => isLong(a) - isLong(b))])) {
    if (read.length >= MAX_READ) break
    if (own.length > FEW_LINES && pairs.matchesOf(line)?.length === 1) read.push(line)
    else if (await pairs.isText(line)) {
      await pairs.lookFor(line)
      read.push(line)
    }
  }
  return read
}

/** Where the text in a region has gone. Undefined if none of it is in the new screenshot. */
export async function followText(retake: Retake, region: Box, read: readonly Box[]): Promise<Destination | undefined> {
  const { pairs, measures, before } = retake
  const own = before.linesOf(region)
  const anchors = together(
    pairs.anchors.filter(({ from }) => own.includes(from)),
    region,
    measures.scale,
  )
  const [main] = read.filter((line) => pairs.matchesOf(line)?.length)
  if (!main) return undefined
  if (anchors.length > 0) {
    const box = around(retake, region, anchors)
    const lengthOf = (lines: readonly Box[]) => lines.reduce((sum, { width }) => sum + width, 0)
    const foundLength = lengthOf(read.filter((line) => pairs.matchesOf(line)?.length))
    const isEnoughFound = foundLength >= MIN_FOUND_SHARE * lengthOf(read)
    // A value of a row may show in another row by chance, but the first cell of a row names it.
    const hasFirstLine = anchors.some(({ from }) =>
      own.every((line) => from.x + from.y <= line.x + line.y + from.height),
    )
    const isSureByText = isEnoughFound || hasFirstLine || anchors.length >= SURE_ANCHORS
    const isSure = isSureByText || (await retake.neighboursOf(region)).supportFor(box) > MIN_SUPPORT
    return { box, isSure }
  }
  const places = (pairs.matchesOf(main) ?? []).map((to) => ({
    to,
    box: refit(region, { from: main, to }, measures.scale),
  }))
  const choice = (await retake.neighboursOf(region)).choose(places)
  return choice && { box: around(retake, region, [{ from: main, to: choice.place.to }]), isSure: choice.isClear }
}

/** Leaves out the lines that have moved far from the others. The lines of a panel may change places within it. */
function together(anchors: readonly BoxPair[], region: Box, scale: number): BoxPair[] {
  const groups = anchors.map((anchor) => {
    const reach = carry(region, anchor, scale)
    const room = {
      x: reach.x - DRIFT.across * reach.width,
      y: reach.y - DRIFT.down * reach.height,
      width: (1 + 2 * DRIFT.across) * reach.width,
      height: (1 + 2 * DRIFT.down) * reach.height,
    }
    return anchors.filter(
      (other) => other === anchor || gapBetween(room, { ...middleOf(other.to), width: 0, height: 0 }) <= 0,
    )
  })
  const weightOf = (group: BoxPair[]) =>
    group.reduce((sum, { from }) => sum + from.width + FIRST_CELL_BONUS / (1 + from.x - region.x + from.width), 0)
  return groups.sort((a, b) => weightOf(b) - weightOf(a))[0] ?? []
}

function around(retake: Retake, region: Box, anchors: readonly BoxPair[]): Box {
  const from = unionOf(anchors.map((pair) => ({ box: pair.from })))
  const to = unionOf(anchors.map((pair) => ({ box: pair.to })))
  const box = refit(region, { from, to }, retake.measures.scale)
  if (anchors.length > 1 || !hasSizeOf(from, region)) return fitFace(retake, region, box, anchors) ?? box
  // A region that missed its line by a little is moved, so that its middle lies on the line.
  return boxAround(nearestIn(to, middleOf(box)), box)
}
