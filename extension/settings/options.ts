import * as v from '../base/schema'
import type { CaptionOptions, DiagramOptions, HotspotOptions, PictureOptions } from './option-types'

/** Off until the playbook lists them, so that a site which draws them some other way is unchanged. */
export const OPTIONAL_ENGINES = ['mermaid', 'wavedrom', 'bytefield', 'd2'] as const

export type OptionalEngine = (typeof OPTIONAL_ENGINES)[number]

export interface FeatureOptions {
  hotspots: HotspotOptions
  pictures: PictureOptions
  diagrams: DiagramOptions
}

export type Feature = keyof FeatureOptions

export type Settings = { readonly [F in Feature]: Readonly<FeatureOptions[F] & { enabled: boolean }> } & {
  /** It holds for a whole component version, so no page or image sets it. */
  readonly captions: Readonly<CaptionOptions>
}

/** What one place, such as the playbook or a page, changes. */
export type SettingsLayer = { [Group in keyof Settings]?: Partial<Settings[Group]> }

export const FEATURES: readonly Feature[] = ['hotspots', 'pictures', 'diagrams']

export const DEFAULT_SETTINGS: Settings = {
  hotspots: { enabled: true, markers: 'auto', prefix: 'hover', labels: true, spotlight: false, zoom: true },
  pictures: { enabled: true, formats: ['webp'], widths: [480, 800, 1200, 1600], column: 800, density: 1 },
  diagrams: { enabled: true, format: 'svg', scheme: 'auto' },
  captions: { numbers: 'page' },
}

export interface Option<Value = unknown> {
  schema: v.GenericSchema<unknown, Value>
  /** Completes "use …" in a message. */
  expects: string
}

export const FLAG: Option<boolean> = { schema: v.boolean(), expects: 'true or false' }

const WIDTH = v.pipe(v.number(), v.integer(), v.minValue(16), v.maxValue(16383))

export const OPTIONS: { [F in Feature]: { [Key in keyof FeatureOptions[F]]: Option<FeatureOptions[F][Key]> } } = {
  hotspots: {
    markers: { schema: v.picklist(['auto', 'always', 'never']), expects: 'auto, always or never' },
    prefix: { schema: v.pipe(v.string(), v.regex(/^\p{L}[\p{L}\p{N}_-]*$/u)), expects: 'one word, such as hover' },
    labels: FLAG,
    spotlight: FLAG,
    zoom: FLAG,
  },
  pictures: {
    formats: {
      schema: v.pipe(v.array(v.picklist(['webp', 'avif'])), v.nonEmpty()),
      expects: 'a list of webp and avif',
    },
    widths: {
      schema: v.pipe(v.array(WIDTH), v.nonEmpty()),
      expects: 'a list of whole numbers from 16 to 16383',
    },
    column: { schema: WIDTH, expects: 'a whole number from 16 to 16383' },
    density: { schema: v.pipe(v.number(), v.minValue(1), v.maxValue(8)), expects: 'a number from 1 to 8, such as 2' },
  },
  diagrams: {
    format: { schema: v.picklist(['svg', 'png']), expects: 'svg or png' },
    scheme: { schema: v.picklist(['auto', 'light']), expects: 'auto or light' },
  },
}

export const CAPTION_OPTIONS: { [Key in keyof CaptionOptions]: Option<CaptionOptions[Key]> } = {
  numbers: { schema: v.picklist(['page', 'component']), expects: 'page or component' },
}

export function optionsOf(feature: Feature): Readonly<Record<string, Option>> {
  return OPTIONS[feature]
}

export function applyLayer(settings: Settings, layer: SettingsLayer): Settings {
  return {
    hotspots: { ...settings.hotspots, ...layer.hotspots },
    pictures: { ...settings.pictures, ...layer.pictures },
    diagrams: { ...settings.diagrams, ...layer.diagrams },
    captions: { ...settings.captions, ...layer.captions },
  }
}

export function hasFeatureOn(settings: Settings): boolean {
  return settings.captions.numbers === 'component' || FEATURES.some((feature) => settings[feature].enabled)
}
