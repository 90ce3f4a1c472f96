import { boxOf, padded } from '../../../../base/geometry/boxes'
import { clamp } from '../../../../base/geometry/clamp'
import type { Box, Point, Size } from '../../../../base/geometry/types'
import { pointsOf } from '../../../../regions/grammar/format-region'
import type { Coordinates } from '../../../../regions/grammar/parse-part'

/** A shape in pixels of the image, whatever unit it is written in. */
export type Outline = Pick<Coordinates, 'kind' | 'numbers'>

/** A place to take hold of an outline. */
export interface Handle extends Point {
  cursor: string
  /** It lies between two corners of a polygon, and dragging it adds one. */
  isSpare?: boolean
  drag: (to: Point) => Outline
  /** The polygon without this corner, if it can spare it. */
  without?: Outline
}

export function polygonOf(points: readonly Point[]): Outline {
  return { kind: 'polygon', numbers: points.flatMap(({ x, y }) => [x, y]) }
}

export function rectangleBetween(a: Point, b: Point): Outline {
  return rectangleOf(boxOf([a, b]))
}

export function rectangleOf({ x, y, width, height }: Box): Outline {
  return { kind: 'rectangle', numbers: [x, y, width, height] }
}

export function circleThrough(centre: Point, edge: Point, { width }: Size): Outline {
  const radius = Math.hypot(edge.x - centre.x, edge.y - centre.y)
  return { kind: 'circle', numbers: [centre.x, centre.y, Math.min(radius, width)] }
}

export function keepOn({ width, height }: Size, { x, y }: Point): Point {
  return { x: clamp(x, 0, width), y: clamp(y, 0, height) }
}

/** What must stay on the image. Of a circle, that is only its centre. */
export function footprintOf(outline: Outline): Box {
  const [x = 0, y = 0, width = 0, height = 0] = outline.numbers
  if (outline.kind === 'polygon') return boxOf(pointsOf(outline))
  return outline.kind === 'rectangle' ? { x, y, width, height } : { x, y, width: 0, height: 0 }
}

/** All that an outline covers. */
export function boundsOf(outline: Outline): Box {
  return padded(footprintOf(outline), outline.kind === 'circle' ? (outline.numbers[2] ?? 0) : 0)
}

/** An outline of a group, once the group's box has gone `from` one place `to` another. A circle stays round. */
export function carried(outline: Outline, from: Box, to: Box): Outline {
  const [across, down] = [to.width / (from.width || 1), to.height / (from.height || 1)]
  const numbers = outline.numbers.map((value, i) => {
    if (i < 2 || outline.kind === 'polygon')
      return i % 2 ? to.y + (value - from.y) * down : to.x + (value - from.x) * across
    return value * (outline.kind === 'circle' ? Math.min(across, down) : i % 2 ? down : across)
  })
  return { ...outline, numbers }
}

export function moved(outline: Outline, by: Point, size: Size): Outline {
  const { x, y, width, height } = footprintOf(outline)
  const [dx, dy] = [clamp(by.x, -x, size.width - x - width), clamp(by.y, -y, size.height - y - height)]
  const isPosition = (index: number) => index < 2 || outline.kind === 'polygon'
  return { ...outline, numbers: outline.numbers.map((value, i) => (isPosition(i) ? value + (i % 2 ? dy : dx) : value)) }
}

/** Moves the right and bottom edges. `least` is the smallest that a side may get. */
export function grown(outline: Outline, by: Point, size: Size, least: number): Outline {
  const box = footprintOf(outline)
  const width = clamp(box.width + by.x, least, size.width - box.x)
  const height = clamp(box.height + by.y, least, size.height - box.y)
  switch (outline.kind) {
    case 'point':
      return outline
    case 'circle':
      return { ...outline, numbers: [box.x, box.y, clamp((outline.numbers[2] ?? 0) + by.x + by.y, least, size.width)] }
    case 'rectangle':
      return { ...outline, numbers: [box.x, box.y, width, height] }
    case 'polygon':
      return polygonOf(
        pointsOf(outline).map(({ x, y }) => ({
          x: box.x + ((x - box.x) * width) / (box.width || 1),
          y: box.y + ((y - box.y) * height) / (box.height || 1),
        })),
      )
  }
}

export function handlesOf(outline: Outline, size: Size): Handle[] {
  const [x = 0, y = 0, radius = 0] = outline.numbers
  switch (outline.kind) {
    case 'point':
      return []
    case 'rectangle':
      return rectangleHandles(footprintOf(outline))
    case 'polygon':
      return polygonHandles(pointsOf(outline))
    case 'circle': {
      const drag = (to: Point) => circleThrough({ x, y }, to, size)
      return [radius, -radius].flatMap((reach) => [
        { x: x + reach, y, cursor: 'ew-resize', drag },
        { x, y: y + reach, cursor: 'ns-resize', drag },
      ])
    }
  }
}

function rectangleHandles({ x, y, width, height }: Box): Handle[] {
  const sides = [0, 0.5, 1]
  const places = sides.flatMap((down) => sides.map((across) => ({ across, down })))
  return places
    .filter(({ across, down }) => across !== 0.5 || down !== 0.5)
    .map(({ across, down }) => ({
      x: x + width * across,
      y: y + height * down,
      cursor: `${across === 0.5 ? 'ns' : down === 0.5 ? 'ew' : across === down ? 'nwse' : 'nesw'}-resize`,
      drag: (to) =>
        rectangleBetween(
          { x: across === 0 ? to.x : x, y: down === 0 ? to.y : y },
          { x: across === 1 ? to.x : x + width, y: down === 1 ? to.y : y + height },
        ),
    }))
}

function polygonHandles(points: readonly Point[]): Handle[] {
  return points.flatMap((point, index): Handle[] => {
    const next = points[(index + 1) % points.length] ?? point
    const without = points.length > 3 ? polygonOf(points.toSpliced(index, 1)) : undefined
    const between = { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 }
    return [
      { ...point, cursor: 'move', without, drag: (to) => polygonOf(points.with(index, to)) },
      { ...between, cursor: 'copy', isSpare: true, drag: (to) => polygonOf(points.toSpliced(index + 1, 0, to)) },
    ]
  })
}
