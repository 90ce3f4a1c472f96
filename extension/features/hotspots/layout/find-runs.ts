import { middleOf } from '../../../base/geometry/boxes'
import type { Size } from '../../../base/geometry/types'
import { SIDES, type Side } from '../../../model/shape'
import { MARKER_SIZE } from './layout'
import { AXES } from './sides'
import type { Site } from './site'

/** Sites in a row or a column, in their order, whose markers are to line up on one of `sides`. Or one site alone. */
export interface Run {
  sites: Site[]
  sides: readonly Side[]
}

const [ROW, COLUMN] = [
  ['top', 'bottom'],
  ['left', 'right'],
] as const

/** Puts each site in one run. Where a site is in both a row and a column, the longer of the two gets it. */
export function findRuns(sites: readonly Site[], size: Size): Run[] {
  const small = sites.filter(({ isLarge, kind }) => !isLarge && kind !== 'line')
  const chains = [ROW, COLUMN]
    .flatMap((sides) => chain(small, sides, size))
    .sort((a, b) => b.sites.length - a.sites.length)
  const free = new Set(sites)
  const runs = chains.flatMap(({ sites: chained, sides }) => {
    const own = chained.filter((site) => free.has(site))
    if (own.length < 2) return []
    for (const site of own) free.delete(site)
    return { sites: own, sides: sidesFor(own[0], sides) }
  })
  return [...runs, ...[...free].map(alone)]
}

export function alone(site: Site): Run {
  return { sites: [site], sides: sidesFor(site, SIDES) }
}

function sidesFor(site: Site | undefined, sides: readonly Side[]): readonly Side[] {
  return sides.filter((side) => typeof site?.at !== 'string' || site.at === side)
}

function chain(sites: readonly Site[], sides: readonly [Side, Side], size: Size): Run[] {
  const { along } = AXES[sides[0]]
  const chains: Site[][] = []
  for (const site of sites.toSorted((a, b) => middleOf(a.core)[along] - middleOf(b.core)[along])) {
    if (sidesFor(site, sides).length === 0) continue
    const before = chains.findLast((others) => follows(site, others.at(-1) ?? site, sides[0], size))
    if (before) before.push(site)
    else chains.push([site])
  }
  return chains.map((own) => ({ sites: own, sides }))
}

function follows(site: Site, last: Site, side: Side, size: Size): boolean {
  if (site.rank !== last.rank || (typeof site.at === 'string' && site.at) !== (typeof last.at === 'string' && last.at))
    return false
  const { along, across, length, depth } = AXES[side]
  const [a, b] = [last.core, site.core]
  const gap = b[along] - a[along] - a[length]
  if (gap < -0.4 * Math.min(a[length], b[length]) || gap > Math.max(4 * MARKER_SIZE, 0.3 * size[length])) return false
  const [thin, thick] = [Math.min(a[depth], b[depth]), Math.max(a[depth], b[depth])]
  const shared = Math.min(a[across] + a[depth], b[across] + b[depth]) - Math.max(a[across], b[across])
  // The entries of a menu differ in width, while the controls of a row are about as high as each other.
  return shared >= 0.6 * thin - 2 && (across === 'x' || thick <= 2.5 * thin + 4)
}
