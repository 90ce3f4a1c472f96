import { boxAround, boxOf, gapBetween, intersectionOf, middleOf, nearestIn } from '../../base/geometry/boxes'
import { clamp } from '../../base/geometry/clamp'
import type { Box, Point, Size } from '../../base/geometry/types'
import type { NamedRegion } from '../../regions/file/parse-regions-file'
import { coordinatesOf, formatCoordinates, pointsOf, scaleNumbers } from '../../regions/grammar/format-region'
import type { Coordinates } from '../../regions/grammar/parse-part'
import { joinRegion, splitRegion } from '../../regions/grammar/split-regions'
import { refit } from '../vision/retake/neighbours'
import type { Destination } from '../vision/retake/retake'

const PERCENT = { width: 100, height: 100 }
/** In pixels: how much around a point says what it is on. */
const POINT = { width: 28, height: 28 }

/** The size in which an image's pixels are written, and that in which it is looked at. */
export interface Frame {
  written: Size
  seen: Size
}

export interface MovedRegion extends NamedRegion {
  isSure: boolean
}

export function hasCoordinates({ region }: NamedRegion): boolean {
  const { parts, place = '' } = splitRegion(region)
  return [...parts, place].some((part) => coordinatesOf(part))
}

/** Regions with each shape where `follow` finds its box. Units, names and places stay, and an `at` point goes along. */
export async function moveRegions(
  regions: readonly NamedRegion[],
  [before, after]: readonly [Frame, Frame],
  follow: (boxes: readonly Box[], parts: readonly string[]) => Promise<Destination[]>,
): Promise<MovedRegion[]> {
  const parts = [...new Set(regions.flatMap(({ region }) => splitRegion(region).parts))].flatMap((text) => {
    const coordinates = coordinatesOf(text)
    return coordinates ? { text, from: boxOfPart(convert(coordinates, before, 'in')) } : []
  })
  // What goes around the whole image still does.
  const isWhole = ({ width, height }: Box) => width > 0.95 * before.seen.width && height > 0.95 * before.seen.height
  const sought = parts.filter(({ from }) => !isWhole(from))
  const found = await follow(
    sought.map(({ from }) => from),
    sought.map(({ text }) => text),
  )
  const whole = { from: { x: 0, y: 0, ...before.seen }, to: { x: 0, y: 0, ...after.seen }, isSure: true }
  const moves = new Map(
    sought.flatMap(({ text, from }, index) =>
      found[index] ? [[text, { from, ...keepOn(found[index], whole.to) }] as const] : [],
    ),
  )

  const restate = (text: string, { from, to }: typeof whole) => {
    const coordinates = coordinatesOf(text)
    if (!coordinates) return text
    const scale = Math.min(to.width / from.width, to.height / from.height)
    const carry = (point: Point) => nearestIn(whole.to, refit({ ...point, width: 0, height: 0 }, { from, to }, scale))
    const moved = formatCoordinates(convert(mapPoints(convert(coordinates, before, 'in'), carry, scale), after, 'out'))
    return moved === formatCoordinates(coordinates) ? text : moved
  }
  return regions.map(({ name, region }) => {
    const { parts: own, place } = splitRegion(region)
    const ownMoves = own.flatMap((part) => moves.get(part) ?? [])
    const point = coordinatesOf(place ?? '')
    const gapOf = ({ from }: typeof whole) => (point ? gapBetween(from, boxOfPart(convert(point, before, 'in'))) : 0)
    const [nearest = whole] = (ownMoves.length > 0 ? ownMoves : [...moves.values()]).toSorted(
      (a, b) => gapOf(a) - gapOf(b),
    )
    const moved = joinRegion({
      parts: own.map((part) => restate(part, moves.get(part) ?? whole)),
      place: place && restate(place, nearest),
    })
    const isSame = moved === joinRegion({ parts: own, place })
    return { name, region: isSame ? region : moved, isSure: ownMoves.every(({ isSure }) => isSure) }
  })
}

/** What the new image cuts off for the most part is gone, and is put at the edge so that it still shows. */
function keepOn({ box, isSure }: Destination, image: Box): { to: Box; isSure: boolean } {
  const shown = intersectionOf(box, image)
  const isLarge = shown && Math.min(shown.width, shown.height) >= 4
  if (isLarge && shown.width * shown.height >= 0.4 * box.width * box.height) return { to: shown, isSure }
  const [width, height] = [clamp(box.width, 4, image.width), clamp(box.height, 4, image.height)]
  return {
    to: { x: clamp(box.x, 0, image.width - width), y: clamp(box.y, 0, image.height - height), width, height },
    isSure: false,
  }
}

/** Between what is written and the pixels that are seen. Written pixels come out whole. */
function convert(coordinates: Coordinates, { written, seen }: Frame, way: 'in' | 'out'): Coordinates {
  const own = coordinates.unit === 'px' ? written : PERCENT
  if (way === 'in') return { ...coordinates, numbers: scaleNumbers(coordinates.numbers, own, seen) }
  const scaled = { ...coordinates, numbers: scaleNumbers(coordinates.numbers, seen, own) }
  if (coordinates.unit !== 'px') return scaled
  const { numbers } = mapPoints(scaled, ({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }), 1)
  return { ...coordinates, numbers: numbers.map(Math.round) }
}

function mapPoints(coordinates: Coordinates, map: (point: Point) => Point, scale: number): Coordinates {
  const [x = 0, y = 0, width = 0, height = 0] = coordinates.numbers
  const first = map({ x, y })
  if (coordinates.kind === 'circle') return { ...coordinates, numbers: [first.x, first.y, Math.max(1, width * scale)] }
  if (coordinates.kind !== 'rectangle')
    return {
      ...coordinates,
      numbers: pointsOf(coordinates)
        .map(map)
        .flatMap((point) => [point.x, point.y]),
    }
  const last = map({ x: x + width, y: y + height })
  return { ...coordinates, numbers: [first.x, first.y, Math.max(1, last.x - first.x), Math.max(1, last.y - first.y)] }
}

function boxOfPart(coordinates: Coordinates): Box {
  const [x = 0, y = 0, width = 0, height = 0] = coordinates.numbers
  if (coordinates.kind === 'point') return boxAround({ x, y }, POINT)
  const box = {
    rectangle: () => ({ x, y, width, height }),
    circle: () => boxAround({ x, y }, { width: 2 * width, height: 2 * width }),
    polygon: () => boxOf(pointsOf(coordinates)),
  }[coordinates.kind]()
  return boxAround(middleOf(box), { width: Math.max(box.width, 4), height: Math.max(box.height, 4) })
}
