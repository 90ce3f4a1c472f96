import { middleOf } from '../../../base/geometry/boxes'
import type { Size } from '../../../base/geometry/types'
import { SIDES, type Side } from '../../../model/shape'
import { MARKER_SIZE } from './layout'
import { AXES } from './sides'
import type { Footprint } from './footprint'

/** Footprints in a row or a column, in their order, whose markers are to line up on one of `sides`. Or one footprint alone. */
export interface Run {
  footprints: Footprint[]
  sides: readonly Side[]
}

const [ROW, COLUMN] = [
  ['top', 'bottom'],
  ['left', 'right'],
] as const

/** Puts each footprint in one run. Where a footprint is in both a row and a column, the longer of the two gets it. */
export function findRuns(footprints: readonly Footprint[], size: Size): Run[] {
  const small = footprints.filter(({ isLarge, kind }) => !isLarge && kind !== 'line')
  const chains = [ROW, COLUMN]
    .flatMap((sides) => chain(small, sides, size))
    .sort((a, b) => b.footprints.length - a.footprints.length)
  const free = new Set(footprints)
  const runs = chains.flatMap(({ footprints: chained, sides }) => {
    const own = chained.filter((footprint) => free.has(footprint))
    if (own.length < 2) return []
    for (const footprint of own) free.delete(footprint)
    return { footprints: own, sides: sidesFor(own[0], sides) }
  })
  return [...runs, ...[...free].map(alone)]
}

export function alone(footprint: Footprint): Run {
  return { footprints: [footprint], sides: sidesFor(footprint, SIDES) }
}

function sidesFor(footprint: Footprint | undefined, sides: readonly Side[]): readonly Side[] {
  return sides.filter((side) => typeof footprint?.at !== 'string' || footprint.at === side)
}

function chain(footprints: readonly Footprint[], sides: readonly [Side, Side], size: Size): Run[] {
  const { along } = AXES[sides[0]]
  const chains: Footprint[][] = []
  for (const footprint of footprints.toSorted((a, b) => middleOf(a.core)[along] - middleOf(b.core)[along])) {
    if (sidesFor(footprint, sides).length === 0) continue
    const before = chains.findLast((others) => follows(footprint, others.at(-1) ?? footprint, sides[0], size))
    if (before) before.push(footprint)
    else chains.push([footprint])
  }
  return chains.map((own) => ({ footprints: own, sides }))
}

function follows(footprint: Footprint, last: Footprint, side: Side, size: Size): boolean {
  if (
    footprint.rank !== last.rank ||
    (typeof footprint.at === 'string' && footprint.at) !== (typeof last.at === 'string' && last.at)
  )
    return false
  const { along, across, length, depth } = AXES[side]
  const [a, b] = [last.core, footprint.core]
  const gap = b[along] - a[along] - a[length]
  if (gap < -0.4 * Math.min(a[length], b[length]) || gap > Math.max(4 * MARKER_SIZE, 0.3 * size[length])) return false
  const [thin, thick] = [Math.min(a[depth], b[depth]), Math.max(a[depth], b[depth])]
  const shared = Math.min(a[across] + a[depth], b[across] + b[depth]) - Math.max(a[across], b[across])
  // The entries of a menu differ in width, while the controls of a row are about as high as each other.
  return shared >= 0.6 * thin - 2 && (across === 'x' || thick <= 2.5 * thin + 4)
}
