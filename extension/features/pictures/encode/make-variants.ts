import { createHash } from 'node:crypto'
import sharp from 'sharp'
import type { Size } from '../../../base/geometry/types'
import { findPngChunk } from '../../../base/images/png-chunks'
import type { ImageHeader } from '../../../base/images/types'
import type { Outcome, Recipe, Variant } from '../variant'
import { encodeVariant } from './encode-variant'
import type { Pixels } from './inspect-pixels'
import { fromPixels, toPixels } from './pixels'

export interface VariantJob extends ImageHeader {
  contents: Uint8Array
  size: Size
  recipe: Recipe
}

/** No column of text is wider, so a wider variant is picked only by a dense screen. */
const WIDEST_COLUMN = 1000

export async function makeVariants(job: VariantJob): Promise<Outcome> {
  const { size, recipe, format: sourceFormat } = job
  let widest: Pixels | undefined
  try {
    widest = await decode(job)
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : '').split('\n')
    const detail = cause && cause !== 'Unknown error' ? ` (${cause.trim()})` : ''
    return { variants: [], fault: `is damaged or cut short${detail}; export it again` }
  }
  if (!widest) return { variants: [] }

  const variants: Variant[] = []
  for (const width of recipe.widths) {
    const pixels = width === widest.width ? widest : await toPixels(fromPixels(widest).resize(fit(size, width)))
    const hints = {
      isFromJpeg: sourceFormat === 'jpeg',
      isForDenseScreens: width > WIDEST_COLUMN && width < size.width,
    }
    for (const format of recipe.formats) {
      const contents = await encodeVariant(pixels, format, hints)
      // Scaling a screenshot down adds colours, so a narrower variant can be the heavier one.
      const toBeat = variants.findLast((wider) => wider.format === format) ?? job
      if (contents.length >= toBeat.contents.length) continue
      const name = `${createHash('sha256').update(contents).digest('hex').slice(0, 16)}-${width}.${format}`
      variants.push({ format, width, name, contents })
    }
  }
  return { variants }
}

/** Decodes once, straight to the widest variant, so that a huge image is never whole in memory. Not an animation. */
async function decode({ contents, format, size, isReoriented, recipe }: VariantJob): Promise<Pixels | undefined> {
  const file = Buffer.from(contents.buffer, contents.byteOffset, contents.length)
  const image = sharp(file, { failOn: 'error', autoOrient: isReoriented === true })
  const isAnimated =
    format === 'png' ? findPngChunk(file, 'acTL') : format !== 'jpeg' && ((await image.metadata()).pages ?? 1) > 1
  return isAnimated ? undefined : toPixels(image.resize(fit(size, recipe.widths[0] ?? size.width)))
}

function fit(size: Size, width: number) {
  return { width, height: Math.max(1, Math.round((width * size.height) / size.width)), fit: 'fill' as const }
}
