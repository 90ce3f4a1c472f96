import { padded } from '../../../base/geometry/boxes'
import type { Box, Point } from '../../../base/geometry/types'
import { colourAt, distanceOf, medianOf, type Colour } from '../colours'
import { labelAreas, type Area } from '../label-areas'
import { BYTES_PER_PIXEL, differenceOf, type Pixels } from '../pixels'
import { chroma, planeOf } from '../plane'
import { arrowOf, type Arrow } from './arrow-of'

/** Paint is at least this colourful, in levels. The pale edges of a stroke are less. */
const MIN_CHROMA = 90
/** The middle of a stroke is at least this colourful. The icons of a screen are mostly paler. */
const MIN_CORE_CHROMA = 125
/** The pixels of one stroke differ from their neighbours by at most this many levels. */
const MAX_STEP = 90
/** A mark is at least this many pixels long. A smaller shape is a letter or an icon. */
const MIN_MARK_SIZE = 20
/** A box has room for at least this many pixels across. */
const MIN_BOX_SIDE = 14
/** The line of a box is between this many pixels thick. The border of a control is thinner. */
const BOX_LINE = { min: 1.6, max: 12 }
/** The line of a box takes at most this share of its shorter side, on each side. */
const MAX_LINE_SHARE = 0.25
/** At most this share of the pixels of a box lie in its middle, where its line touches something of its colour. */
const MAX_INNER_SHARE = 0.05
/** The middle of a box or an oval starts this share of its shorter side from its edges. */
const INNER_INSET = 0.3
/** The line of a box crosses the middle of each side within this share of that side's length. */
const SIDE_PROBE = 0.1
/** Colours that differ by at most this many levels are the same paint. */
const SAME_PAINT = 40
/** The marks have more than this share of all pixels in their colour. Otherwise it is a colour of the screen. */
const MIN_OWN_SHARE = 0.5
/** The colour of a mark is taken from about this many of its pixels. */
const COLOUR_SAMPLES = 200

/** What a writer paints on a screenshot to point out a control. A box may also be an oval. */
export type Mark = { box: Box; colour: Colour } & ({ kind: 'box' } | ({ kind: 'arrow' } & Arrow))

/** The arrows and boxes in a strong colour that the screen itself hardly uses. */
export function findMarks(image: Pixels): Mark[] {
  const { data: strength } = planeOf(image, chroma)
  const isPaint = (pixel: number) => (strength[pixel] ?? 0) >= MIN_CHROMA
  const { labels, areas } = labelAreas(image, {
    starts: isPaint,
    joins: (next, pixel) => isPaint(next) && differenceOf(image, next, pixel) <= MAX_STEP,
    keeps: (width, height) => Math.max(width, height) >= MIN_MARK_SIZE,
  })
  const shapes = areas.flatMap((area) => {
    if (area.count > (area.width + area.height) * 2 * (BOX_LINE.max + MIN_MARK_SIZE)) return []
    const points = pointsOf(area, labels, image.width)
    const arrow = arrowOf(points)
    const shape = isFrame(area, points) ? { kind: 'box' as const } : arrow && { kind: 'arrow' as const, ...arrow }
    const samples = points.filter((_, index) => index % Math.ceil(points.length / COLOUR_SAMPLES) === 0)
    const { x, y, width, height, count } = area
    const colour = medianOf(samples.map((point) => colourAt(image, point)))
    const isIcon = shape?.kind === 'box' && hasPaintInside(area, colour, image)
    return shape && !isIcon && chroma(...colour) >= MIN_CORE_CHROMA
      ? { mark: { ...shape, box: { x, y, width, height }, colour }, count }
      : []
  })
  return shapes
    .filter(({ mark: { colour } }) => {
      const alike = shapes.filter(({ mark }) => distanceOf(mark.colour, colour) <= SAME_PAINT)
      return alike.reduce((sum, { count }) => sum + count, 0) > MIN_OWN_SHARE * countPixelsOf(colour, image)
    })
    .map(({ mark }) => mark)
}

function pointsOf(area: Area, labels: Int32Array, width: number): Point[] {
  const points: Point[] = []
  for (let y = area.y; y < area.y + area.height; y++)
    for (let x = area.x; x < area.x + area.width; x++) if (labels[y * width + x] === area.label) points.push({ x, y })
  return points
}

/** Whether the points go all around an empty middle. */
function isFrame(area: Area, points: readonly Point[]): boolean {
  const { x: left, y: top, width, height, count } = area
  const side = Math.min(width, height)
  const line = count / (2 * (width + height))
  if (side < MIN_BOX_SIDE || line < BOX_LINE.min || line > Math.min(BOX_LINE.max, MAX_LINE_SHARE * side)) return false
  const inner = padded(area, -INNER_INSET * side)
  const isInner = ({ x, y }: Point) =>
    x > inner.x && x < inner.x + inner.width && y > inner.y && y < inner.y + inner.height
  const upright = points.filter(({ x }) => Math.abs(x - left - width / 2) <= SIDE_PROBE * width)
  const level = points.filter(({ y }) => Math.abs(y - top - height / 2) <= SIDE_PROBE * height)
  return (
    points.filter(isInner).length <= MAX_INNER_SHARE * count &&
    upright.some(({ y }) => y < inner.y) &&
    upright.some(({ y }) => y > inner.y + inner.height) &&
    level.some(({ x }) => x < inner.x) &&
    level.some(({ x }) => x > inner.x + inner.width)
  )
}

/** A ring around a sign of its own colour is an icon, and a box around words of its own colour is a button. */
function hasPaintInside(area: Box, colour: Colour, image: Pixels): boolean {
  const { x, y, width, height } = padded(area, -INNER_INSET * Math.min(area.width, area.height))
  for (let row = y; row < y + height; row++)
    for (let column = x; column < x + width; column++)
      if (distanceOf(colourAt(image, { x: column, y: row }), colour) <= SAME_PAINT) return true
  return false
}

function countPixelsOf([red, green, blue]: Colour, { data }: Pixels): number {
  const isNear = (index: number, level: number) => Math.abs((data[index] ?? 0) - level) <= SAME_PAINT
  let count = 0
  for (let start = 0; start < data.length; start += BYTES_PER_PIXEL)
    if (isNear(start, red) && isNear(start + 1, green) && isNear(start + 2, blue)) count++
  return count
}
