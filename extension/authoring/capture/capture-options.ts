import type { Box } from '../../base/geometry/types'
import { quote } from '../../base/text/phrases'
import { suggest } from '../../base/text/suggest'
import { labelKey } from '../../regions/file/label-key'
import { whyNotAName } from '../../regions/grammar/parse-part'
import type { Locator } from './playwright-types'

export interface CaptureOptions {
  /** A locator or a selector for each name. Each must match one visible element that is at least partly in the shot. */
  regions?: Readonly<Record<string, Locator | string>>
  /** The words on controls that pages name. Each is found by its accessible name. `true` takes those of the regions file. */
  labels?: readonly string[] | boolean
  /** Takes the whole page, and not only the viewport. */
  fullPage?: boolean
  /** Takes this element alone. */
  element?: Locator | string
  /** CSS pixels of the page to show around `element`. */
  margin?: number
  /** CSS pixels by which each region is larger than its element. */
  padding?: number
  /** Elements to paint over, such as a clock. */
  mask?: readonly (Locator | string)[]
  /** The CSS colour of a mask. A quiet grey by default. */
  maskColor?: string
  /** A style sheet that holds while the shot is taken. */
  style?: string
  /** Takes this box alone, in CSS pixels of the viewport, or with `fullPage` of the page. */
  clip?: Box
  /**
   * What to paint over for good, and to list under `redact`: the names of regions, or locators and selectors.
   * A map gives each of those a name.
   */
  redact?: readonly (Locator | string)[] | Readonly<Record<string, Locator | string>>
  /** Where to write a second shot, in the dark colour scheme. Its regions must lie as the light one's do. */
  dark?: string | URL
  /** How many milliseconds a locator has to match. 2000 by default. */
  timeout?: number
}

const KEYS: readonly (keyof CaptureOptions)[] = [
  'regions',
  'labels',
  'fullPage',
  'element',
  'margin',
  'padding',
  'mask',
  'maskColor',
  'style',
  'clip',
  'redact',
  'dark',
  'timeout',
]

/** Most callers are plain JavaScript, where nothing else catches a slip. */
export function checkOptions(options: CaptureOptions): void {
  const unknown = Object.keys(options).find((key) => !KEYS.some((known) => known === key))
  if (unknown !== undefined) throw new Error(`unknown option ${quote(unknown)}${suggest(unknown, KEYS, 'options')}`)
  if (options.fullPage && options.element) throw new Error('it has both fullPage and element; give one of them')
  if (options.clip && options.element) throw new Error('it has both clip and element; give one of them')
  if (options.clip && !isBox(options.clip)) throw new Error('clip must have x, y, and a width and a height above 0')
  for (const key of ['maskColor', 'style'] as const)
    if (typeof (options[key] ?? '') !== 'string') throw new Error(`${key} must be a string of CSS`)
  const { dark = '', redact = [] } = options as { dark?: unknown; redact?: unknown }
  if (typeof dark !== 'string' && !(dark instanceof URL)) throw new Error('dark must be the path of the dark image')
  if (typeof redact !== 'object' || !redact || isLocator(redact) || !Object.values(redact).every(isLocator))
    throw new Error("redact must be a list of names of regions or of locators, such as ['email']")
  for (const key of ['margin', 'padding', 'timeout'] as const) {
    const value = options[key] ?? 0
    if (!Number.isFinite(value) || value < 0) throw new Error(`${key} cannot be ${value}; use a number from 0 up`)
  }
  const labels: unknown = options.labels ?? false
  const isWords = (label: unknown) => typeof label === 'string' && labelKey(label) !== ''
  if (typeof labels !== 'boolean' && !(Array.isArray(labels) && labels.every(isWords)))
    throw new Error("labels must be true, or a list of the words on controls, such as ['Save']")
  for (const [name, locator] of Object.entries<unknown>({
    ...options.regions,
    ...(Array.isArray(redact) ? {} : redact),
  })) {
    const why =
      whyNotAName(name) ?? (isLocator(locator) ? undefined : `the region ${quote(name)} needs a locator or a selector`)
    if (why) throw new Error(why)
  }
}

function isLocator(value: unknown): boolean {
  return typeof value === 'string' || (typeof value === 'object' && value !== null && 'waitFor' in value)
}

function isBox({ x, y, width, height }: Box): boolean {
  return [x, y, width, height].every(Number.isFinite) && width > 0 && height > 0
}
