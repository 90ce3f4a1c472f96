import picomatch from 'picomatch'
import { applyLayer, DEFAULT_SETTINGS, type Settings } from '../settings/options'
import { readComponentConfig, type ComponentOverride, type PlaybookConfig } from '../settings/read-config'
import { suggest } from '../text/suggest'
import type { ComponentVersion, ContentBucket, ContentCatalog, Logger } from './types'

/** The settings of every component version. Later wins: defaults, playbook, antora.yml, `components` entries. */
export function resolveSettings(
  contentCatalog: ContentCatalog,
  buckets: readonly ContentBucket[],
  config: PlaybookConfig,
  logger: Logger,
): Map<ComponentVersion, Settings> {
  const versions = contentCatalog.getComponents().flatMap((component) => component.versions)
  for (const override of config.components) {
    if (versions.some((version) => matches(override, version))) continue
    const typed = override.version === undefined ? override.name : `${override.version}@${override.name}`
    const known = new Set(
      versions.map((version) => (override.version === undefined ? version.name : describe(version))),
    )
    logger.warn({}, `the "components" entry "${typed}" matches nothing${suggest(typed, [...known], 'components')}`)
  }
  return new Map(versions.map((version) => [version, settingsOf(version, buckets, config)]))
}

function settingsOf(version: ComponentVersion, buckets: readonly ContentBucket[], config: PlaybookConfig): Settings {
  // Antora 3.1 does not carry the origins over to the component version.
  const bucket = buckets.find((candidate) => candidate.name === version.name && candidate.version === version.version)
  const descriptorLayers = Array.from(bucket?.origins ?? [], ({ descriptor }) =>
    readComponentConfig(descriptor?.ext?.figures, `the antora.yml of ${describe(version)}`),
  )
  const overrides = config.components.filter((override) => matches(override, version)).map(({ layer }) => layer)
  return [config.layer, ...descriptorLayers, ...overrides].reduce(applyLayer, DEFAULT_SETTINGS)
}

function matches(override: ComponentOverride, { name, version }: ComponentVersion): boolean {
  return isMatch(name, override.name) && (override.version === undefined || isMatch(version, override.version))
}

/** A component without versions has the version '', which picomatch matches with nothing. */
function isMatch(value: string, glob: string): boolean {
  if (value === glob || glob === '') return value === glob
  return picomatch.isMatch(value || '~', glob)
}

function describe({ name, version }: ComponentVersion): string {
  return version ? `${version}@${name}` : name
}
