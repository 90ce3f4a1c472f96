export interface Pixels {
  data: Buffer
  width: number
  height: number
  channels: 3 | 4
}

export interface Texture {
  /** The share of blocks with a sharp change of colour inside them, as small coloured text has. */
  colourEdges: number
  /** The share of blocks of one colour. A photograph has next to none. */
  flat: number
}

/** Of 255. From about here, the smear shows at twice the size. */
const VISIBLE_COLOUR_STEP = 32

/** Looks at the image in blocks of 2 by 2 pixels, since lossy WebP keeps one colour for each of those. */
export function measureTexture({ data, width, height, channels }: Pixels): Texture {
  const row = width * channels
  let [blocks, colourEdges, flat] = [0, 0, 0]
  // Every third row of blocks is sample enough.
  for (let y = 0; y + 1 < height; y += 6) {
    for (let start = y * row, end = start + row - channels; start < end; start += 2 * channels) {
      if (channels === 4 && data[start + 3] === 0) continue
      const step = Math.max(
        colourStep(data, start, start + channels),
        colourStep(data, start, start + row),
        colourStep(data, start, start + row + channels),
      )
      blocks++
      if (step < 0) flat++
      else if (step > VISIBLE_COLOUR_STEP) colourEdges++
    }
  }
  return { colourEdges: colourEdges / (blocks || 1), flat: flat / (blocks || 1) }
}

/** The change of chroma between two pixels, or -1 if they are the same. */
function colourStep(data: Buffer, from: number, to: number): number {
  const red = (data[to] ?? 0) - (data[from] ?? 0)
  const green = (data[to + 1] ?? 0) - (data[from + 1] ?? 0)
  const blue = (data[to + 2] ?? 0) - (data[from + 2] ?? 0)
  if (red === 0 && green === 0 && blue === 0) return -1
  const luma = 0.299 * red + 0.587 * green + 0.114 * blue
  return Math.max(Math.abs(blue - luma) * 0.564, Math.abs(red - luma) * 0.713)
}

/**
 * The peak signal-to-noise ratio of `copy`, in decibels, where the image is not transparent.
 * An error counts only at a pixel whose green is within `maxStep` of the next one's.
 */
export function fidelity(original: Pixels, copy: Pixels, maxStep = 255): number {
  // Every seventh pixel, which no layout repeats at.
  const count = original.width * original.height
  let squares = 0
  for (let pixel = 0; pixel < count; pixel += 7) {
    const [a, b] = [pixel * original.channels, pixel * copy.channels]
    if (Math.abs((original.data[a + 1] ?? 0) - (original.data[a + 1 + original.channels] ?? 0)) > maxStep) continue
    const opacity = original.channels === 4 ? (original.data[a + 3] ?? 0) / 255 : 1
    for (let channel = 0; channel < 3; channel++) {
      squares += (((original.data[a + channel] ?? 0) - (copy.data[b + channel] ?? 0)) * opacity) ** 2
    }
  }
  return 10 * Math.log10((255 ** 2 * 3 * Math.ceil(count / 7)) / squares)
}
