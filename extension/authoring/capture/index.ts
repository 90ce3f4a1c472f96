import { existsSync, readFileSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import sharp, { type Sharp } from 'sharp'
import { messageOf } from '../../base/text/message-of'
import { quote } from '../../base/text/phrases'
import { newRegionsFileFor, regionsFilesOf } from '../../regions/file/file-names'
import type { NamedRegion } from '../../regions/file/parse-regions-file'
import { inlineLabelRegions, nameLabelRegions } from '../content/label-regions'
import { writeTogether } from '../disk/write-together'
import { formatCoordinates } from '../../regions/grammar/format-region'
import { checkOptions, type CaptureOptions } from './capture-options'
import { haveSamePixels } from './compare-images'
import { findLabelTargets, findTargets, locate } from './find-targets'
import { mergeRegions } from './merge-regions'
import { bringIntoView, holdStill, scrollToTop } from './page-view'
import { planLabels, type PlannedLabel } from './plan-labels'
import type { Page } from './playwright-types'
import { takeShot } from './take-shot'

export type { CaptureOptions }

export interface CaptureResult {
  /** The paths that were written. None if nothing has changed. */
  written: string[]
  /** Regions drawn by hand that now show something else. The regions file lists them under `review`. */
  toReview: string[]
}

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
  options: CaptureOptions = {},
): Promise<CaptureResult> {
  const imagePath = typeof path === 'string' ? path : fileURLToPath(path)
  try {
    const encode = ENCODERS[extname(imagePath).toLowerCase()]
    if (!encode) throw new Error('its name must end in .png, .jpg or .webp')
    checkOptions(options)
    const stored = readIfThere(regionsPathOf(imagePath))
    const labels = planLabels(options, stored && nameLabelRegions(stored).contents)
    const { png, regions } = await shoot(page, options, labels)
    return await store(imagePath, await encode(sharp(png)).toBuffer(), regions, labels)
  } catch (cause) {
    throw new Error(`antora-figures: cannot capture ${imagePath}: ${messageOf(cause)}`, { cause })
  }
}

async function shoot(
  page: Page,
  options: CaptureOptions,
  labels: readonly PlannedLabel[],
): Promise<{ png: Buffer; regions: NamedRegion[] }> {
  const { fullPage = false, padding = 0, margin = 0, timeout = 2000 } = options
  const named = Object.entries(options.regions ?? {})
  const wanted = named.map(([name, locator]) => ({ label: `the region ${quote(name)}`, locator }))
  if (options.element) wanted.push({ label: 'the element', locator: options.element })
  const found = await findTargets(page, wanted, timeout)
  const sought = labels.filter(({ isSought }) => isSought)
  const ofLabels = await findLabelTargets(page, sought, options, timeout)
  const [element] = found.slice(named.length)
  const targets = [...found.slice(0, named.length), ...ofLabels.values()]
  const names = [...named.map(([name]) => name.normalize()), ...ofLabels.keys()]
  const mask = options.mask?.map((locator) => locate(page, locator)) as never[] | undefined
  const release = await holdStill(page)
  try {
    if (fullPage) await scrollToTop(page)
    if (element) await bringIntoView(page, element.handle)
    const { png, boxes } = await takeShot(page, targets, {
      fullPage,
      element,
      margin,
      padding,
      mask,
    })
    const regions = boxes.map(({ x, y, width, height }, index) => ({
      name: names[index] ?? '',
      region: formatCoordinates({ kind: 'rectangle', numbers: [x, y, width, height], unit: 'px' }),
    }))
    return { png, regions }
  } finally {
    await Promise.allSettled([release(), ...[...found, ...ofLabels.values()].map(({ handle }) => handle.dispose())])
  }
}

async function store(
  imagePath: string,
  shot: Buffer,
  regions: readonly NamedRegion[],
  labels: readonly PlannedLabel[],
): Promise<CaptureResult> {
  const regionsPath = regionsPathOf(imagePath)
  const [image, regionsFile] = [readIfThere(imagePath), readIfThere(regionsPath)]
  const named = regionsFile && nameLabelRegions(regionsFile)
  // The file may have been through an optimizer since it was taken.
  const current = image && (await haveSamePixels(image, shot)) ? image : shot
  const former = { image, regionsFile: named?.contents }
  const merged = regions.length > 0 || named ? await mergeRegions(former, current, regions, labels) : undefined
  const contents = merged && inlineLabelRegions(merged.contents, named?.names ?? [])
  const changes = new Map<string, Buffer>()
  if (current !== image) changes.set(imagePath, current)
  if (contents && !regionsFile?.equals(contents)) changes.set(regionsPath, contents)
  writeTogether(changes)
  return { written: [...changes.keys()], toReview: merged?.toReview ?? [] }
}

function regionsPathOf(imagePath: string): string {
  const [path = newRegionsFileFor(imagePath)] = existsSync(dirname(imagePath)) ? regionsFilesOf(imagePath) : []
  return path
}

function readIfThere(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined
}
