import type { VariantFormat } from '../variant'
import { fidelity, measureTexture, type Pixels } from './inspect-pixels'
import { fromPixels } from './pixels'
import { reduceColours } from './reduce-colours'

/** Effort 2 takes a third to a half of the default's time, for a few percent more bytes. */
const LOSSY_WEBP = { quality: 80, effort: 2, alphaQuality: 90 }
/** Slower, but it keeps more of the colour of thin lines. */
const CAREFUL_LOSSY_WEBP = { ...LOSSY_WEBP, quality: 86, smartSubsample: true }
/** Effort 3 takes a third more time for 4% fewer bytes. From quality 25 on, it takes twice the time for a sixth fewer. */
const LOSSLESS_WEBP = { lossless: true, effort: 1, quality: 20 }
const EXACT_LOSSY_WEBP = { ...CAREFUL_LOSSY_WEBP, quality: 92 }
/** It keeps every pixel's colour, so text needs no special care. */
const AVIF = { quality: 60, effort: 2, chromaSubsampling: '4:4:4' }

/** Shares of blocks: see `Texture`. */
const MAX_COLOUR_EDGES = 0.001
const MAX_COLOUR_EDGES_ON_DENSE_SCREENS = 0.03
const MIN_FLAT = 0.05
/** In decibels, where the image is smooth. Below this, a palette shows as bands. */
const MIN_PALETTE_FIDELITY = 38
const MAX_SMOOTH_STEP = 12

export interface EncodeHints {
  /** A JPEG has lost its fine colour already. */
  isFromJpeg: boolean
  isScaled: boolean
  /** If scaled, it is shown at about two pixels to a CSS pixel, where lossy colour is as fine as lossless is elsewhere. */
  isForDenseScreens: boolean
}

/** Every pixel as it is. Those of a JPEG are close, since to keep all its noise would take many times its bytes. */
export function encodeExactly(pixels: Pixels, isFromJpeg: boolean): Promise<Buffer> {
  return fromPixels(pixels)
    .webp(isFromJpeg ? EXACT_LOSSY_WEBP : LOSSLESS_WEBP)
    .toBuffer()
}

/**
 * Lossy WebP halves the resolution of colour, which smears small coloured text. So a screenshot with such text is
 * reduced to its best 256 colours or fewer and stored without further loss. That takes half the bytes of full lossless.
 */
export async function encodeVariant(pixels: Pixels, format: VariantFormat, hints: EncodeHints): Promise<Buffer> {
  if (format === 'avif') return fromPixels(pixels).avif(AVIF).toBuffer()
  const lossy = () => fromPixels(pixels).webp(LOSSY_WEBP).toBuffer()
  if (hints.isFromJpeg) return lossy()
  const { colourEdges, flat } = measureTexture(pixels)
  const isDense = hints.isScaled && hints.isForDenseScreens
  const hasFineColour = colourEdges > (isDense ? MAX_COLOUR_EDGES_ON_DENSE_SCREENS : MAX_COLOUR_EDGES)
  // A palette is also the lighter way for a screenshot's own few colours, and for the shadow around a window.
  if (flat < MIN_FLAT || !(hasFineColour || !hints.isScaled || pixels.channels === 4)) return lossy()

  const reduced = reduceColours(pixels)
  if (!reduced || fidelity(pixels, reduced, MAX_SMOOTH_STEP) < MIN_PALETTE_FIDELITY)
    return hasFineColour ? fromPixels(pixels).webp(CAREFUL_LOSSY_WEBP).toBuffer() : lossy()
  return fromPixels(reduced).webp(LOSSLESS_WEBP).toBuffer()
}
