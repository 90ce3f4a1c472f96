import { boxOf, holds, middleOf, padded, wholePixelsOf } from '../../../base/geometry/boxes'
import type { Box, Point } from '../../../base/geometry/types'
import { colourAt, distanceOf, type Colour } from '../colours'
import type { Pixels } from '../pixels'
import { isVivid } from './describe-look'
import type { Numeral } from './gather-sets'

const MAX_PIXELS = 60_000
/** In levels of 255. */
const MAX_TOLERANCE = 90

/** A line in a numeral's colour that leads away from it. */
export interface Leader {
  points: Point[]
  /** Where it ends, and a step of one pixel onwards. Absent if it forks, as a bracket does. */
  end?: { tip: Point; onwards: Point }
  /** The painted rectangle that it runs into. */
  frame?: Box
}

/** Spreads from the numeral through its colour, a step at a time. While that follows one line, each front is small. */
export function traceLeader(image: Pixels, numeral: Numeral): Leader | undefined {
  const { extent, badge, ink, ground, box } = numeral
  const isBare = extent === box
  const isFilled = !isBare && (isVivid(ground) || (!isVivid(ink) && ink[1] > ground[1]))
  const [paint, paper]: [Colour, Colour] = isFilled ? [ground, badge?.edge ?? ink] : [ink, ground]
  const tolerance = Math.min(MAX_TOLERANCE, 0.6 * Math.max(distanceOf(paint, paper), distanceOf(ink, ground)))
  const isInNumeral = (point: Point, margin: number) => {
    const { x, y } = middleOf(extent)
    if (numeral.isRound) return Math.hypot(point.x + 0.5 - x, point.y + 0.5 - y) <= extent.height / 2 + margin
    return holds(padded(extent, margin), { x: point.x + 0.5, y: point.y + 0.5 })
  }
  // A ring lies outside the ground that it holds, and a line keeps away from bare digits.
  const rim = isBare || isFilled ? 1.5 : 2 + extent.height / 7
  const reach = rim + (isBare ? 1.3 * box.height : 2)
  const seen = new Set<number>()
  const enter = (point: Point) => {
    const { x, y } = point
    if (x < 0 || y < 0 || x >= image.width || y >= image.height || seen.has(y * image.width + x)) return false
    seen.add(y * image.width + x)
    return !isInNumeral(point, rim) && distanceOf(colourAt(image, point), paint) <= tolerance
  }
  const near = wholePixelsOf(padded(extent, reach), { x: 0, y: 0, width: image.width, height: image.height })
  const fronts = [pointsIn(near).filter((point) => isInNumeral(point, reach) && enter(point))]
  for (let front = fronts[0] ?? []; front.length > 0 && seen.size < MAX_PIXELS; fronts.push(front))
    front = front.flatMap(({ x, y }) => pointsIn({ x: x - 1, y: y - 1, width: 3, height: 3 }).filter(enter))

  const steps = fronts.filter((front) => front.length > 0)
  const widest = Math.max(10, 0.8 * extent.height)
  const fork = steps.findIndex((front, step) => step > 0 && Math.max(boxOf(front).width, boxOf(front).height) > widest)
  const line = fork < 0 ? steps : steps.slice(0, fork)
  const isThin = line.slice(1, 5).every((front) => front.length <= 4 + extent.height / 3)
  if (line.length + reach - rim < Math.max(8, 0.4 * extent.height) || line.length < 4 || !isThin) return undefined
  const points = steps.flat()
  if (fork >= 0) return { points, frame: frameOf(steps.slice(fork).flat(), widest) }
  const [before, tip] = [line.at(-Math.min(10, line.length)), line.at(-1)].map((front = []) =>
    middleOf(boxOf(front)),
  ) as [Point, Point]
  const length = Math.hypot(tip.x - before.x, tip.y - before.y) || 1
  return { points, end: { tip, onwards: { x: (tip.x - before.x) / length, y: (tip.y - before.y) / length } } }
}

function pointsIn({ x, y, width, height }: Box): Point[] {
  return Array.from({ length: width * height }, (_, index) => ({
    x: x + (index % width),
    y: y + Math.floor(index / width),
  }))
}

/** Their box, if they run along all four of its sides and leave the inside empty. */
function frameOf(points: readonly Point[], minSide: number): Box | undefined {
  const box = boxOf(points)
  const band = Math.max(4, minSide / 3)
  const sides = [
    { on: points.filter(({ y }) => y <= box.y + band).map(({ x }) => x), length: box.width },
    { on: points.filter(({ y }) => y >= box.y + box.height - band).map(({ x }) => x), length: box.width },
    { on: points.filter(({ x }) => x <= box.x + band).map(({ y }) => y), length: box.height },
    { on: points.filter(({ x }) => x >= box.x + box.width - band).map(({ y }) => y), length: box.height },
  ]
  const isClosed = sides.every(
    ({ on, length }) =>
      length >= minSide && new Set(on).size >= 0.85 * (length - 2 * minSide) && new Set(on).size > 2 * band,
  )
  return isClosed && points.every((point) => !holds(padded(box, -1.5 * band), point)) ? box : undefined
}
