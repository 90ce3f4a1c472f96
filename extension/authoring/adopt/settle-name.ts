import { gapBetween } from '../../base/geometry/boxes'
import type { PageName } from '../content/page-reading'
import type { Control, Sighting } from '../vision/controls/find-controls'
import { isSaidToBeClicked, mayBeEmphasis, rolesCalledFor, type Wording } from './words-around'

/** A level of a menu path is settled by the level beside it only if each other place is this many times as far. */
const MIN_LEAD = 2
/** It is also at most this many of its heights from that level. A submenu opens close to its entry. */
const MAX_LEVEL_GAP = 16

type Use = Wording & Pick<PageName, 'path'>

/** Why a name gets no control. */
export type Doubt = 'absent' | 'repeated' | 'crowded'

/**
 * The control that the uses of one name mean, where they all look at one image.
 * `sightingOf` knows that name, and the other levels of its menu paths.
 */
export function settleName(uses: readonly Use[], sightingOf: (text: string) => Sighting): Control | Doubt {
  // A label lights every use of its name, so one use that it would mislead is enough to refuse it.
  if (uses.some((use) => isOnlyResultOf(use, sightingOf(use.text)))) return 'absent'
  const verdicts = uses.map((use) => settleUse(use, sightingOf))
  const [first, ...others] = verdicts.filter((verdict) => typeof verdict !== 'string')
  // An image has one control for a name, so uses that may mean different ones get none.
  if (verdicts.includes('repeated')) return 'repeated'
  if (first) return others.every(({ box }) => gapBetween(box, first.box) < 0) ? first : 'repeated'
  return verdicts.find((verdict) => verdict !== 'absent') ?? 'absent'
}

/** The image may show where a button leads, under a title that repeats its words. */
function isOnlyResultOf(use: Use, sighting: Sighting): boolean {
  const only = sighting === 'crowded' ? undefined : onlyOf(sighting)
  return only !== undefined && only.roles.includes('title') && !only.isMarked && isSaidToBeClicked(use)
}

function settleUse(use: Use, sightingOf: (text: string) => Sighting): Control | Doubt {
  const sighting = sightingOf(use.text)
  if (sighting === 'crowded') return sighting
  if (mayBeEmphasis(use)) return 'absent'
  const [first, second] = sighting
  if (!first || !second) return first ?? 'absent'

  const roles = rolesCalledFor(use)
  const marked = sighting.filter(({ isMarked }) => isMarked)
  const among = marked.length > 0 ? marked : sighting
  const fitting = among.filter((control) => roles?.some((role) => control.roles.includes(role)))
  return onlyOf(among) ?? byPath(use, among, sightingOf) ?? onlyOf(fitting) ?? 'repeated'
}

/** The one that lies next to the level before or after it, where that level shows once. */
function byPath({ path }: Use, among: readonly Control[], sightingOf: (text: string) => Sighting) {
  const entries = among.filter(({ roles }) => !roles.includes('title'))
  for (const step of path ? [-1, 1] : []) {
    const level = path?.levels[path.position + step]
    const sighting = level === undefined ? [] : sightingOf(level)
    const neighbour = sighting === 'crowded' ? undefined : onlyOf(sighting)
    if (!neighbour) continue
    // A menu opens below its name, or beside it.
    const isInOrder = ({ label }: Control) =>
      step * (neighbour.label.y - label.y) > -label.height || step * (neighbour.label.x - label.x) > label.width
    const gapOf = ({ label }: Control) => gapBetween(label, neighbour.label)
    const inOrder = entries.filter(isInOrder).sort((a, b) => gapOf(a) - gapOf(b))
    const [nearest, next] = inOrder
    if (!nearest || gapOf(nearest) > MAX_LEVEL_GAP * nearest.label.height) continue
    // The heading of a page may lie nearer than the entry that opened it.
    if (nearest.roles.length === 0 && inOrder.some(({ roles }) => roles.includes('inList'))) continue
    if (!next || gapOf(next) >= MIN_LEAD * gapOf(nearest)) return nearest
  }
  return undefined
}

function onlyOf(controls: readonly Control[]): Control | undefined {
  return controls.length === 1 ? controls[0] : undefined
}
