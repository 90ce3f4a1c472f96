import { gapBetween, inPixelsOf, scaled } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { boundsOf } from '../../model/shape'
import { inspectRegions } from '../../regions/file/inspect-regions'
import { labelKey } from '../../regions/file/label-key'
import { wordsOf } from '../../regions/file/renames'
import { overlapOf } from '../vision/retake/fit-face'
import type { BoxPair } from '../vision/retake/line-pairs'
import { carry, distanceBetween, Neighbours } from '../vision/retake/neighbours'
import type { Named } from './list-named'
import { Looks } from './looks'
import { settleClaim, type Claim } from './settle-claim'

/** So many of the controls nearest to a region are looked for in the old screenshot. */
const MAX_NEIGHBOURS = 8
/** The neighbours must agree this much, from 0 to 1, that a control stands in the place of the old one. */
const MIN_SUPPORT = 0.3
/** A control that a locator has found is the listed one with which it shares this much of its area. */
const SAME_CONTROL = 0.5
/** One control keeps its height within this factor, whatever it says. */
const MAX_GROWTH = 1.6

export interface Retaken {
  /** The old image, and the regions file that is for it. In that file no label has coordinates. */
  former: { image: Buffer; regionsFile: Buffer }
  png: Buffer
  /** In its pixels: its controls, and the regions that were measured, by name. */
  named: readonly Named[]
  measured: ReadonlyMap<string, Box>
  /** The regions of the labels that were looked for, and are on nothing. */
  lost: ReadonlySet<string>
  /** Those of them that the caller has listed. Each was on a control the last time, or that call would have failed. */
  listed: ReadonlySet<string>
}

/** A control with other words than its label. */
export interface Renaming {
  label: string
  region: string
  control: Named
}

/**
 * The labels of a regions file whose control says something else now. A control is renamed if it stands where its
 * neighbours put the old one, and its words were nowhere in the old screenshot. Otherwise the old one is gone.
 */
export async function findRenames({ former, png, named, measured, lost, listed }: Retaken): Promise<Renaming[]> {
  const { file, shapes, isStale } = inspectRegions(former.regionsFile, former.image, '')
  const known = new Set(file.labels.flatMap(({ label }) => [label, wordsOf(file, label)].map(labelKey)))
  // A second label of a region is another name for its control, such as a translation.
  const firsts = file.labels.filter((own) => file.labels.find(({ region }) => region === own.region) === own)
  const doubted = firsts.flatMap(({ label, region = '' }) => {
    const [shape, other] = shapes === 'unreadable' ? [] : (shapes.get(region) ?? [])
    const box = measured.get(region)
    const control =
      box &&
      named
        .filter((it) => overlapOf(it.box, box) > SAME_CONTROL)
        .sort((a, b) => overlapOf(b.box, box) - overlapOf(a.box, box))[0]
    const isSame = control && saysOnly(control, wordsOf(file, label))
    return shape && !other && (lost.has(region) || (control && !isSame)) ? { label, region, shape, control } : []
  })
  if (isStale || doubted.length === 0) return []

  const looks = await Looks.between(former.image, png)
  const inOld = (name: string) =>
    (shapes === 'unreadable' ? [] : (shapes.get(name) ?? [])).map((it) => inPixelsOf(boundsOf(it), looks.oldSize))
  const ofRegions = [...measured].flatMap(([name, to]) =>
    inOld(name)
      .slice(0, 1)
      .map((from) => ({ name, from, to })),
  )
  const scale = scaleOf(ofRegions) ?? looks.scale
  const located = doubted.flatMap(({ label, region, shape, control }) => {
    const old = { words: wordsOf(file, label), box: inPixelsOf(boundsOf(shape), looks.oldSize) }
    // A label need not be what its control says, so a control that looks as it did keeps its label.
    const isKept =
      !control || (labelKey(control.name) !== labelKey(label) && looksAsBefore(control, old, { looks, scale }))
    return isKept ? [] : { label, region, control }
  })
  const free = named.filter((it) => !located.some(({ control }) => control === it))
  const claims = doubted
    .filter(({ control }) => !control)
    .map(({ label, region, shape }) => {
      const from = inPixelsOf(boundsOf(shape), looks.oldSize)
      const anchors = ofRegions.filter(({ name }) => name !== region)
      return {
        label,
        region,
        ...findInPlace(from, free, {
          looks,
          scale,
          anchors,
          known,
          words: wordsOf(file, label),
          isListed: listed.has(region),
        }),
      }
    })
  const settled = claims.flatMap((claim) => {
    const control = settleClaim(claim, claims)
    return control ? { label: claim.label, region: claim.region, control } : []
  })
  return [...located, ...settled]
}

/** Whether a control has these words, and beside them at most signs and a count, as in "Inbox (3)". */
function saysOnly({ name }: Named, words: string): boolean {
  return labelKey(name).includes(labelKey(words)) && !/\p{L}/u.test(labelKey(name).replace(labelKey(words), ''))
}

/** Whether the old screenshot had a control's words at its region, and no more of them. */
function looksAsBefore(control: Named, old: { words: string; box: Box }, view: View): boolean {
  const source = view.looks.sourceOf(control, view.scale)
  const reach = Math.max(0, gapBetween(control.words, control.box)) / view.scale + old.box.height / 2
  return source !== undefined && gapBetween(source, old.box) < reach && !isShortened(control, old.words, view)
}

/** The words of "Save" are found in a picture of "Save all", so there the whole control is compared. */
function isShortened(control: Named, words: string, { looks, scale }: View): boolean {
  return labelKey(words).includes(labelKey(control.name)) && !looks.sourceOf({ ...control, words: control.box }, scale)
}

interface View {
  looks: Looks
  scale: number
}

interface Search extends View {
  anchors: readonly BoxPair[]
  /** The keys of the file's labels, which name other controls. */
  known: ReadonlySet<string>
  /** What the old control said. */
  words: string
  isListed: boolean
}

function findInPlace(from: Box, named: readonly Named[], search: Search): Claim {
  const { looks, scale, anchors, known, words, isListed } = search
  const nearestAnchor = anchors.toSorted((a, b) => distanceBetween(from, a.from) - distanceBetween(from, b.from))[0]
  const expected = nearestAnchor ? carry(from, nearestAnchor, scale) : scaled(from, scale)
  const near = named
    .toSorted((a, b) => distanceBetween(expected, a.box) - distanceBetween(expected, b.box))
    .slice(0, MAX_NEIGHBOURS)
  const sources = new Map(near.map((control) => [control, looks.sourceOf(control, scale)]))
  // An icon looks as it did, whatever it is called now.
  const isItself = (source: Box | undefined) => source !== undefined && gapBetween(source, from) < 0
  const moved = near.flatMap((control) => {
    const source = sources.get(control)
    return source && !isItself(source) ? { from: source, to: control.words } : []
  })
  const pairs = [...anchors, ...moved]
  const neighbours = new Neighbours(from, pairs.length > 0 ? pairs : [{ from, to: expected }], {
    scale,
    unit: from.height,
  })
  const candidates = near
    .filter(
      (control) =>
        !known.has(labelKey(control.name)) &&
        Math.abs(Math.log(control.box.height / expected.height)) < Math.log(MAX_GROWTH),
    )
    .filter(
      (control) =>
        !sources.get(control) || (isItself(sources.get(control)) && (isListed || isShortened(control, words, search))),
    )
    .map((control) => ({ control, support: neighbours.supportFor(control.box) }))
    .filter(
      ({ control, support }) =>
        support > MIN_SUPPORT && neighbours.guesses.some((guess) => gapBetween(guess, control.box) < 0),
    )
    .sort((a, b) => b.support - a.support)
  const [best] = candidates
  const isClose = ({ control, support }: (typeof candidates)[number]) =>
    control === best?.control ||
    (support > (best?.support ?? 0) / 2 && labelKey(control.name) !== labelKey(best?.control.name ?? ''))
  return { controls: candidates.filter(isClose).map(({ control }) => control), guesses: neighbours.guesses }
}

function scaleOf(pairs: readonly BoxPair[]): number | undefined {
  const scales = pairs.map(({ from, to }) => to.height / from.height).sort((a, b) => a - b)
  return scales[scales.length >> 1]
}
