import { countColours, type ColourCount } from './count-colours'
import type { Pixels } from './inspect-pixels'

// sharp can quantize too, but only on the way to a PNG, and that takes as long as all the rest of the encoding.
// Plain loops over typed arrays are what make this the faster one.

/** The most that lossless WebP stores as a palette. */
const PALETTE_SIZE = 256

/** Five numbers a colour: red, green and blue as they show on black, alpha, and the colour's weight. */
type Points = Float32Array
const STRIDE = 5
const WEIGHT = 4

/** Similar colours, which end up as one. */
interface Group {
  members: Int32Array
  means: number[]
  /** The weighted squared error in each channel, and in all. */
  errors: number[]
  error: number
}

/** The image in at most 256 of its own colours: unchanged if it has no more. Undefined if it has far too many. */
export function reduceColours(pixels: Pixels): Pixels | undefined {
  const count = countColours(pixels)
  if (!count || count.colours.length <= PALETTE_SIZE) return count && pixels
  const points = toPoints(count)
  const replacements = new Int32Array(count.colours.length)
  for (const group of divide(points)) {
    const colour = count.colours[representativeOf(group, points)] ?? 0
    for (const member of group.members) replacements[member] = colour
  }
  return { ...pixels, data: replaceColours(pixels, count, replacements) }
}

function toPoints({ colours, counts }: ColourCount): Points {
  const points = new Float32Array(colours.length * STRIDE)
  for (let index = 0; index < colours.length; index++) {
    const colour = colours[index] ?? 0
    const alpha = colour >>> 24
    for (let channel = 0; channel < 3; channel++)
      points[index * STRIDE + channel] = (((colour >>> (channel * 8)) & 255) * alpha) / 255
    points[index * STRIDE + 3] = alpha
    // A large area matters more than a small one, but not so much more that text would get no shades of its own.
    points[index * STRIDE + WEIGHT] = Math.sqrt(counts[index] ?? 0)
  }
  return points
}

/** Splits the group with the largest error at its mean, until the palette is full. */
function divide(points: Points): Group[] {
  const groups = [
    describe(
      new Int32Array(points.length / STRIDE).map((_, index) => index),
      points,
    ),
  ]
  while (groups.length < PALETTE_SIZE) {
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
  const group: Group = { members, means: [], errors: [], error: 0 }
  for (let channel = 0; channel < WEIGHT; channel++) {
    let total = 0
    let sum = 0
    let squares = 0
    for (let index = 0; index < members.length; index++) {
      const start = (members[index] ?? 0) * STRIDE
      const weight = points[start + WEIGHT] ?? 0
      const value = points[start + channel] ?? 0
      total += weight
      sum += weight * value
      squares += weight * value * value
    }
    group.means.push(sum / total)
    group.errors.push(squares - (sum * sum) / total)
    group.error += squares - (sum * sum) / total
  }
  return group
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

function replaceColours({ data, channels }: Pixels, { runs }: ColourCount, replacements: Int32Array): Buffer {
  // Each pixel is written as four bytes. Where it has three, the next one overwrites the last.
  const output = new DataView(new ArrayBuffer(data.length + 1))
  for (let run = 0, offset = 0; run < runs.length; run += 2) {
    const colour = replacements[runs[run] ?? 0] ?? 0
    for (const end = runs[run + 1] ?? 0; offset < end; offset += channels) output.setInt32(offset, colour, true)
  }
  return Buffer.from(output.buffer, 0, data.length)
}
