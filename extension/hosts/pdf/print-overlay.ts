import { round } from '../../base/geometry/round'
import type { Point, Size } from '../../base/geometry/types'
import { escapeText } from '../../base/html/escape'
import { FONT_SHARE, type Layout, type Placement } from '../../features/hotspots/layout/layout'
import { AXES, fanOf, markerBox, markerSizeOf } from '../../features/hotspots/layout/sides'
import type { HotspotFigure } from '../../features/hotspots/plan/hotspot'
import { labelOf } from '../../features/hotspots/plan/plan-markers'
import { POINT_RADIUS, type Shape } from '../../model/shape'

// As the overlay's stylesheet has it. asciidoctor-pdf reads neither that nor lengths in percent.
export const COLOUR = '#d6165d'

/** Outlines, leaders and numbers, as SVG in pixels of `size`. */
export function printOverlay({ hotspots, markers }: HotspotFigure, layout: Layout | undefined, size: Size): string {
  const shapes = hotspots.flatMap((hotspot) => hotspot.shapes)
  const outlines = (isEdge: boolean) =>
    shapes.filter(({ kind }) => (kind === 'line') === isEdge).map((shape) => outline(shape, size))
  const placed = markers.flatMap((own, index) => {
    const placement = layout?.placements[index]
    return placement && !placement.isCrowdedOut ? { label: labelOf(own), ...inPixels(placement, size) } : []
  })
  const leaders = placed.map(leader)
  return [
    stroke(`stroke="${COLOUR}" stroke-width="8" stroke-opacity="0.4"`, outlines(true)),
    stroke('stroke="#fff" stroke-width="4.5"', outlines(false)),
    stroke('stroke="#fff" stroke-width="3"', leaders),
    stroke(`stroke="${COLOUR}" stroke-width="2"`, outlines(false)),
    stroke(`stroke="${COLOUR}" stroke-width="1.4"`, leaders),
    ...placed.map(({ label, ...placement }) => marker(label, placement, layout?.markerSize ?? 0)),
  ].join('')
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
    `<rect ${box} fill="#fff" stroke="#fff" stroke-width="2.5"/><rect ${box} fill="${COLOUR}"/>` +
    `<text x="${round(x + width / 2)}" y="${round(y + height / 2 + fontSize * 0.36)}" fill="#fff" font-family="Helvetica" font-size="${fontSize}" font-weight="bold" text-anchor="middle">${escapeText(label)}</text>`
  )
}
