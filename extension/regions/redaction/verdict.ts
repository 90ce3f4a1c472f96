import { distortionBetween } from '../../base/images/distortion'
import { measureMetadata } from '../../base/images/measure-metadata'
import { readHeader } from '../../base/images/read-header'
import { whyNoImage } from '../../base/images/why-no-image'
import { MAX_MEGAPIXELS } from '../../model/image'
import type { Shape } from '../../model/shape'
import type { Examination } from './examine-pixels'
import type { Listed } from './listed-regions'

const PAINTED_FORMATS = ['png', 'jpeg', 'webp']
/** In bytes. The smallest JPEG is larger, so this much metadata holds no thumbnail. */
const MAX_METADATA = 256
/** Rounding to whole pixels changes the proportions of a scaled image by less. */
const PROPORTION_TOLERANCE = 0.01

/** How an image stands with the regions that are to be hidden in it. */
export type Verdict =
  /** Why it cannot be painted at all, and what to do. */
  | { obstacle: string }
  /** `showing` has the names of the regions that are not of one colour. */
  | { showing: string[]; hasMetadata: boolean }

/** What its header tells. `original` is the image that the regions are for, of which `contents` may be a dark one. */
export function findObstacle(contents: Buffer, original: Buffer): string | undefined {
  const { format, size } = readHeader(contents)
  if (!format) return `it ${whyNoImage(contents)}`
  if (format === 'svg') return 'an SVG keeps what lies under paint; take that out of the drawing, or export a PNG'
  if (!size || !PAINTED_FORMATS.includes(format)) return 'only PNG, JPEG and WebP can be painted; export it as a PNG'
  if (size.width * size.height > MAX_MEGAPIXELS * 1e6) return `it has over ${MAX_MEGAPIXELS} megapixels; scale it down`
  if (distortionBetween(size, readHeader(original).size ?? size) > PROPORTION_TOLERANCE)
    return 'it has other proportions than the image that the regions are for; take both at one size'
  return undefined
}

export function shapesOf({ regions }: Listed): Shape[] {
  return [...regions.values()].flat()
}

/** `examination` is that of the `shapesOf` the list. */
export function verdictOf(contents: Buffer, { regions }: Listed, examination: Examination): Verdict {
  if (examination === 'animated')
    return { obstacle: 'it is animated, so what is to be hidden has no one place; record it again without that' }
  if (examination === 'damaged') return { obstacle: 'it is damaged or cut short; export it again' }
  const names = [...regions].flatMap(([name, shapes]) => shapes.map(() => name))
  return {
    showing: [...new Set(names.filter((_, index) => !examination[index]))],
    hasMetadata: measureMetadata(contents, readHeader(contents).format ?? '') > MAX_METADATA,
  }
}
