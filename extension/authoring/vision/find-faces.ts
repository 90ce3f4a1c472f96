import type { Box } from '../../base/geometry/types'
import { labelAreas, type Area } from './label-areas'
import { differenceOf, type Pixels } from './pixels'

/** In pixels. */
const MIN_SIDE = 9
const MAX_BORDER = 4
const MIN_DIVIDER = 60
/** In levels of 255: what a gradient or JPEG changes from one pixel to the next, and the faintest edge. */
const [NOISE, FAINT] = [5, 2]

/** A box of one colour or gradient, with its border. */
export interface Face extends Box {
  /** Without the border. */
  inner: Box
  /** How much of its outline is straight, from 0 to 1. */
  straightness: number
}

/** The faces of a screenshot, and the level lines that part its rows. */
export function findFaces(image: Pixels): { faces: Face[]; dividers: Box[] } {
  const keeps = (width: number, height: number) =>
    width >= MIN_SIDE && (height >= MIN_SIDE || (height <= MAX_BORDER && width >= MIN_DIVIDER))
  // One flood crosses gradients and noise, but also faint edges. The other does neither.
  const floods = [
    labelAreas(image, { keeps, joins: (next, pixel) => differenceOf(image, next, pixel) <= NOISE }),
    labelAreas(image, { keeps, joins: (next, _, seed) => differenceOf(image, next, seed) < FAINT }),
  ]
  return {
    faces: floods.flatMap(({ labels, areas }) =>
      areas.flatMap((area) => (area.height >= MIN_SIDE && faceOf(area, labels, image)) || []),
    ),
    dividers: floods.flatMap(({ areas }) => areas.filter(({ height }) => height <= MAX_BORDER)),
  }
}

/** One edge of a box: its first pixel, the steps along it and out of it, and how far the image goes on. */
interface FaceEdge {
  start: number
  along: number
  length: number
  out: number
  room: number
}

function faceOf(area: Area, labels: Int32Array, image: Pixels): Face | undefined {
  const { x, y, width, height } = area
  const [corner, row] = [y * image.width + x, image.width]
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
  // The ends of a pill are not straight at all.
  const isBoxy =
    straightness > 0.45 &&
    edges.every(({ length }, index) => (owned[index]?.length ?? 0) >= 0.4 * (length - Math.min(width, height)))
  const hasEdges = edges.every(({ out, room }, index) => {
    const pixels = owned[index] ?? []
    return (
      room < 2 ||
      pixels.filter((pixel) => differenceOf(image, pixel - out, pixel + out) > FAINT).length >= pixels.length / 2
    )
  })
  if (!isBoxy || !hasEdges) return undefined
  const [left = 0, top = 0, right = 0, bottom = 0] = edges.map((edge) => borderOf(edge, image))
  const inner = { x, y, width, height }
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom, inner, straightness }
}

function pixelsOf({ start, along, length }: FaceEdge): number[] {
  return Array.from({ length }, (_, index) => start + index * along)
}

/** A border is a few lines of one colour, which then stop. A shadow fades, and a neighbour goes on. */
function borderOf({ start, along, length, out, room }: FaceEdge, image: Pixels): number {
  const widths = [0.35, 0.5, 0.65].map((share) => {
    const first = start + Math.floor(length * share) * along + out
    for (let width = 1; width <= Math.min(MAX_BORDER, room); width++) {
      if (width === room) return width
      const step = differenceOf(image, first, first + width * out)
      if (step > FAINT) return step > NOISE ? width : 0
    }
    return 0
  })
  return widths.sort()[1] ?? 0
}
