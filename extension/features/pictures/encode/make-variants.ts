import { createHash } from 'node:crypto'
import type { EncodedVariant, Outcome, VariantFormat, VariantJob } from '../variant'
import { explainDamage } from '../why-unencoded'
import { decodeImage, fit, type Decoded } from './decode-image'
import { encodeExactly, encodeVariant } from './encode-variant'
import { fromPixels, toPixels } from './pixels'
import { kindOf, withProfile } from './with-profile'

/** No column of text is wider, so a wider variant is picked only by a dense screen. */
const WIDEST_COLUMN = 1000
/** A variant is scaled from the narrowest that is this much wider, which is faster and loses nothing that shows. */
const MIN_SCALING = 2
/** Scaling a screenshot down adds colours, so without loss it is hardly lighter until it is this much narrower. */
const MIN_LOSSLESS_STEP = 0.7

export async function makeVariants(job: VariantJob): Promise<Outcome<EncodedVariant>> {
  let decoded
  try {
    decoded = await decodeImage(job)
  } catch (error) {
    return { variants: [], fault: explainDamage(error) }
  }
  const variants: EncodedVariant[] = []
  if (decoded) for (const format of job.recipe.formats) variants.push(...(await variantsIn(format, decoded, job)))
  return { variants }
}

async function variantsIn(format: VariantFormat, { pixels: widest, profile }: Decoded, job: VariantJob) {
  const variants: EncodedVariant[] = []
  const scaled = [widest]
  let widestWorthTrying = Infinity
  for (const width of job.recipe.widths) {
    if (width > widestWorthTrying) continue
    const source = scaled.findLast((wider) => wider.width >= width * MIN_SCALING) ?? widest
    const pixels = width === source.width ? source : await toPixels(fromPixels(source).resize(fit(job.size, width)))
    scaled.push(pixels)
    const isFromJpeg = job.format === 'jpeg'
    const hints = { isFromJpeg, isScaled: width < job.size.width, isForDenseScreens: width > WIDEST_COLUMN }
    const encoded = await (job.recipe.isExact
      ? encodeExactly(pixels, isFromJpeg)
      : encodeVariant(pixels, format, hints))
    if (kindOf(encoded) === 'VP8L') widestWorthTrying = width * MIN_LOSSLESS_STEP
    const contents = profile ? withProfile(encoded, profile, pixels) : encoded
    if (!job.recipe.isExact && contents.length >= (variants.at(-1) ?? job).contents.length) continue
    const name = `${createHash('sha256').update(contents).digest('hex').slice(0, 16)}-${width}.${format}`
    variants.push({ format, width, name, bytes: contents.length, contents })
  }
  return variants
}
