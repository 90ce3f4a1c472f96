import type { Size } from '../../../base/geometry/types'
import type { Side } from '../../../model/shape'
import type { Ground } from '../ground/ground'
import type { Board } from './board'
import { FOR_DIAGRAMS, FOR_IMAGES } from './costs'
import { effortFor, type Effort } from './effort'
import {
  MARKER_SIZE,
  MIN_MARKER_SIZE,
  NO_MARGINS,
  STEPS,
  type Layout,
  type Margins,
  type Placement,
  type Scene,
  type Taken,
} from './layout'
import { layoutOf } from './layout-of'
import { marginsOf, RING } from './margins'
import { placeMarkers } from './place-markers'
import { Footprint } from './footprint'

/** Of a column of text on a desk, and on paper. Where not every width can have a layout, those near it get one. */
const USUAL_WIDTH = 640
/** Markers that cost less than this each have room enough, so smaller ones are not tried. */
const EASY = 35
/** Markers that would take more than this share of an image, and of what its margins could hold, are not tried. */
const MAX_COVER = 0.4
/** Where more than this share of the markers find no room, the rest would only hide the image. */
const MAX_CROWDED_OUT = 0.25
/** What it costs to draw each marker a pixel smaller. */
const SHRINKING = 3
/** An image that is a little narrower or much wider than usual may open a margin too, but only to save a marker. */
const RELUCTANCE = 500

/**
 * A layout for each of the `STEPS` that an image can reach. This is the boundary labelling of map makers, mixed with
 * labels on the map itself: a marker stays by its region where the ground is empty, and else goes to the margin.
 */
export function layOutMarkers(scene: Scene, ground: Ground, takenAt?: (size: Size) => Taken): Layout[] {
  const labels = scene.subjects.flatMap(({ label }) => label ?? [])
  const effort = effortFor(labels.length)
  const widths = STEPS.filter((width, index) => index === 0 || width <= scene.widest).map((width) =>
    Math.min(width, scene.widest),
  )
  const expected = Math.max(
    0,
    widths.findLastIndex((width) => width <= scene.narrowest),
  )
  const hasRoom = (width: number) =>
    labels.length * (MIN_MARKER_SIZE + 6) ** 2 <=
    MAX_COVER * (width + 4 * MARKER_SIZE) * (width * scene.ratio + 4 * MARKER_SIZE)
  const worthwhile = widths
    .filter(hasRoom)
    .sort((a, b) => Math.abs(a - USUAL_WIDTH) - Math.abs(b - USUAL_WIDTH))
    .slice(0, effort.layouts)

  const layouts: (Layout | undefined)[] = []
  let margins = NO_MARGINS
  // A margin is the same at every width, so the narrowest that readers will meet decides first, and the rest share it.
  const steps = [...widths.entries()]
  for (const [step, width] of [...steps.slice(expected), ...steps.slice(0, expected).reverse()]) {
    if (!worthwhile.includes(width)) continue
    const reluctance = step < expected - 1 ? Infinity : step < expected || width > USUAL_WIDTH ? RELUCTANCE : 0
    const layout = layOutAt(width, { scene, ground, effort, margins, reluctance, takenAt })
    layouts[step] = layout
    margins = marginsOf([layout], labels, margins)
  }
  let narrower: Layout | undefined
  return shareEqualPlacements(
    widths.map(
      (width, step) => (narrower = layouts[step] ?? narrower) ?? layoutOf(scene, sizeAt(width, scene), MIN_MARKER_SIZE),
    ),
  )
}

/** Most markers keep their place over several widths. As one object, it is stored and rendered once. */
function shareEqualPlacements(layouts: readonly Layout[]): Layout[] {
  const known = new Map<string, Placement>()
  const shared = (placement: Placement) => {
    const key = JSON.stringify(placement)
    return known.get(key) ?? known.set(key, placement).get(key) ?? placement
  }
  return layouts.map((layout) => ({ ...layout, placements: layout.placements.map(shared) }))
}

interface Conditions {
  scene: Scene
  ground: Ground
  effort: Effort
  /** Those that other widths have opened, and what it costs beyond the usual to open more. */
  margins: Margins
  reluctance: number
  takenAt?: (size: Size) => Taken
}

function layOutAt(width: number, { scene, ground, effort, margins, reluctance, takenAt }: Conditions): Layout {
  const [size, taste] = [sizeAt(width, scene), scene.isDiagram ? FOR_DIAGRAMS : FOR_IMAGES]
  const taken = takenAt?.(size)
  const costOf = (side: Side) => {
    if (taken?.margins.includes(side)) return Infinity
    return margins[side] >= MIN_MARKER_SIZE + RING + 4 ? 0 : taste.margin[side] + reluctance
  }
  const margin = { left: costOf('left'), top: costOf('top'), right: costOf('right'), bottom: costOf('bottom') }
  // An image that is small in itself has large details. One that has shrunk gets smaller markers to match.
  const shrunkTo = width < scene.widest * 0.65 ? width : Infinity
  const wanted =
    shrunkTo < 220 ? [MIN_MARKER_SIZE] : shrunkTo < 360 ? [20, MIN_MARKER_SIZE] : [MARKER_SIZE, 19, MIN_MARKER_SIZE]

  let best: { board: Board; cost: number; markerSize: number } | undefined
  for (const markerSize of effort.tries > 1 ? wanted : [MIN_MARKER_SIZE]) {
    const footprints = scene.subjects.map((subject) => new Footprint(subject, size, markerSize))
    const marked = footprints.filter(({ isMarked }) => isMarked)
    const board = placeMarkers(marked, { size, ground, footprints, taken, taste: { ...taste, margin } }, effort)
    const cost = board.cost + (MARKER_SIZE - markerSize) * SHRINKING * marked.length
    if (!best || cost < best.cost) best = { board, cost, markerSize }
    if (board.cost < EASY * marked.length) break
  }
  const count = best?.board.around.footprints.filter(({ isMarked }) => isMarked).length ?? 0
  if (!best || count - best.board.spots.length > Math.max(3, count * MAX_CROWDED_OUT))
    return layoutOf(scene, size, MIN_MARKER_SIZE)
  return layoutOf(scene, size, best.markerSize, best.board, reluctance > 0 ? margins : NO_MARGINS)
}

function sizeAt(width: number, { ratio }: Scene): Size {
  return { width, height: width * ratio }
}
