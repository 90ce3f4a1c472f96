import { inPixelsOf, middleOf, padded, unionOf } from '../../base/geometry/boxes'
import { round } from '../../base/geometry/round'
import type { Point, Size } from '../../base/geometry/types'
import { escapeText } from '../../base/html/escape'
import { FONT_SHARE, type Layout, type Margins, type Placement } from '../../features/hotspots/layout/layout'
import { AXES, fanOf, markerBox, markerSizeOf } from '../../features/hotspots/layout/sides'
import type { HotspotFigure } from '../../features/hotspots/plan/hotspot'
import { labelOf } from '../../features/hotspots/plan/plan-markers'
import { boundsOf, POINT_RADIUS, type Shape } from '../../model/shape'

// As the overlay's stylesheet has it. asciidoctor-pdf reads neither that nor lengths in percent.
export const COLOUR = '#d6165d'

/** In pixels: the width of an outline with its white edges, and of those of a marker. */
const HALO = 4.5
const MARKER_HALO = 2.5
/** In pixels. An outline on the edge of a smaller region would hide much of it, so it lies outside. */
const SMALL_REGION = 24

/** Outlines, leaders and numbers, as SVG in pixels of `size`. */
export function printOverlay(figure: HotspotFigure, layout: Layout | undefined, size: Size): string {
  const shapes = figure.hotspots.flatMap((hotspot) => hotspot.shapes.map((shape) => clearOf(shape, size)))
  const outlines = (isEdge: boolean) =>
    shapes.filter(({ kind }) => (kind === 'line') === isEdge).map((shape) => outline(shape, size))
  const placed = placedMarkers(figure, layout, size)
  const leaders = placed.map(leader)
  return [
    stroke(`stroke="${COLOUR}" stroke-width="8" stroke-opacity="0.4"`, outlines(true)),
    stroke(`stroke="#fff" stroke-width="${HALO}"`, outlines(false)),
    stroke('stroke="#fff" stroke-width="3"', leaders),
    stroke(`stroke="${COLOUR}" stroke-width="2"`, outlines(false)),
    stroke(`stroke="${COLOUR}" stroke-width="1.4"`, leaders),
    ...placed.map(({ label, ...placement }) => marker(label, placement, layout?.markerSize ?? 0)),
  ].join('')
}

/** How far the markers, and the outlines of small regions, reach beyond an image of `size`. */
export function overhangOf(figure: HotspotFigure, layout: Layout | undefined, size: Size): Margins {
  const outlines = figure.hotspots
    .flatMap(({ shapes }) => shapes.filter((shape) => shape.kind === 'point' || isSmall(shape, size)))
    .map((shape) => ({
      box: padded(inPixelsOf(boundsOf(shape), size), shape.kind === 'point' ? POINT_RADIUS + HALO / 2 : HALO),
    }))
  const markers = placedMarkers(figure, layout, size).map(({ label, anchor, side, gap }) => ({
    box: padded(markerBox(anchor, side, markerSizeOf(label, layout?.markerSize ?? 0), gap), MARKER_HALO / 2),
  }))
  const { x, y, width, height } = unionOf([{ box: { x: 0, y: 0, ...size } }, ...outlines, ...markers])
  const whole = (length: number) => Math.ceil(round(length))
  return {
    left: whole(-x),
    top: whole(-y),
    right: whole(x + width - size.width),
    bottom: whole(y + height - size.height),
  }
}

function placedMarkers({ markers }: HotspotFigure, layout: Layout | undefined, size: Size) {
  return markers.flatMap((own, index) => {
    const placement = layout?.placements[index]
    if (!placement || placement.isCrowdedOut) return []
    const placed = inPixels(placement, size)
    return { label: labelOf(own), ...(isSmall(own.shape, size) ? steppedBack(placed, own.shape, size) : placed) }
  })
}

/** What touches a small region moves out to its outline: the end of the leader, or else the marker. */
function steppedBack(placement: Placement, shape: Shape, size: Size): Placement {
  const step = (point: Point, from: Point, to: Point): Point => {
    const share = (HALO / 2 + 1) / (Math.hypot(to.x - from.x, to.y - from.y) || 1)
    return { x: round(point.x + (to.x - from.x) * share), y: round(point.y + (to.y - from.y) * share) }
  }
  const { anchor, leader: points } = placement
  const [end, ...rest] = points
  const middle = middleOf(inPixelsOf(boundsOf(shape), size))
  if (!end) return { ...placement, anchor: step(anchor, middle, anchor) }
  const fan = fanOf(placement)
  if (!fan) return { ...placement, leader: [step(end, end, rest[0] ?? anchor), ...rest] }
  // It runs square to the edge of the image, which the outline may reach past.
  const { across, outwards } = AXES[fan.side]
  const moved = step(end, end, { ...end, [across]: end[across] + outwards })
  const beyond = Math.max(0, outwards * (moved[across] - anchor[across]))
  return { ...placement, leader: [moved], anchor: { ...anchor, [across]: anchor[across] + outwards * beyond } }
}

function isSmall(shape: Shape, size: Size): boolean {
  const { width, height } = inPixelsOf(boundsOf(shape), size)
  return shape.kind !== 'line' && shape.kind !== 'point' && Math.min(width, height) < SMALL_REGION
}

/** A small shape, grown so that its outline leaves all of it in sight. */
function clearOf(shape: Shape, size: Size): Shape {
  if (!isSmall(shape, size)) return shape
  const across = (HALO * 50) / size.width
  const down = (HALO * 50) / size.height
  if (shape.kind === 'ellipse') return { ...shape, rx: shape.rx + across, ry: shape.ry + down }
  const { x, y, width, height } = boundsOf(shape)
  return { kind: 'rectangle', x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down }
}

export function stroke(style: string, paths: readonly string[]): string {
  return `<g fill="none" stroke-linejoin="round" stroke-linecap="round" ${style}>${paths.join('')}</g>`
}

function inPixels(placement: Placement, { width, height }: Size): Placement {
  const convert = ({ x, y }: Point) => ({ x: round((x * width) / 100), y: round((y * height) / 100) })
  return { ...placement, anchor: convert(placement.anchor), leader: placement.leader.map(convert) }
}

function leader(placement: Placement): string {
  const [{ leader: points, anchor }, fan] = [placement, fanOf(placement)]
  const [end] = points
  if (!end) return ''
  const rest = fan
    ? [fan.foot, { ...fan.tip, [AXES[fan.side].across]: fan.tip[AXES[fan.side].across] + fan.beyond }]
    : [anchor]
  const line = [...points, ...rest].map(({ x, y }) => `${x},${y}`).join(' ')
  return `<polyline points="${line}"/><circle cx="${end.x}" cy="${end.y}" r="1.1" fill="${COLOUR}"/>`
}

export function outline(shape: Shape, { width, height }: Size): string {
  const [across, down] = [
    (percent: number) => round((percent * width) / 100),
    (percent: number) => round((percent * height) / 100),
  ]
  switch (shape.kind) {
    case 'rectangle':
      return `<rect x="${across(shape.x)}" y="${down(shape.y)}" width="${across(shape.width)}" height="${down(shape.height)}"/>`
    case 'ellipse':
      return `<ellipse cx="${across(shape.x)}" cy="${down(shape.y)}" rx="${across(shape.rx)}" ry="${down(shape.ry)}"/>`
    case 'point':
      return `<circle cx="${across(shape.x)}" cy="${down(shape.y)}" r="${POINT_RADIUS}"/>`
    case 'polygon':
    case 'line': {
      const points = shape.points.map(({ x, y }) => `${across(x)},${down(y)}`).join(' ')
      return `<${shape.kind === 'line' ? 'polyline' : 'polygon'} points="${points}"/>`
    }
  }
}

function marker(label: string, { anchor, side, gap }: Placement, markerSize: number): string {
  const { x, y, width, height } = markerBox(anchor, side, markerSizeOf(label, markerSize), gap)
  const box = `x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${height}" rx="${height / 2}"`
  const fontSize = round(height * FONT_SHARE)
  return (
    `<rect ${box} fill="#fff" stroke="#fff" stroke-width="${MARKER_HALO}"/><rect ${box} fill="${COLOUR}"/>` +
    `<text x="${round(x + width / 2)}" y="${round(y + height / 2 + fontSize * 0.36)}" fill="#fff" font-family="Helvetica" font-size="${fontSize}" font-weight="bold" text-anchor="middle">${escapeText(label)}</text>`
  )
}
