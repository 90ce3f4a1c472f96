import { readHeader } from '../../base/images/read-header'
import { quote } from '../../base/text/phrases'
import type { NamedRegion } from '../../regions/file/parse-regions-file'
import { formatCoordinates } from '../../regions/grammar/format-region'
import type { CaptureOptions } from './capture-options'
import { findLabelTargets, findTargets, locate } from './find-targets'
import { bringIntoView, holdStill, scrollToTop } from './page-view'
import type { PlannedLabel } from './plan-labels'
import type { Page } from './playwright-types'
import { takeShot } from './take-shot'

export interface Captured {
  png: Buffer
  regions: NamedRegion[]
}

/** Takes one screenshot, and measures the regions and the controls of the labels on it. */
export async function shoot(page: Page, options: CaptureOptions, labels: readonly PlannedLabel[]): Promise<Captured> {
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
      clip: options.clip,
      mask,
      maskColor: options.maskColor,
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

/** A light and a dark image share one regions file. Throws an error that names each region that they could not share. */
export function checkAlike(light: Captured, dark: Captured): void {
  const [lightSize, darkSize] = [light, dark]
    .map(({ png }) => readHeader(png).size)
    .map((size) => `${size?.width ?? 0}x${size?.height ?? 0}`)
  const fix = 'make the two schemes lay the page out alike'
  if (lightSize !== darkSize)
    throw new Error(`the dark shot is ${darkSize ?? ''}, and the light one ${lightSize ?? ''}; ${fix}`)
  const placeIn = ({ regions }: Captured, name: string) => regions.find((it) => it.name === name)?.region ?? 'nowhere'
  const names = new Set([...light.regions, ...dark.regions].map(({ name }) => name))
  const faults = [...names]
    .filter((name) => placeIn(light, name) !== placeIn(dark, name))
    .map(
      (name) =>
        `the region ${quote(name)} is at ${placeIn(dark, name)} in the dark shot, and at ${placeIn(light, name)} in the light one`,
    )
  if (faults.length > 0) throw new Error(`${faults.join('\n')}; ${fix}`)
}
