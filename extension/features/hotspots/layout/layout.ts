import type { Segment } from '../../../base/geometry/segments'
import type { Box, Point, Size } from '../../../base/geometry/types'
import type { FigureMark } from '../../../model/figure-mark'
import type { Shape, Side } from '../../../model/shape'

// Markers keep their size while the image scales, so a figure has a layout for each range of widths.
// Each is worked out for the narrow end of its range. It holds at any greater width: anchors and leaders scale with the
// image, while a marker, which has its anchor on its own box, only shrinks into the ground that it had.

/** The widths of the image from which each layout is used. The stylesheet has a container query for each. */
export const STEPS = [110, 160, 220, 280, 360, 480, 640, 900] as const

/** The default of `--hotspot-marker-size`, in pixels. */
export const MARKER_SIZE = 22
export const MIN_MARKER_SIZE = 16
/** Of a marker's size, as in the stylesheet. */
export const FONT_SHARE = 0.6

/** All that the layouts of a figure depend on, but for its pixels. */
export interface Scene {
  /** Height over width. */
  ratio: number
  /** The most and the least that the image is expected to be wide, in CSS pixels. */
  widest: number
  narrowest: number
  isDiagram?: boolean
  /** Every shape of the figure, with a `label` if it has a marker. Those of a lower `rank` get first pick. */
  subjects: Subject[]
  /** The part of the image that shows, in percent of the whole. All else here is in percent of that part. */
  view?: Box
  marks?: readonly FigureMark[]
  /** How many pixels the image has across what shows. Absent for a drawing, which is sharp at any size. */
  pixels?: number
}

/** What marks take of an image at one of its widths, in pixels. Markers and their leaders keep clear of it. */
export interface Taken {
  boxes: readonly Box[]
  lines: readonly Segment[]
  margins: readonly Side[]
}

export interface Subject {
  shape: Shape
  label?: string
  rank: number
}

/** Where one marker stands. Points are in percent of the image. */
export interface Placement {
  anchor: Point
  /** The marker lies on this side of its anchor. Without one, it is centred there. */
  side?: Side
  /** For a marker in the margin, whose anchor is on the edge of the image: the pixels between the two. */
  gap?: number
  /**
   * From the region to the last bend before the anchor. Empty for a marker that touches its region.
   * One that leads to a margin has only its start: it runs square to the edge of the image, and from there to the marker.
   */
  leader: Point[]
  /** A line along the side of its region that the leader ends on. */
  bracket?: Point[]
  /** It stands so near the line of its leader that this runs on straight, since a slight bend looks like a slip. */
  isStraight?: boolean
  /** There is no room for it, so it shows only while it is lit. */
  isCrowdedOut?: boolean
}

export interface Layout {
  /** Of the image, at the narrow end of the range. */
  size: Size
  markerSize: number
  /** One for each subject that has a label, in their order. Equal ones are the same object, also across layouts. */
  placements: Placement[]
}

/** In pixels, beside the image. */
export type Margins = Record<Side, number>

export const NO_MARGINS: Readonly<Margins> = { left: 0, top: 0, right: 0, bottom: 0 }
