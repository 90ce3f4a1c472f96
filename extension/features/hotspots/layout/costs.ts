import type { Side } from '../../../model/shape'

/** What a reader pays for each flaw of a layout, in pixels of leader. The cheapest layout wins. */
export const COST = {
  /** A marker on text or an icon. It is reached by an eighth of its box, so that even one clipped letter counts. */
  coveredInk: 220,
  /** For each pixel of leader that runs over text. */
  crossedInk: 3.5,
  crossedRegion: 45,
  crossedLargeRegion: 8,
  /** A marker in a large region that is not its own, with a leader or without. */
  inOtherRegion: { led: 12, touching: 60 },
  onOtherEdge: 90,
  /** A marker without a leader that is as near to another region as to its own, or to anything else. */
  besideOtherRegion: 30,
  besideInk: 24,
  /** A marker without a leader above or below a low row, where it stands on the line of the next row. */
  besideOtherRow: 80,
  /** A marker in a large region that stands by some text or icon, and seems to mean that alone. */
  amongInk: 70,
  /** For having a leader at all, and for one that is not square to its region. */
  leader: 3,
  slant: 14,
  /** Readers look for a number before its subject. */
  side: { left: 0, top: 1, right: 4, bottom: 5 },
  /** A leader to the middle of a long bar seems to mean what lies just there. */
  alongBar: 25,
  /** A marker so near the end of an edge that it seems to mean the node there. */
  atEndOfEdge: 60,
  crowdedOut: 1000,
} as const

/** The costs that depend on what the figure is. */
export interface Taste {
  /** For a leader that does not end in the middle of a side. */
  offCentre: number
  /** For a marker inside its large region, and for one outside. */
  inside: number
  outside: number
  /** For each marker in a margin, and once for opening one. A margin at the side takes width from the image. */
  inMargin: number
  margin: Readonly<Record<Side, number>>
  /** For each marker of a row or column that is broken up. That is not tried while they cost less than twice this. */
  split: number
}

export const FOR_IMAGES: Taste = {
  offCentre: 3,
  inside: 0,
  outside: 12,
  inMargin: 8,
  margin: { left: 100, top: 55, right: 110, bottom: 65 },
  split: 75,
}

/** A diagram has no frame, its boxes are round, and a number inside one would seem to mean the nearest edge. */
export const FOR_DIAGRAMS: Taste = {
  offCentre: 12,
  inside: 80,
  outside: 0,
  inMargin: 0,
  margin: { left: 12, top: 8, right: 14, bottom: 10 },
  split: 15,
}
