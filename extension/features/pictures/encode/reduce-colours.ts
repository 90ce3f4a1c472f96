import { countColours, type ColourCount } from './count-colours'
import type { Pixels } from './inspect-pixels'

// sharp can quantize too, but only on the way to a PNG, and that takes as long as all the rest of the encoding.
// Plain loops over typed arrays are what make this the faster one.

/** The most that lossless WebP stores as a palette. */
const PALETTE_SIZE = 256
/** A weighted mean of squared errors that nobody sees. More colours would only store noise. */
const MAX_ERROR = 15
/** Steps of alpha show as rings in the shadow around a window, where the same steps would pass in text. */
const ALPHA_STRESS = 3

/** Five numbers a colour: red, green and blue as they show on black, alpha, and the colour's weight. */
type Points = Float32Array
const STRIDE = 5
const WEIGHT = 4

/** Similar colours, which end up as one. */
interface Group {
  members: Int32Array
  weight: number
  means: number[]
  /** The weighted squared error in each channel, and in all. */
  errors: number[]
  error: number
}

/** The image in at most 256 of its own colours: unchanged if it has no more. Undefined if it has far too many. */
export function reduceColours(pixels: Pixels): Pixels | undefined {
  const packed = pack(pixels)
  const count = countColours(packed)
  if (!count || count.colours.length <= PALETTE_SIZE) return count && pixels
  const points = toPoints(count)
  const replacements = new Int32Array(count.colours.length)
  for (const group of divide(points)) {
    const colour = count.colours[representativeOf(group, points)] ?? 0
    for (const member of group.members) replacements[member] = colour
  }
  for (let index = 0; index < packed.length; index++) packed[index] = replacements[packed[index] ?? 0] ?? 0
  return { ...pixels, data: Buffer.from(packed.buffer), channels: 4 }
}

/** A copy, with one number for each pixel. */
function pack({ data, width, height, channels }: Pixels): Int32Array {
  const packed = new Int32Array(width * height)
  if (channels === 4) new Uint8Array(packed.buffer).set(data)
  else
    for (let index = 0, at = 0; index < packed.length; index++, at += 3)
      packed[index] = (data[at] ?? 0) | ((data[at + 1] ?? 0) << 8) | ((data[at + 2] ?? 0) << 16) | (255 << 24)
  return packed
}

function toPoints({ colours, counts }: ColourCount): Points {
  const points = new Float32Array(colours.length * STRIDE)
  for (let index = 0; index < colours.length; index++) {
    const colour = colours[index] ?? 0
    const alpha = colour >>> 24
    for (let channel = 0; channel < 3; channel++)
      points[index * STRIDE + channel] = (((colour >>> (channel * 8)) & 255) * alpha) / 255
    points[index * STRIDE + 3] = alpha * ALPHA_STRESS
    // A large area matters more than a small one, but not so much more that text would get no shades of its own.
    points[index * STRIDE + WEIGHT] = Math.sqrt(counts[index] ?? 0)
  }
  return points
}

/** Splits the group with the largest error at its mean, until the palette is full or good enough. */
function divide(points: Points): Group[] {
  const groups = [
    describe(
      new Int32Array(points.length / STRIDE).map((_, index) => index),
      points,
    ),
  ]
  const allowed = MAX_ERROR * (groups[0]?.weight ?? 0)
  while (groups.length < PALETTE_SIZE && groups.reduce((sum, { error }) => sum + error, 0) > allowed) {
    const worst = groups.reduce((a, b) => (b.error > a.error ? b : a))
    const { members, means, errors } = worst
    const channel = errors.indexOf(Math.max(...errors))
    const mean = means[channel] ?? 0
    let lowCount = 0
    for (let index = 0; index < members.length; index++) {
      const member = members[index] ?? 0
      if ((points[member * STRIDE + channel] ?? 0) >= mean) continue
      members[index] = members[lowCount] ?? 0
      members[lowCount++] = member
    }
    if (lowCount === 0 || lowCount === members.length) break
    const halves = [members.subarray(0, lowCount), members.subarray(lowCount)]
    groups.splice(groups.indexOf(worst), 1, ...halves.map((half) => describe(half, points)))
  }
  return groups
}

function describe(members: Int32Array, points: Points): Group {
  // One pass, since the members lie all over memory.
  const [sums, squares] = [new Float64Array(WEIGHT), new Float64Array(WEIGHT)]
  let total = 0
  for (let index = 0; index < members.length; index++) {
    const start = (members[index] ?? 0) * STRIDE
    const weight = points[start + WEIGHT] ?? 0
    total += weight
    for (let channel = 0; channel < WEIGHT; channel++) {
      const value = points[start + channel] ?? 0
      sums[channel] = (sums[channel] ?? 0) + weight * value
      squares[channel] = (squares[channel] ?? 0) + weight * value * value
    }
  }
  const errors = [...sums].map((sum, channel) => (squares[channel] ?? 0) - (sum * sum) / total)
  return {
    members,
    weight: total,
    means: [...sums].map((sum) => sum / total),
    errors,
    error: errors.reduce((a, b) => a + b),
  }
}

/** A much used colour wins unless it lies at the group's edge, so that a background keeps its exact colour. */
function representativeOf({ members, means }: Group, points: Points): number {
  let best = 0
  let bestCost = Infinity
  for (const member of members) {
    let distance = 1
    for (let channel = 0; channel < WEIGHT; channel++)
      distance += ((points[member * STRIDE + channel] ?? 0) - (means[channel] ?? 0)) ** 2
    const cost = distance / (points[member * STRIDE + WEIGHT] ?? 1)
    if (cost >= bestCost) continue
    best = member
    bestCost = cost
  }
  return best
}
