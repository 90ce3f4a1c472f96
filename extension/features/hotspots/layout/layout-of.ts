import { encloses, middleOf } from '../../../base/geometry/boxes'
import { round } from '../../../base/geometry/round'
import { comeNear, segmentsOf, type Segment } from '../../../base/geometry/segments'
import type { Point, Size } from '../../../base/geometry/types'
import { SIDES } from '../../../model/shape'
import type { Board } from './board'
import { bracketOf } from './bracket-of'
import { NO_MARGINS, type Layout, type Margins, type Placement, type Scene } from './layout'
import { RING } from './margins'
import { fanDepth } from './rail'
import { AXES, edgeOf, markerBox, pointAt } from './sides'
import { Footprint } from './footprint'

/** What a board comes to, in percent. Without one, every marker is crowded out. */
export function layoutOf(scene: Scene, size: Size, markerSize: number, board?: Board, limits = NO_MARGINS): Layout {
  const footprints =
    board?.around.footprints ?? scene.subjects.map((subject) => new Footprint(subject, size, markerSize))
  const placed = board && placementsOn(board, limits)
  const placements = footprints
    .filter(({ isMarked }) => isMarked)
    .map((footprint) => inPercent(placed?.get(footprint) ?? crowdedOut(footprint, size), size))
  return { size, markerSize, placements }
}

/** A fan makes do with the margin that `limits` has for its side, if it has one. */
function placementsOn(board: Board, limits: Margins): Map<Footprint, Placement> {
  const { spots, rails, around } = board
  const { size, footprints } = around
  const placements = new Map<Footprint, Placement>()
  for (const { footprint, anchor, side, leader } of spots)
    placements.set(footprint, { anchor, side, leader: leader.slice(0, -1) })
  for (const side of SIDES) {
    const { depth, outwards } = AXES[side]
    const { stems, maxShift } = rails[side]
    const edge = edgeOf({ x: 0, y: 0, ...size }, side)
    // The ring of a point, or a marker at the author's point, may reach over the edge.
    const boxes = [...footprints.map(({ box }) => box), ...spots.flatMap(({ box }) => box ?? [])]
    const overhang = Math.max(...boxes.map((box) => outwards * (edgeOf(box, side) - edge)))
    const left = limits[side] - RING - Math.max(...stems.map(({ footprint }) => footprint.markerSize[depth]))
    const gap = Math.ceil(Math.max(Math.min(fanDepth(maxShift), left >= 4 ? left : Infinity), overhang + 3))
    for (const { footprint, port, middle } of stems) {
      const isStraight = Math.abs(middle - port[AXES[side].along]) <= footprint.markerSize.height / 5
      placements.set(footprint, { anchor: pointAt(side, middle, edge), side, gap, leader: [port], isStraight })
    }
  }
  const drawn: Segment[] = []
  for (const spot of spots) {
    const [placement, bracket] = [placements.get(spot.footprint), bracketOf(spot, board)]
    const own = segmentsOf(bracket ?? [])
    if (!placement || !bracket || own.some((a) => drawn.some((b) => comeNear(a, b, 1)))) continue
    placement.bracket = bracket
    drawn.push(...own)
  }
  return placements
}

/** While it is lit, such a marker stands against its region, whatever else it covers. */
function crowdedOut(footprint: Footprint, size: Size): Placement {
  const beside = SIDES.map((side) => {
    const port = footprint.portOn(side, 0)
    return { side, anchor: pointAt(side, port[AXES[side].along], footprint.reachOn(side, port)) }
  })
  const spot = beside.find(({ anchor, side }) =>
    encloses({ x: 0, y: 0, ...size }, markerBox(anchor, side, footprint.markerSize)),
  )
  return { anchor: middleOf(footprint.core), ...spot, leader: [], isCrowdedOut: true }
}

function inPercent(placement: Placement, size: Size): Placement {
  const convert = ({ x, y }: Point) => ({ x: round((x * 100) / size.width, 2), y: round((y * 100) / size.height, 2) })
  return {
    ...placement,
    anchor: convert(placement.anchor),
    leader: placement.leader.map(convert),
    bracket: placement.bracket?.map(convert),
  }
}
