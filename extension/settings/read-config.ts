import * as v from '../base/schema'
import { suggest } from '../base/text/suggest'
import {
  CAPTION_OPTIONS,
  FEATURES,
  OPTIONAL_ENGINES,
  optionsOf,
  type Feature,
  type Option,
  type OptionalEngine,
  type SettingsLayer,
} from './options'

/** Globs that pick component versions. */
export interface VersionPattern {
  name: string
  /** Absent for every version. */
  version?: string
}

/** An entry of the playbook's `components` list. */
export interface ComponentOverride extends VersionPattern {
  layer: SettingsLayer
}

/** An entry of the playbook's `processors` list. */
export interface ProcessorEntry {
  request: string
  /** None for every component. */
  components: (VersionPattern & { excludes: boolean })[]
  prefer: boolean
}

export interface PlaybookConfig {
  layer: SettingsLayer
  components: ComponentOverride[]
  /** These name code to run or packages to read, so no other place can set them. */
  processors: ProcessorEntry[]
  engines: OptionalEngine[]
  /** Iconify's names for them. */
  icons: string[]
  plantUmlJar?: string
}

/** The keys that a component version takes. */
const GROUPS = [...FEATURES, 'captions']

const PATTERNS = v.pipe(v.array(v.pipe(v.string(), v.regex(/[^\s!]/))), v.nonEmpty())

const ICON_PACKS = v.array(v.pipe(v.string(), v.regex(/^(?:@iconify-json\/)?[a-z\d]+(?:-[a-z\d]+)*$/)))

/** Where a value was written: the file, then the keys that lead to it. */
type Path = readonly [source: string, ...keys: string[]]

/** Checks the extension's entry in the playbook. Throws on the first fault. */
export function readPlaybookConfig(config: unknown): PlaybookConfig {
  const path: Path = ['the playbook']
  const map = readMap(config, [...GROUPS, 'components', 'processors'], path)
  const entries = map.components ?? []
  if (!Array.isArray(entries)) refuse(entries, [...path, 'components'], 'a list, such as [{ name: guide }]')
  const processors = map.processors ?? []
  if (!Array.isArray(processors)) refuse(processors, [...path, 'processors'], 'a list, such as [{ require: ./a.js }]')
  const diagramsPath: Path = [...path, 'diagrams']
  const {
    plantuml_jar: plantUmlJar,
    engines = [],
    icons = [],
    ...diagrams
  } = isMap(map.diagrams)
    ? readMap(map.diagrams, [...Object.keys(optionsOf('diagrams')), 'engines', 'icons', 'plantuml_jar'], diagramsPath)
    : {}
  if (plantUmlJar !== undefined && typeof plantUmlJar !== 'string')
    refuse(plantUmlJar, [...diagramsPath, 'plantuml_jar'], 'the path of a plantuml.jar')
  if (!v.is(v.array(v.picklist(OPTIONAL_ENGINES)), engines))
    refuse(engines, [...diagramsPath, 'engines'], `a list of ${OPTIONAL_ENGINES.join(', ')}; the others are always on`)
  if (!v.is(ICON_PACKS, icons)) refuse(icons, [...diagramsPath, 'icons'], "a list of Iconify's packs, such as [logos]")
  return {
    engines: [...new Set(engines)],
    icons: [...new Set(icons.map((name) => name.replace(/^.*\//, '')))],
    plantUmlJar,
    processors: processors.map((entry, index) => readProcessor(entry, [...path, `processors[${index}]`])),
    layer: readLayer(isMap(map.diagrams) ? { ...map, diagrams } : map, path),
    components: entries.map((entry, index) => readOverride(entry, [...path, `components[${index}]`])),
  }
}

/** Checks `ext.figures` of an antora.yml, which `source` names in messages. Throws on the first fault. */
export function readComponentConfig(config: unknown, source: string): SettingsLayer {
  const path: Path = [source, 'ext', 'figures']
  return readLayer(readMap(config, GROUPS, path), path)
}

function readOverride(entry: unknown, path: Path): ComponentOverride {
  const map = readMap(entry, ['name', 'version', ...GROUPS], path)
  const { name, version } = map
  if (typeof name !== 'string' || !name) refuse(name, [...path, 'name'], 'the name of a component')
  const layer = readLayer(map, path)
  if (version === undefined) return { name, layer }
  // YAML reads 1.10 as the number 1.1, so only a whole number can be trusted.
  if (typeof version === 'string') return { name, version, layer }
  if (Number.isInteger(version) || version === null)
    return { name, version: version === null ? '' : JSON.stringify(version), layer }
  return refuse(version, [...path, 'version'], "a version in quotes, such as '1.0'")
}

function readProcessor(entry: unknown, path: Path): ProcessorEntry {
  const map = typeof entry === 'string' ? { require: entry } : readMap(entry, ['require', 'components', 'prefer'], path)
  const { require: request, components, prefer = false } = map
  if (typeof request !== 'string' || !request) refuse(request, [...path, 'require'], 'a package or a path')
  if (typeof prefer !== 'boolean') refuse(prefer, [...path, 'prefer'], 'true or false')
  if (components === undefined) return { request, prefer, components: [] }
  // A comma inside braces is part of a glob.
  const patterns: unknown = typeof components === 'string' ? components.split(/,(?![^{]*\})/) : components
  if (!v.is(PATTERNS, patterns)) refuse(components, [...path, 'components'], "a list, such as [guide, '!1.0@guide']")
  return { request, prefer, components: patterns.map(readPattern) }
}

function readPattern(typed: string): ProcessorEntry['components'][number] {
  const [, not, version, name] = /^(!)?(?:(.*)@)?(.*)$/s.exec(typed.trim()) ?? []
  return { name: name || '*', version, excludes: not !== undefined }
}

function readLayer(map: Record<string, unknown>, path: Path): SettingsLayer {
  const given = FEATURES.filter((feature) => map[feature] !== undefined && map[feature] !== null)
  const features = given.map((feature) => [feature, readFeature(feature, map[feature], [...path, feature])] as const)
  return {
    ...Object.fromEntries(features),
    captions: readOptions(CAPTION_OPTIONS, map.captions, [...path, 'captions']),
  }
}

function readFeature(feature: Feature, value: unknown, path: Path): Record<string, unknown> {
  if (typeof value === 'boolean') return { enabled: value }
  if (!isMap(value)) refuse(value, path, 'true, false or a map of settings')
  return { enabled: true, ...readOptions(optionsOf(feature), value, path) }
}

function readOptions(options: Readonly<Record<string, Option>>, value: unknown, path: Path): Record<string, unknown> {
  const map = readMap(value, Object.keys(options), path)
  for (const [key, { schema, expects }] of Object.entries(options)) {
    if (key in map && !v.is(schema, map[key])) refuse(map[key], [...path, key], expects)
  }
  return map
}

/** Returns the map with its keys in snake case, since Antora camel-cases some and leaves others as typed. */
function readMap(value: unknown, knownKeys: readonly string[], path: Path): Record<string, unknown> {
  if (value === undefined || value === null) return {}
  if (!isMap(value)) refuse(value, path, `a map with the keys ${knownKeys.join(', ')}`)
  const map: Record<string, unknown> = {}
  for (const [typedKey, entry] of Object.entries(value)) {
    const key = typedKey.replace(/(?<=[a-z\d])[A-Z]/g, (capital) => `_${capital.toLowerCase()}`).replaceAll('-', '_')
    if (!knownKeys.includes(key)) fail(`unknown key ${describe([...path, key])}${suggest(key, knownKeys, 'keys')}`)
    map[key] = entry
  }
  return map
}

function isMap(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function describe([source, ...keys]: Path): string {
  return `"${keys.join('.')}" in ${source}`
}

function refuse(value: unknown, path: Path, expects: string): never {
  fail(`${describe(path)} ${value === undefined ? 'is missing' : `cannot be ${JSON.stringify(value)}`}; use ${expects}`)
}

function fail(message: string): never {
  throw new Error(`antora-figures: ${message}`)
}
