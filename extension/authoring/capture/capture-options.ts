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
  'timeout',
]

/** Most callers are plain JavaScript, where nothing else catches a slip. */
export function checkOptions(options: CaptureOptions): void {
  const unknown = Object.keys(options).find((key) => !KEYS.some((known) => known === key))
  if (unknown !== undefined) throw new Error(`unknown option ${quote(unknown)}${suggest(unknown, KEYS, 'options')}`)
  if (options.fullPage && options.element) throw new Error('it has both fullPage and element; give one of them')
  for (const key of ['margin', 'padding', 'timeout'] as const) {
    const value = options[key] ?? 0
    if (!Number.isFinite(value) || value < 0) throw new Error(`${key} cannot be ${value}; use a number from 0 up`)
  }
  const labels: unknown = options.labels ?? false
  const isWords = (label: unknown) => typeof label === 'string' && labelKey(label) !== ''
  if (typeof labels !== 'boolean' && !(Array.isArray(labels) && labels.every(isWords)))
    throw new Error("labels must be true, or a list of the words on controls, such as ['Save']")
  for (const [name, locator] of Object.entries<unknown>(options.regions ?? {})) {
    const isLocator = typeof locator === 'string' || 'waitFor' in Object(locator)
    const why = whyNotAName(name) ?? (isLocator ? undefined : `the region ${quote(name)} needs a locator or a selector`)
    if (why) throw new Error(why)
  }
}
