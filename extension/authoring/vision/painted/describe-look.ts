import { padded } from '../../../base/geometry/boxes'
import { colourAt, distanceOf, medianOf, type Colour } from '../colours'
import type { Pixels } from '../pixels'
import { chroma } from '../plane'
import { findBadge, type Badge } from './find-badge'
import type { Glyphs } from './find-glyphs'

/** A colour is vivid if its channels differ by at least this many levels. Greys and pale tints differ by less. */
const MIN_VIVID_CHROMA = 70
/** Colours are sampled on about this many rows of pixels at most, so that large digits take no longer than small. */
const SAMPLED_ROWS = 24
/** Colours are also sampled this many pixels around the digits, because a 1 may fill its whole box with ink. */
const SAMPLE_MARGIN = 1
/** The background is taken from this share of its pixels that are least like the ink. The rest are blended with it. */
const PURE_GROUND_SHARE = 0.7

export interface Look {
  ink: Colour
  /** The colour directly behind the digits. */
  ground: Colour
  badge?: Badge
}

export function describeLook(image: Pixels, { box, plane, level }: Glyphs): Look {
  const inks: { colour: Colour; strength: number }[] = []
  const grounds: Colour[] = []
  const around = padded(box, SAMPLE_MARGIN)
  const step = Math.ceil(box.height / SAMPLED_ROWS)
  for (let y = around.y; y < around.y + around.height; y += step) {
    for (let x = around.x; x < around.x + around.width; x += step) {
      const strength = plane.data[y * plane.width + x] ?? 0
      const colour = colourAt(image, { x, y })
      if (strength >= level) inks.push({ colour, strength })
      else grounds.push(colour)
    }
  }
  // The edges of a stroke are blended with the background, so only the stronger half of the ink is used.
  const ink = medianOf(
    inks
      .sort((a, b) => b.strength - a.strength)
      .slice(0, 1 + (inks.length >> 1))
      .map(({ colour }) => colour),
  )
  const ground = medianOf(
    grounds.sort((a, b) => distanceOf(b, ink) - distanceOf(a, ink)).slice(0, 1 + PURE_GROUND_SHARE * grounds.length),
  )
  return { ink, ground, badge: findBadge(image, box, ink, ground) }
}

export function isVivid(colour: Colour): boolean {
  return chroma(...colour) >= MIN_VIVID_CHROMA
}
