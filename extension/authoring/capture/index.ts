import { extname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import sharp, { type Sharp } from 'sharp'
import { messageOf } from '../../base/text/message-of'
import { parseRegionsFile } from '../../regions/file/parse-regions-file'
import { wordsOf } from '../../regions/file/renames'
import { nameLabelRegions } from '../content/label-regions'
import { checkOptions, type CaptureOptions } from './capture-options'
import { inScheme, withStyle } from './page-looks'
import { planLabels, type PlannedLabel } from './plan-labels'
import { paintedRegions, planRedact } from './plan-redact'
import type { Page } from './playwright-types'
import { checkAlike, shoot } from './shoot'
import { readIfThere, regionsPathOf, storeShots, type CaptureResult, type EncodedShot } from './store-shots'

export type { CaptureOptions, CaptureResult }

const ENCODERS: Partial<Record<string, (image: Sharp) => Sharp>> = {
  '.png': (image) => image.png({ compressionLevel: 9 }),
  '.jpg': (image) => image.jpeg({ quality: 90 }),
  '.jpeg': (image) => image.jpeg({ quality: 90 }),
  '.webp': (image) => image.webp({ lossless: true }),
}

/** Writes a screenshot of a Playwright page and its regions file together. If anything is wrong, it writes neither. */
export async function captureFigure(
  page: Page,
  path: string | URL,
  given: CaptureOptions = {},
): Promise<CaptureResult> {
  const imagePath = toPath(path)
  try {
    const encodeLight = encoderFor(imagePath, 'its name')
    checkOptions(given)
    const darkPath = given.dark === undefined ? undefined : toPath(given.dark)
    if (darkPath !== undefined && resolve(darkPath) === resolve(imagePath))
      throw new Error('dark must name another file')
    const encodeDark = darkPath === undefined ? undefined : encoderFor(darkPath, 'the name of the dark image')
    const stored = readIfThere(regionsPathOf(imagePath))
    const { options, names: redact } = planRedact(given, stored)
    const regionsFile = stored && nameLabelRegions(stored).contents
    const labels = planLabels(options, regionsFile)
    const image = readIfThere(imagePath)
    const former =
      image && regionsFile && parseRegionsFile(regionsFile).labels.length > 0 ? { image, regionsFile } : undefined

    const painted = paintedRegions(redact, stored)
    const take = (own: readonly PlannedLabel[], old?: typeof former) =>
      withStyle(page, options.style, () => shoot(page, options, { labels: own, painted }, old))
    const light = await (encodeDark ? inScheme(page, 'light', () => take(labels, former)) : take(labels, former))
    let darkShot: EncodedShot | undefined
    if (encodeDark) {
      const dark = await inScheme(page, 'dark', () =>
        take(labels.map((own) => ({ ...own, words: wordsOf({ renamed: light.renames }, own.label, own.words) }))),
      )
      checkAlike(light, dark)
      darkShot = await encodeDark(dark.png)
    }
    return await storeShots(await encodeLight(light.png), darkShot, {
      regions: light.regions,
      renames: light.renames,
      labels,
      redact,
    })
  } catch (cause) {
    throw new Error(`antora-figures: cannot capture ${imagePath}: ${messageOf(cause)}`, { cause })
  }
}

function toPath(path: string | URL): string {
  return typeof path === 'string' ? path : fileURLToPath(path)
}

function encoderFor(path: string, what: string): (png: Buffer) => Promise<EncodedShot> {
  const encode = ENCODERS[extname(path).toLowerCase()]
  if (!encode) throw new Error(`${what} must end in .png, .jpg or .webp`)
  return async (png) => ({ path, contents: await encode(sharp(png)).toBuffer() })
}
