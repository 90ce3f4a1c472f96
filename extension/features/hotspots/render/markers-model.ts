import { round } from '../../../base/geometry/round'
import { segmentsOf } from '../../../base/geometry/segments'
import type { Point } from '../../../base/geometry/types'
import { MARKER_SIZE, STEPS, type Layout, type Placement } from '../layout/layout'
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

export function markersModel({ markers, layouts }: Pick<HotspotFigure, 'markers' | 'layouts'>): MarkersModel {
  const sizes = stepsOf(layouts, ({ markerSize }) => markerSize)
  const model: MarkersModel = {
    markers: [],
    leaders: [],
    markerSizes: variablesOf('--size', sizes, (size) => String(round(size / MARKER_SIZE))),
  }
  for (const [index, { key, number, series, shows, isRepeat }] of markers.entries()) {
    const placements = stepsOf(layouts, (layout) => layout.placements[index])
    const widest = layouts.at(-1)?.placements[index]
    const { x, y } = widest?.leader[0] ?? widest?.anchor ?? { x: 0, y: 0 }
    const place = variablesOf('--at', placements, translationOf)
    let off = ''
    const routes: Route[] = []
    for (const [placement, steps] of placements) {
      if (placement.isCrowdedOut) off += steps
      else if (placement.leader[0]) routes.push(routeOf(placement, placement.leader[0], allStepsBut(steps)))
    }
    model.markers.push({ key, number, series, shows, isRepeat, x, y, place, off, shift: 0, narrowShift: 0 })
    if (routes.length > 0) model.leaders.push({ key, shows, isRepeat, routes })
  }
  return model
}

/** Each value that the layouts have, with the steps that have it, such as `345`. The last layout holds from there on. */
function stepsOf<Value>(
  layouts: readonly Layout[],
  valueOf: (layout: Layout) => Value | undefined,
): Map<Value, string> {
  const steps = new Map<Value, string>()
  for (let step = 0; step < STEPS.length; step++) {
    const layout = layouts[step] ?? layouts.at(-1)
    const value = layout && valueOf(layout)
    if (value !== undefined) steps.set(value, `${steps.get(value) ?? ''}${step}`)
  }
  return steps
}

function allStepsBut(steps: string): string {
  return STEPS.reduce((others, _, step) => (steps.includes(String(step)) ? others : `${others}${step}`), '')
}

/** The commonest value goes by the bare name, and each other by its step. */
function variablesOf<Value>(
  name: string,
  values: ReadonlyMap<Value, string>,
  format: (value: Value) => string,
): string {
  const [usual, ...others] = [...values].sort((a, b) => b[1].length - a[1].length)
  let style = usual ? `${name}:${format(usual[0])}` : ''
  for (const [value, steps] of others) {
    const formatted = format(value)
    for (const step of steps) style += `;${name}${step}:${formatted}`
  }
  return style
}

/** From the top left of the image, in its own units and the marker's. */
function translationOf({ anchor, side, gap = 0 }: Placement): string {
  const along = (axis: keyof Point, unit: string) => {
    const outwards = side && AXES[side].across === axis ? AXES[side].outwards : 0
    const beyond = outwards && gap ? ` ${outwards < 0 ? '-' : '+'} ${gap}px` : ''
    return `calc(${anchor[axis]}${unit}${outwards > 0 ? '' : outwards < 0 ? ' - 100%' : ' - 50%'}${beyond})`
  }
  return `${along('x', 'cqw')} ${along('y', 'cqh')}`
}

function routeOf(placement: Placement, end: Point, off: string): Route {
  const [bracket, fan] = [linesOf(placement.bracket ?? []), fanOf(placement)]
  if (!fan) return { off, end, bracket, lines: linesOf([...placement.leader, placement.anchor]) }

  const { side, foot, tip, beyond } = fan
  const lengths = ({ x, y }: Point, out: number) =>
    AXES[side].along === 'x' ? { x: `${x}%`, y: String(out) } : { x: String(out), y: `${y}%` }
  const [{ x: x1, y: y1 }, { x: x2, y: y2 }] = [lengths(foot, 0), lengths(tip, beyond)]
  const { x, y } = pointAt(side, 0, foot[AXES[side].across])
  return { off, end, bracket, lines: linesOf([end, foot]), fan: { x, y, x1, y1, x2, y2 } }
}

function linesOf(points: readonly Point[]): Line[] {
  return segmentsOf(points)
    .filter(([from, to]) => from.x !== to.x || from.y !== to.y)
    .map(([from, to]) => ({ x1: `${from.x}%`, y1: `${from.y}%`, x2: `${to.x}%`, y2: `${to.y}%` }))
}
