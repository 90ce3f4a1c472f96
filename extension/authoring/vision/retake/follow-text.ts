import { boxAround, gapBetween, middleOf, nearestIn, unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { fitFace } from './fit-face'
import type { BoxPair } from './line-pairs'
import { carry, refit } from './neighbours'
import type { Destination, Retake } from './retake'
import { hasSizeOf } from './view'

/** Of a panel's lines. The others count where their looks tell. */
const MAX_READ = 4

/** Looks for a region's own lines. Resolves to those that are text. */
export async function readOwnText({ before, pairs }: Retake, region: Box): Promise<Box[]> {
  const own = before.linesOf(region)
  // A panel's title is at its top, and is what changes least.
  const [title] = own.toSorted((a, b) => a.y - b.y)
  const isLong = ({ width, height }: Box) => Number(width > 25 * height)
  const read: Box[] = []
  for (const line of new Set([...(title ? [title] : []), ...own.toSorted((a, b) => isLong(a) - isLong(b))])) {
    if (read.length >= MAX_READ) break
    if (own.length > 2 && pairs.matchesOf(line)?.length === 1) read.push(line)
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
    const isTold = lengthOf(read.filter((line) => pairs.matchesOf(line)?.length)) >= 0.45 * lengthOf(read)
    // A value of a row may show in another row by chance, but a row's first cell names it.
    const hasLead = anchors.some(({ from }) => own.every((line) => from.x + from.y <= line.x + line.y + from.height))
    const isSure = isTold || hasLead || anchors.length >= 3 || (await retake.neighboursOf(region)).supportFor(box) > 0.4
    return { box, isSure }
  }
  const places = (pairs.matchesOf(main) ?? []).map((to) => ({
    to,
    box: refit(region, { from: main, to }, measures.scale),
  }))
  const choice = (await retake.neighboursOf(region)).choose(places)
  return choice && { box: around(retake, region, [{ from: main, to: choice.place.to }]), isSure: choice.isClear }
}

/** Leaves out the lines that have moved far from the others. Those of a panel may change places within it. */
function together(anchors: readonly BoxPair[], region: Box, scale: number): BoxPair[] {
  const groups = anchors.map((anchor) => {
    const reach = carry(region, anchor, scale)
    const room = {
      x: reach.x - 0.6 * reach.width,
      y: reach.y - 0.5 * reach.height,
      width: 2.2 * reach.width,
      height: 2 * reach.height,
    }
    return anchors.filter(
      (other) => other === anchor || gapBetween(room, { ...middleOf(other.to), width: 0, height: 0 }) <= 0,
    )
  })
  const weightOf = (group: BoxPair[]) =>
    group.reduce((sum, { from }) => sum + from.width + 1000 / (1 + from.x - region.x + from.width), 0)
  return groups.sort((a, b) => weightOf(b) - weightOf(a))[0] ?? []
}

function around(retake: Retake, region: Box, anchors: readonly BoxPair[]): Box {
  const [from, to] = [
    unionOf(anchors.map((pair) => ({ box: pair.from }))),
    unionOf(anchors.map((pair) => ({ box: pair.to }))),
  ]
  const box = refit(region, { from, to }, retake.measures.scale)
  if (anchors.length > 1 || !hasSizeOf(from, region)) return fitFace(retake, region, box, anchors) ?? box
  // One that was drawn in haste is put back on its line.
  return boxAround(nearestIn(to, middleOf(box)), box)
}
