import type { Pixels } from './inspect-pixels'

const TABLE_BITS = 18
const SLOT_MASK = 2 ** TABLE_BITS - 1
/** Keeps the table half empty. An image with more colours is no screenshot. */
const MAX_COLOURS = 2 ** (TABLE_BITS - 1)

export interface ColourCount {
  /** Each colour once: red, green, blue and alpha from the lowest byte up. All transparent pixels are one colour. */
  colours: number[]
  /** How many pixels have each colour. */
  counts: number[]
  /** The image as runs of one colour, two numbers each: the colour's position, and the offset at which it ends. */
  runs: Int32Array
}

/** Undefined if there are too many. Most pixels of a screenshot repeat the one before, so it goes run by run. */
export function countColours({ data, width, height, channels }: Pixels): ColourCount | undefined {
  const view = new DataView(data.buffer, data.byteOffset, data.length)
  const colourAt = (offset: number) => {
    if (channels === 3) return view.getUint16(offset, true) | (view.getUint8(offset + 2) << 16) | (255 << 24)
    return view.getUint8(offset + 3) && view.getInt32(offset, true)
  }
  // A hash table of positions in `colours`, plus one.
  const table = new Int32Array(SLOT_MASK + 1)
  const colours: number[] = []
  const counts: number[] = []
  const runs = new Int32Array(width * height * 2)
  const end = data.length
  let runCount = 0
  for (let offset = 0; offset < end; runCount++) {
    const start = offset
    const colour = colourAt(start)
    do offset += channels
    while (offset < end && colourAt(offset) === colour)

    let slot = Math.imul(colour, 0x9e3779b1) >>> (32 - TABLE_BITS)
    while (table[slot] && colours[(table[slot] ?? 0) - 1] !== colour) slot = (slot + 1) & SLOT_MASK
    if (!table[slot]) {
      if (counts.push(0) > MAX_COLOURS) return undefined
      table[slot] = colours.push(colour)
    }
    const position = (table[slot] ?? 0) - 1
    counts[position] = (counts[position] ?? 0) + (offset - start) / channels
    runs[runCount * 2] = position
    runs[runCount * 2 + 1] = offset
  }
  return { colours, counts, runs: runs.subarray(0, runCount * 2) }
}
