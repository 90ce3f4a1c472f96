import type { Point, Size } from '../../base/geometry/types'
import { escapeText } from '../../base/html/escape'
import { round } from '../../base/text/phrases'
import type { HotspotFigure } from '../../features/hotspots/plan/hotspot'
import { MARKER_SIZE, spreadMarkers } from '../../features/hotspots/plan/spread-markers'
import { POINT_RADIUS, type Shape } from '../../model/shape'

// As the overlay's stylesheet has them. asciidoctor-pdf reads neither that nor lengths in percent.
const COLOUR = '#d6165d'

/** Outlines and numbers, as SVG in pixels of `size`. */
export function printOverlay({ hotspots, markers }: HotspotFigure, size: Size): string {
  const shapes = hotspots.flatMap((hotspot) => hotspot.shapes)
  const stroke = (style: string, among: readonly Shape[]) =>
    `<g fill="none" stroke-linejoin="round" ${style}>${among.map((shape) => outline(shape, size)).join('')}</g>`
  const [edges, areas] = [shapes.filter(({ kind }) => kind === 'line'), shapes.filter(({ kind }) => kind !== 'line')]
  const labels = markers.map(({ series = '', number }) => series + number)
  return [
    stroke(`stroke="${COLOUR}" stroke-width="8" stroke-opacity="0.4" stroke-linecap="round"`, edges),
    stroke('stroke="#fff" stroke-width="5"', areas),
    stroke(`stroke="${COLOUR}" stroke-width="2"`, areas),
    ...spreadMarkers(markers, size).map((corner, index) => marker(labels[index] ?? '', corner, size)),
  ].join('')
}

function outline(shape: Shape, { width, height }: Size): string {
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

function marker(label: string, corner: Point, size: Size): string {
  const [width, height] = [Math.max(MARKER_SIZE - 2, label.length * 7.5 + 8), MARKER_SIZE - 2]
  const [x, y] = [round(Math.min(corner.x + 1, size.width - width - 1)), round(corner.y + 1)]
  return (
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${height / 2}" fill="${COLOUR}" stroke="#fff" stroke-width="1.5"/>` +
    `<text x="${x + width / 2}" y="${y + 14.3}" fill="#fff" font-size="12" font-weight="bold" text-anchor="middle">${escapeText(label)}</text>`
  )
}
