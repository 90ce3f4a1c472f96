import type { Box } from '../../base/geometry/types'
import { labelAreas, type Area } from './label-areas'
import { differenceOf, type Pixels } from './pixels'
import { quantile } from './plane'

/** A face is at least this many pixels wide and high. Smaller areas are mostly parts of letters. */
const MIN_FACE_SIZE = 9
/** A border or a divider is at most this many pixels thick. A thicker band is an area of its own. */
const MAX_LINE_THICKNESS = 4
/** A divider is at least this many pixels long, which sets it apart from dashes and the strokes of icons. */
const MIN_DIVIDER_LENGTH = 60
/** A gradient or JPEG noise changes the colour by at most this many levels from one pixel to the next. */
const NOISE = 5
/** The faintest edge between two flat colours is a step of about this many levels. */
const FAINT = 2
/** More than this share of a face's outline is straight. That admits round buttons, and rejects ragged areas. */
const MIN_STRAIGHTNESS = 0.45
/** At least this share of each edge is straight, not counting the length that round corners may take. */
const MIN_EDGE_STRAIGHTNESS = 0.4
/** An edge needs this many pixels of the image outside it, or there is nothing to compare it with. */
const MIN_ROOM = 2
/** A border is measured at these shares of an edge's length, which keeps clear of round corners. */
const BORDER_PROBES = [0.35, 0.5, 0.65]

/** A box of one colour or gradient, with its border. */
export interface Face extends Box {
  /** Without the border. */
  inner: Box
  /** How much of its outline is straight, from 0 to 1. */
  straightness: number
}

/** The faces of a screenshot, and its dividers, which are the horizontal lines between rows. */
export function findFaces(image: Pixels): { faces: Face[]; dividers: Box[] } {
  const keeps = (width: number, height: number) =>
    width >= MIN_FACE_SIZE && (height >= MIN_FACE_SIZE || (height <= MAX_LINE_THICKNESS && width >= MIN_DIVIDER_LENGTH))
  // The first flood crosses gradients and noise, but leaks through faint edges. The second stops at all of them.
  const floods = [
    labelAreas(image, { keeps, joins: (next, pixel) => differenceOf(image, next, pixel) <= NOISE }),
    labelAreas(image, { keeps, joins: (next, _, seed) => differenceOf(image, next, seed) < FAINT }),
  ]
  return {
    faces: floods.flatMap(({ labels, areas }) =>
      areas.flatMap((area) => (area.height >= MIN_FACE_SIZE && faceOf(area, labels, image)) || []),
    ),
    dividers: floods.flatMap(({ areas }) => areas.filter(({ height }) => height <= MAX_LINE_THICKNESS)),
  }
}

/** One of the four edges of a face, in indexes of pixels. */
interface FaceEdge {
  start: number
  /** The step to the next pixel of the edge. */
  along: number
  length: number
  /** The step that leads out of the face. */
  out: number
  /** How many pixels lie between the edge and the end of the image. */
  room: number
}

function faceOf(area: Area, labels: Int32Array, image: Pixels): Face | undefined {
  const { x, y, width, height } = area
  const corner = y * image.width + x
  const row = image.width
  const edges: FaceEdge[] = [
    { start: corner, along: row, length: height, out: -1, room: x },
    { start: corner, along: 1, length: width, out: -row, room: y },
    { start: corner + width - 1, along: row, length: height, out: 1, room: row - x - width },
    { start: corner + (height - 1) * row, along: 1, length: width, out: row, room: image.height - y - height },
  ]
  const owned = edges.map((edge) =>
    pixelsOf(edge).filter((pixel) => labels[pixel] === area.label || labels[pixel - edge.out] === area.label),
  )
  const straightness = owned.flat().length / (2 * (width + height))
  // The short edges of a pill are not straight at all, so nothing is asked of them.
  const isBoxy =
    straightness > MIN_STRAIGHTNESS &&
    edges.every(
      ({ length }, index) => (owned[index]?.length ?? 0) >= MIN_EDGE_STRAIGHTNESS * (length - Math.min(width, height)),
    )
  const hasVisibleEdges = edges.every(({ out, room }, index) => {
    if (room < MIN_ROOM) return true
    const pixels = owned[index] ?? []
    return pixels.filter((pixel) => differenceOf(image, pixel - out, pixel + out) > FAINT).length >= pixels.length / 2
  })
  if (!isBoxy || !hasVisibleEdges) return undefined
  const [left = 0, top = 0, right = 0, bottom = 0] = edges.map((edge) => borderOf(edge, image))
  const inner = { x, y, width, height }
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom, inner, straightness }
}

function pixelsOf({ start, along, length }: FaceEdge): number[] {
  return Array.from({ length }, (_, index) => start + index * along)
}

/**
 * The width of the border outside an edge, in pixels. A border is a few pixels of one colour that end sharply.
 * A shadow fades slowly and a neighbouring face is wider, so both give 0.
 */
function borderOf({ start, along, length, out, room }: FaceEdge, image: Pixels): number {
  const widths = BORDER_PROBES.map((share) => {
    const first = start + Math.floor(length * share) * along + out
    for (let width = 1; width <= Math.min(MAX_LINE_THICKNESS, room); width++) {
      if (width === room) return width
      const step = differenceOf(image, first, first + width * out)
      if (step > FAINT) return step > NOISE ? width : 0
    }
    return 0
  })
  return quantile(widths)
}
