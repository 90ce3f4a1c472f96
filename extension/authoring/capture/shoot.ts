import { padded } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { readHeader } from '../../base/images/read-header'
import { quote } from '../../base/text/phrases'
import type { NamedRegion, Rename } from '../../regions/file/parse-regions-file'
import { formatCoordinates } from '../../regions/grammar/format-region'
import type { CaptureOptions } from './capture-options'
import { findRenames, type Retaken } from './find-renames'
import { explainUnfound, findLabelTargets, findTargets, locate } from './find-targets'
import { listNamed } from './list-named'
import { bringIntoView, holdStill, scrollToTop } from './page-view'
import type { PlannedLabel } from './plan-labels'
import type { Page } from './playwright-types'
import { takeShot, type Shot } from './take-shot'

export interface Captured {
  png: Buffer
  regions: NamedRegion[]
  /** The labels whose control has other words than before. */
  renames: Rename[]
}

interface Sought {
  labels: readonly PlannedLabel[]
  /** The names of the regions that are to be redacted. */
  painted: ReadonlySet<string>
}

/** Takes one screenshot, and measures the regions and the controls of the labels on it. `former` is what it replaces. */
export async function shoot(
  page: Page,
  options: CaptureOptions,
  { labels, painted }: Sought,
  former?: Retaken['former'],
): Promise<Captured> {
  const { fullPage = false, padding = 0, margin = 0, timeout = 2000, clip, maskColor } = options
  const named = Object.entries(options.regions ?? {})
  const wanted = named.map(([name, locator]) => {
    // The writer may never have seen the name of a region that `redact` has made.
    const selector = painted.has(name) && typeof locator === 'string' ? ` (${locator})` : ''
    return { label: `the region ${quote(name)}${selector}`, locator }
  })
  if (options.element) wanted.push({ label: 'the element', locator: options.element })
  const found = await findTargets(page, wanted, timeout)
  const { targets: ofLabels, lost } = await findLabelTargets(
    page,
    labels.filter(({ isSought }) => isSought),
    options,
    timeout,
  )
  const [element] = found.slice(named.length)
  const names = [...named.map(([name]) => name.normalize()), ...ofLabels.keys()]
  const targets = [...found.slice(0, named.length), ...ofLabels.values()].map((target, index) => ({
    ...target,
    withOverflow: painted.has(names[index] ?? ''),
  }))
  const mask = options.mask?.map((locator) => locate(page, locator)) as never[] | undefined
  const release = await holdStill(page)
  try {
    if (fullPage) await scrollToTop(page)
    if (element) await bringIntoView(page, element.handle)
    const shot = await takeShot(page, targets, { fullPage, element, margin, padding, clip, mask, maskColor })
    const measured = new Map(shot.boxes.map((box, index) => [names[index] ?? '', box]))
    const regionsOfLost = new Set(lost.map(({ name }) => name))
    const listed = options.labels === true ? new Set<string>() : regionsOfLost
    const controls = former ? await namedIn(page, shot, padding) : []
    const renamings = former
      ? await findRenames({ former, png: shot.png, named: controls, measured, lost: regionsOfLost, listed })
      : []
    for (const { region, control } of renamings) if (!measured.has(region)) measured.set(region, control.box)
    const gone = lost.filter(({ name }) => listed.has(name) && !measured.has(name))
    if (gone.length > 0) throw new Error(gone.map((label) => explainUnfound(label)).join('\n'))
    return {
      png: shot.png,
      regions: Array.from(measured, ([name, box]) => ({ name, region: formatBox(box) })),
      renames: renamings.map(({ label, control }) => ({ label, words: control.name })),
    }
  } finally {
    await Promise.allSettled([release(), ...[...found, ...ofLabels.values()].map(({ handle }) => handle.dispose())])
  }
}

async function namedIn(page: Page, shot: Shot, padding: number): Promise<Retaken['named']> {
  return (await listNamed(page)).flatMap(({ name, box: own, words: ownWords }) => {
    const box = shot.place(padded(own, padding))
    const words = shot.place(ownWords)
    return box && words ? { name, box, words } : []
  })
}

function formatBox({ x, y, width, height }: Box): string {
  return formatCoordinates({ kind: 'rectangle', numbers: [x, y, width, height], unit: 'px' })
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
