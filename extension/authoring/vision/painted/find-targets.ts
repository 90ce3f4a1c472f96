import { gapBetween, holds, middleOf, padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { BoxFinder } from '../box-finder'
import type { Pixels } from '../pixels'
import { isSameBox } from './find-glyphs'
import type { Numeral } from './gather-sets'
import type { Leader } from './trace-leader'

/** In heights of the numeral: how far past its end a leader may point. */
const AIMS = [0.05, 0.25, 0.5]

/** What each leader points at, if it ends in a painted frame, or in or just before a control. */
export function findTargets(
  image: Pixels,
  numerals: readonly Numeral[],
  leaders: readonly (Leader | undefined)[],
): (Box | undefined)[] {
  let finder: BoxFinder | undefined
  return numerals.map(({ extent }, index) => {
    const { frame, end } = leaders[index] ?? {}
    if (!end) return frame
    finder ??= new BoxFinder(without(leaders, image))
    const { tip, onwards } = end
    const size = Math.max(extent.height, 20)
    for (const aim of AIMS) {
      const point = { x: tip.x + onwards.x * aim * size, y: tip.y + onwards.y * aim * size }
      const [box] = finder.boxesAt(point)
      if (!box || box.height > 2.5 * size || box.width > 0.5 * image.width + 2 * size) continue
      const isAhead = !holds(padded(box, -0.25 * size), tip) || box.width <= 8 * size
      const isApart = numerals.every((numeral) => !holds(box, middleOf(numeral.extent)))
      // A row that has no outline is a guess, and so is a speck of ink.
      const isWhole = finder.faces.some((face) => isSameBox(face, box)) || box.width <= 4 * size
      const isOwn = leaders.every(
        (other, at) => at === index || !other?.end || !holds(padded(box, 0.25 * size), other.end.tip),
      )
      if (
        isWhole &&
        isOwn &&
        Math.min(box.width, box.height) >= 0.3 * size &&
        isAhead &&
        isApart &&
        gapBetween(box, { ...point, width: 0, height: 0 }) <= 2
      )
        return box
    }
    return undefined
  })
}

/**
 * A leader would cut in two what it crosses, so each of its pixels takes the colour of the nearest one beside it.
 * That one lies across the line and never beyond its end, or an outline that the leader touches would be left open.
 */
function without(leaders: readonly (Leader | undefined)[], image: Pixels): Pixels {
  const { width } = image
  const covered = new Set<number>()
  for (const { x, y } of leaders.flatMap((leader) => (leader?.end ? leader.points : []))) {
    for (let shift = 0; shift < 25; shift++) covered.add((y + Math.floor(shift / 5) - 2) * width + x + (shift % 5) - 2)
  }
  const data = Uint8Array.from(image.data)
  for (const pixel of covered) {
    const wayOut = (step: number) => {
      let length = 1
      while (covered.has(pixel + step * length)) length++
      return length
    }
    const across = wayOut(-1) + wayOut(1) < wayOut(-width) + wayOut(width) ? 1 : width
    const step = wayOut(across) < wayOut(-across) ? across : -across
    const source = pixel + step * wayOut(step)
    if (pixel >= 0 && source >= 0) data.copyWithin(4 * pixel, 4 * source, 4 * source + 4)
  }
  return { ...image, data }
}
