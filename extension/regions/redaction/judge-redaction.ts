import { join } from 'node:path'
import { distortionBetween } from '../../base/images/distortion'
import { measureMetadata } from '../../base/images/measure-metadata'
import { readHeader } from '../../base/images/read-header'
import { whyNoImage } from '../../base/images/why-no-image'
import { quote } from '../../base/text/phrases'
import { inThread } from '../../base/workers/in-thread'
import { MAX_MEGAPIXELS } from '../../model/image'
import { commandsFor } from '../file/commands-for'
import type { examinePixels } from './examine-pixels'
import type { Listed } from './listed-regions'

const EXAMINE_SCRIPT = join(__dirname, 'examine-worker.js')
const PAINTED_FORMATS = ['png', 'jpeg', 'webp']
/** In bytes. The smallest JPEG is larger, so this much metadata holds no thumbnail. */
const MAX_METADATA = 256
/** Rounding to whole pixels changes the proportions of a scaled image by less. */
const PROPORTION_TOLERANCE = 0.01

/** How an image stands with the regions that are to be hidden in it. */
export interface Verdict {
  /** Why it cannot be painted at all, and what to do. */
  obstacle?: string
  /** The names of the regions that are not of one colour. */
  showing: string[]
  hasMetadata: boolean
}

/** `original` is the image that the regions are for, where `contents` is another showing of it, such as a dark one. */
export function judgeImage(contents: Buffer, { regions }: Listed, original = contents): Verdict {
  const refuse = (obstacle: string): Verdict => ({ obstacle, showing: [], hasMetadata: false })
  const header = readHeader(contents)
  const { format, size } = header
  if (!format) return refuse(`it ${whyNoImage(contents)}`)
  if (format === 'svg')
    return refuse('an SVG keeps what lies under paint; take that out of the drawing, or export a PNG')
  if (!size || !PAINTED_FORMATS.includes(format))
    return refuse('only PNG, JPEG and WebP can be painted; export it as a PNG')
  if (size.width * size.height > MAX_MEGAPIXELS * 1e6)
    return refuse(`it has over ${MAX_MEGAPIXELS} megapixels; scale it down`)
  if (distortionBetween(size, readHeader(original).size ?? size) > PROPORTION_TOLERANCE)
    return refuse('it has other proportions than the image that the regions are for; take both at one size')

  const named = [...regions].flatMap(([name, shapes]) => shapes.map((shape) => ({ name, shape })))
  const solid = inThread<typeof examinePixels>(EXAMINE_SCRIPT)(
    { contents, ...header },
    named.map(({ shape }) => shape),
  )
  if (solid === 'animated')
    return refuse('it is animated, so what is to be hidden has no one place; record it again without that')
  if (solid === 'damaged') return refuse('it is damaged or cut short; export it again')
  const showing = new Set(named.flatMap(({ name }, index) => (solid[index] ? [] : name)))
  return { showing: [...showing], hasMetadata: measureMetadata(contents, format) > MAX_METADATA }
}

/**
 * Why an image must not be published, and what to do. Undefined if it may. `path` is that of the image with the
 * regions file, for the command that paints it.
 */
export function whyUnredacted(contents: Buffer, listed: Listed, path: string, original = contents): string | undefined {
  const [doubt] = listed.doubts
  if (doubt) return doubt
  const { obstacle, showing, hasMetadata } = judgeImage(contents, listed, original)
  const { redact } = commandsFor(path)
  if (obstacle) return obstacle
  if (showing.length > 0)
    return `${showing.map(quote).join(', ')} ${showing.length > 1 ? 'are' : 'is'} not painted over; run: ${redact}`
  return hasMetadata ? `its metadata may hold a thumbnail; drop that with: ${redact}` : undefined
}
