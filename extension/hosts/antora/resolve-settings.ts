import { applyLayer, DEFAULT_SETTINGS, type Settings } from '../../settings/options'
import { readComponentConfig, type PlaybookConfig } from '../../settings/read-config'
import { describeVersion, matchesVersion, versionsOf, warnOfNoMatch } from './component-versions'
import type { ComponentVersion, ContentBucket, ContentCatalog, Logger } from './types'

type Described = Omit<ContentBucket, 'files'>

/** The settings of every component version. Later wins: defaults, playbook, antora.yml, `components` entries. */
export function resolveSettings(
  contentCatalog: ContentCatalog,
  buckets: readonly Described[],
  config: PlaybookConfig,
  logger: Logger,
): Map<ComponentVersion, Settings> {
  const versions = versionsOf(contentCatalog)
  for (const override of config.components)
    warnOfNoMatch(override, versions, 'the "components" of the playbook', logger)
  return new Map(versions.map((version) => [version, settingsOf(version, buckets, config)]))
}

function settingsOf(version: ComponentVersion, buckets: readonly Described[], config: PlaybookConfig): Settings {
  // Antora 3.1 does not carry the origins over to the component version.
  const bucket = buckets.find((candidate) => candidate.name === version.name && candidate.version === version.version)
  const descriptorLayers = Array.from(bucket?.origins ?? [], ({ descriptor }) =>
    readComponentConfig(descriptor?.ext?.figures, `the antora.yml of ${describeVersion(version)}`),
  )
  const overrides = config.components.filter((override) => matchesVersion(override, version)).map(({ layer }) => layer)
  return [config.layer, ...descriptorLayers, ...overrides].reduce(applyLayer, DEFAULT_SETTINGS)
}
