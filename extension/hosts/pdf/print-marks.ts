import { inPixelsOf } from '../../base/geometry/boxes'
import { round } from '../../base/geometry/round'
import type { Box, Point, Size } from '../../base/geometry/types'
import type { Margins } from '../../features/hotspots/layout/layout'
import { alongArrow, ARROW, arrowLength } from '../../features/hotspots/marks/arrow-shape'
import type { PlacedArrow, PlacedMarks } from '../../features/hotspots/marks/placed-marks'
import { INSET_BORDER, marginsOfArrows, reachOf, widerOf } from '../../features/hotspots/marks/room-of-marks'
import type { Shape } from '../../model/shape'
import { COLOUR, outline, stroke } from './print-overlay'

/** In pixels, as `css/marks.css` has them. */
const WIDTH = { mark: 3, inset: 2, halo: 2.5 }
const CORNER = 5

/** Boxes, insets and arrows, as SVG in pixels of `size`. `images` are those of the insets. */
export function printMarks({ boxes, arrows, insets }: PlacedMarks, images: readonly string[], size: Size): string {
  const rounded = (box: Box) => `<rect ${boxAttributes(inPixelsOf(box, size))} rx="${CORNER}"/>`
  const outlineOf = (shape: Shape) => (shape.kind === 'rectangle' ? rounded(shape) : outline(shape, size))
  const outlines = (isEdge: boolean) =>
    boxes
      .flat()
      .filter(({ kind }) => (kind === 'line') === isEdge)
      .map(outlineOf)
  const joins = insets.flatMap(({ source, wide }) => [
    rounded(source),
    outlineOf({ kind: 'line', points: [...wide.join] }),
  ])
  const borders = insets.map(({ wide }) => `<rect ${boxAttributes(inPixelsOf(wide.box, size))}/>`)
  return [
    stroke(`stroke="${COLOUR}" stroke-width="10" stroke-opacity="0.4"`, outlines(true)),
    onHalo(outlines(false), WIDTH.mark),
    onHalo(joins, WIDTH.inset),
    ...images,
    onHalo(borders, WIDTH.inset),
    onHalo(
      arrows.map((arrow) => drawArrow(arrow, size)),
      WIDTH.mark,
    ),
  ].join('')
}

/** The room that marks need around an image of `size`. Nothing of the figure may lie outside its own box on paper. */
export function marginsOfMarks(marks: PlacedMarks, size: Size): Margins {
  const { top, bottom } = reachOf(marks.insets.map(({ wide }) => wide))
  const rim = marks.boxes.length + marks.insets.length > 0 ? INSET_BORDER : 0
  const beyond = (percent: number) => Math.ceil((percent * size.height) / 100) + rim
  return widerOf(marginsOfArrows(marks, [size]), { left: rim, right: rim, top: beyond(top), bottom: beyond(bottom) })
}

export function boxAttributes({ x, y, width, height }: Box): string {
  return `x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}"`
}

function onHalo(paths: readonly string[], width: number): string {
  return (
    stroke(`stroke="#fff" stroke-width="${width + WIDTH.halo}"`, paths) +
    stroke(`stroke="${COLOUR}" stroke-width="${width}"`, paths)
  )
}

function drawArrow({ tip, angle }: PlacedArrow, size: Size): string {
  const start = { x: (tip.x * size.width) / 100, y: (tip.y * size.height) / 100 }
  const point = alongArrow(start, angle, ARROW.gap + WIDTH.mark / 2)
  const neck = alongArrow(point, angle, ARROW.headLength - 1)
  const barbs = [90, -90].map((turn) => alongArrow(neck, angle + turn, ARROW.headWidth / 2 - 1))
  const list = (points: Point[]) => points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ')
  const shaft = list([neck, alongArrow(start, angle, arrowLength(size.width))])
  return `<polyline points="${shaft}"/><polygon points="${list([point, ...barbs])}" fill="${COLOUR}"/>`
}
