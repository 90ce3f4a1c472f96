import { segmentsOf } from '../../../base/geometry/segments'
import type { Point } from '../../../base/geometry/types'
import { round } from '../../../base/text/phrases'
import { MARKER_SIZE, STEPS, type Placement } from '../layout/layout'
import { AXES, fanOf, pointAt } from '../layout/sides'
import type { HotspotFigure, Marker } from '../plan/hotspot'

// The stylesheet picks a layout by the width of the image, and knows each by its position among the `STEPS`.
// So `--at3` is a marker's place in the fourth, and `data-off="01"` hides something in the first two.

type Shared = Pick<Marker, 'key' | 'shows' | 'isRepeat'>

interface MarkerModel extends Shared, Pick<Marker, 'number' | 'series'>, Point {
  /** The style of the element around it, which places it. `x` and `y` are on its region, for a figure that has none. */
  place: string
  off: string
  /** Always 0. A site's partial may still read them. */
  shift: number
  narrowShift: number
}

type Line = Record<'x1' | 'y1' | 'x2' | 'y2', string>

/** A leader in some of the layouts. In a margin, it goes on with a `fan`, which is measured from `x` and `y`. */
interface Route {
  off: string
  end: Point
  lines: Line[]
  bracket: Line[]
  fan?: Line & Point
}

export interface MarkersModel {
  markers: MarkerModel[]
  leaders: (Shared & { routes: Route[] })[]
  /** A style with the size of the markers in each layout. */
  markerSizes: string
}

export function markersModel({ markers, layouts }: HotspotFigure): MarkersModel {
  const byStep = STEPS.flatMap((_, step) => layouts[step] ?? layouts.at(-1) ?? [])
  const model: MarkersModel = {
    markers: [],
    leaders: [],
    markerSizes: variablesOf(
      '--size',
      byStep.map(({ markerSize }) => String(round(markerSize / MARKER_SIZE))),
    ),
  }
  for (const [index, { key, number, series, shows, isRepeat }] of markers.entries()) {
    const placements = byStep.flatMap((layout) => layout.placements[index] ?? [])
    const { anchor = { x: 0, y: 0 }, leader: [{ x, y } = anchor] = [] } = placements.at(-1) ?? {}
    const place = variablesOf('--at', placements.map(translationOf))
    const off = stepsWhere(placements, ({ isCrowdedOut }) => isCrowdedOut === true)
    model.markers.push({ key, number, series, shows, isRepeat, x, y, place, off, shift: 0, narrowShift: 0 })
    const routes = routesOf(placements)
    if (routes.length > 0) model.leaders.push({ key, shows, isRepeat, routes })
  }
  return model
}

/** The commonest value goes by the bare name, and each other by its step. */
function variablesOf(name: string, values: readonly string[]): string {
  const countOf = (value: string) => values.filter((other) => other === value).length
  const usual = values.reduce((best, value) => (countOf(value) > countOf(best) ? value : best), values[0] ?? '')
  return [
    `${name}:${usual}`,
    ...values.flatMap((value, step) => (value === usual ? [] : `${name}${step}:${value}`)),
  ].join(';')
}

function stepsWhere<Value>(values: readonly Value[], holds: (value: Value) => boolean): string {
  return values.map((value, step) => (holds(value) ? step : '')).join('')
}

/** From the top left of the image, in its own units and the marker's. */
function translationOf({ anchor, side, gap = 0 }: Placement): string {
  const along = (axis: keyof Point, unit: string) => {
    const outwards = side && AXES[side].across === axis ? AXES[side].outwards : 0
    const own = ['- 100%', '- 50%', ''][outwards + 1]
    const beyond = outwards && gap ? `${outwards < 0 ? '-' : '+'} ${gap}px` : ''
    return `calc(${[`${anchor[axis]}${unit}`, own, beyond].filter(Boolean).join(' ')})`
  }
  return `${along('x', 'cqw')} ${along('y', 'cqh')}`
}

function routesOf(placements: readonly Placement[]): Route[] {
  const keys = placements.map((placement) => JSON.stringify(placement))
  return placements.flatMap((placement, step) => {
    const [end] = placement.leader
    if (!end || keys.indexOf(keys[step] ?? '') < step) return []
    const [off, fan] = [stepsWhere(keys, (key) => key !== keys[step]), fanOf(placement)]
    const bracket = linesOf(placement.bracket ?? [])
    if (!fan) return { off, end, bracket, lines: linesOf([...placement.leader, placement.anchor]) }

    const { side, foot, tip, beyond } = fan
    const lengths = ({ x, y }: Point, out: number) =>
      AXES[side].along === 'x' ? { x: `${x}%`, y: String(out) } : { x: String(out), y: `${y}%` }
    const [{ x: x1, y: y1 }, { x: x2, y: y2 }] = [lengths(foot, 0), lengths(tip, beyond)]
    return {
      off,
      end,
      bracket,
      lines: linesOf([end, foot]),
      fan: { ...pointAt(side, 0, foot[AXES[side].across]), x1, y1, x2, y2 },
    }
  })
}

function linesOf(points: readonly Point[]): Line[] {
  return segmentsOf(points)
    .filter(([from, to]) => from.x !== to.x || from.y !== to.y)
    .map(([from, to]) => ({ x1: `${from.x}%`, y1: `${from.y}%`, x2: `${to.x}%`, y2: `${to.y}%` }))
}
