import type { VariantFormat } from '../variant'
import { fidelity, measureTexture, type Pixels } from './inspect-pixels'
import { fromPixels } from './pixels'
import { reduceColours } from './reduce-colours'

/** Effort 2 takes a third to a half of the default's time, for a few percent more bytes. */
const LOSSY_WEBP = { quality: 80, effort: 2, alphaQuality: 90 }
/** Slower, but it keeps more of the colour of thin lines. */
const CAREFUL_LOSSY_WEBP = { ...LOSSY_WEBP, quality: 86, smartSubsample: true }
const LOSSLESS_WEBP = { lossless: true, effort: 1, quality: 1 }
/** It keeps every pixel's colour, so text needs no special care. */
const AVIF = { quality: 60, effort: 2, chromaSubsampling: '4:4:4' }

/** Shares of blocks: see `Texture`. */
const MAX_COLOUR_EDGES = 0.001
const MAX_COLOUR_EDGES_ON_DENSE_SCREENS = 0.03
const MIN_FLAT = 0.05
/** In decibels. Below this, 256 colours show as bands. */
const MIN_PALETTE_FIDELITY = 38

export interface EncodeHints {
  /** A JPEG has lost its fine colour already. */
  isFromJpeg: boolean
  /** It is shown at about two pixels to a CSS pixel, where lossy colour is as fine as lossless is elsewhere. */
  isForDenseScreens: boolean
}

/**
 * Lossy WebP halves the resolution of colour, which smears small coloured text. So a screenshot with such text is
 * reduced to its best 256 colours and stored without further loss. That takes half the bytes of full lossless.
 */
export async function encodeVariant(pixels: Pixels, format: VariantFormat, hints: EncodeHints): Promise<Buffer> {
  if (format === 'avif') return fromPixels(pixels).avif(AVIF).toBuffer()
  if (!needsSharpColour(pixels, hints)) return fromPixels(pixels).webp(LOSSY_WEBP).toBuffer()
  const reduced = reduceColours(pixels)
  if (!reduced || fidelity(pixels, reduced) < MIN_PALETTE_FIDELITY) {
    return fromPixels(pixels).webp(CAREFUL_LOSSY_WEBP).toBuffer()
  }
  return fromPixels(reduced).webp(LOSSLESS_WEBP).toBuffer()
}

function needsSharpColour(pixels: Pixels, { isFromJpeg, isForDenseScreens }: EncodeHints): boolean {
  if (isFromJpeg) return false
  const { colourEdges, flat } = measureTexture(pixels)
  return flat >= MIN_FLAT && colourEdges > (isForDenseScreens ? MAX_COLOUR_EDGES_ON_DENSE_SCREENS : MAX_COLOUR_EDGES)
}
