import * as v from '../base/schema'
import { quote } from '../base/text/phrases'
import { nearest, suggest } from '../base/text/suggest'
import {
  applyLayer,
  DEFAULT_SETTINGS,
  FEATURES,
  FLAG,
  optionsOf,
  type Feature,
  type Option,
  type Settings,
} from './options'

export type GetAttribute = (name: string) => string | undefined

/** Told of an attribute whose value is ignored. */
export type OnBadAttribute = (message: string, name: string) => void

const PAGE_ATTRIBUTES = FEATURES.flatMap((feature) => [
  `figures-${feature}`,
  ...Object.keys(optionsOf(feature)).map((key) => `figures-${feature}-${key}`),
])

const BLOCK_ATTRIBUTES = (['hotspots', 'pictures'] as const).flatMap((feature) =>
  Object.keys(optionsOf(feature)).flatMap((key) => [key, `${key}-option`]),
)

/** Applies `figures-FEATURE` and `figures-FEATURE-KEY`. A page cannot switch on what its component has off. */
export function applyPageAttributes(settings: Settings, get: GetAttribute, onBad: OnBadAttribute): Settings {
  if (PAGE_ATTRIBUTES.every((name) => get(name) === undefined)) return settings
  return applyToEnabledFeatures(settings, (feature) => ({
    ...readOptions(feature, `figures-${feature}-`, get, onBad),
    enabled: readValue(`figures-${feature}`, FLAG, true, get, onBad) ?? true,
  }))
}

/** Applies the attributes of an image, where a setting goes by its key alone and a flag is also an option. */
export function applyBlockAttributes(settings: Settings, get: GetAttribute, onBad: OnBadAttribute): Settings {
  if (BLOCK_ATTRIBUTES.every((name) => get(name) === undefined)) return settings
  const getOrOption: GetAttribute = (name) => get(name) ?? get(`${name}-option`)
  // On an image, `format` is Asciidoctor's own attribute.
  return applyToEnabledFeatures(settings, (feature) =>
    feature === 'diagrams' ? {} : readOptions(feature, '', getOrOption, onBad),
  )
}

/** Finds misspelt settings, and leaves alone a site's own attributes, such as `figures-dir`. */
export function checkPageAttributeNames(names: readonly string[], onBad: OnBadAttribute): void {
  for (const name of names) {
    const feature = /^figures-([^-]+)/.exec(name)?.[1]
    if (feature === undefined || PAGE_ATTRIBUTES.includes(name)) continue
    const meant = nearest(feature, FEATURES)
    if (meant === undefined || meant[0] !== feature[0]) continue
    const known = PAGE_ATTRIBUTES.filter((candidate) => candidate.startsWith(`figures-${meant}`))
    onBad(`unknown attribute "${name}"${suggest(name, known, 'attributes')}`, name)
  }
}

function applyToEnabledFeatures(settings: Settings, read: (feature: Feature) => object): Settings {
  const enabled = FEATURES.filter((feature) => settings[feature].enabled)
  return applyLayer(settings, Object.fromEntries(enabled.map((feature) => [feature, read(feature)])))
}

function readOptions(feature: Feature, prefix: string, get: GetAttribute, onBad: OnBadAttribute): object {
  const defaults: Readonly<Record<string, unknown>> = DEFAULT_SETTINGS[feature]
  const values: Record<string, unknown> = {}
  for (const [key, option] of Object.entries(optionsOf(feature))) {
    const value = readValue(prefix + key, option, defaults[key], get, onBad)
    if (value !== undefined) values[key] = value
  }
  return values
}

function readValue(name: string, option: Option, example: unknown, get: GetAttribute, onBad: OnBadAttribute): unknown {
  const text = get(name)
  if (text === undefined) return undefined
  const value = parseLike(example, text.trim())
  if (v.is(option.schema, value)) return value
  onBad(`"${name}" cannot be ${quote(text)}; use ${option.expects}`, name)
  return undefined
}

/** Attributes are text, so the type of the default says how to read one. */
function parseLike(example: unknown, text: string): unknown {
  if (Array.isArray(example)) return text.match(/[^\s,;[\]]+/g)?.map((entry) => parseLike(example[0], entry))
  if (typeof example === 'number') return Number(text)
  if (typeof example !== 'boolean') return text
  if (/^(true)?$/i.test(text)) return true
  return /^false$/i.test(text) ? false : text
}
