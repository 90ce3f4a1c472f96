const TABLE_BITS = 18
const SLOT_MASK = 2 ** TABLE_BITS - 1
/** Keeps the table half empty. An image with more colours is no screenshot. */
const MAX_COLOURS = 2 ** (TABLE_BITS - 1)

export interface ColourCount {
  /** Each colour once: red, green, blue and alpha from the lowest byte up. All transparent pixels are one colour. */
  colours: number[]
  /** How many pixels have each colour. */
  counts: number[]
}

/** A hash table of positions in `colours`, plus one. */
const table = new Int32Array(SLOT_MASK + 1)

/**
 * Replaces each of `pixels` with the position of its colour. Undefined if there are too many.
 * Most pixels of a screenshot repeat the one before, so it goes run by run.
 */
export function countColours(pixels: Int32Array): ColourCount | undefined {
  table.fill(0)
  const colours: number[] = []
  const counts: number[] = []
  for (let start = 0, end = 1; start < pixels.length; start = end++) {
    const pixel = pixels[start] ?? 0
    while (end < pixels.length && pixels[end] === pixel) end++
    const colour = pixel >>> 24 === 0 ? 0 : pixel

    let slot = Math.imul(colour, 0x9e3779b1) >>> (32 - TABLE_BITS)
    while (table[slot] && colours[(table[slot] ?? 0) - 1] !== colour) slot = (slot + 1) & SLOT_MASK
    if (!table[slot]) {
      if (counts.push(0) > MAX_COLOURS) return undefined
      table[slot] = colours.push(colour)
    }
    const position = (table[slot] ?? 0) - 1
    counts[position] = (counts[position] ?? 0) + end - start
    for (let index = start; index < end; index++) pixels[index] = position
  }
  return { colours, counts }
}
