import picomatch from 'picomatch'
import { suggest } from '../../base/text/suggest'
import type { VersionPattern } from '../../settings/read-config'
import type { AsciidoctorExtension, ComponentVersion, ContentCatalog, Logger } from './types'

export function versionsOf(contentCatalog: ContentCatalog): ComponentVersion[] {
  return contentCatalog.getComponents().flatMap((component) => component.versions)
}

export function addExtension(version: ComponentVersion, extension: AsciidoctorExtension): void {
  // A version with no attributes of its own shares this object with the whole site.
  version.asciidoc = { ...version.asciidoc, extensions: [...(version.asciidoc?.extensions ?? []), extension] }
}

export function matchesVersion(pattern: VersionPattern, { name, version }: ComponentVersion): boolean {
  return isMatch(name, pattern.name) && (pattern.version === undefined || isMatch(version, pattern.version))
}

/** `place` says where the pattern stands in the playbook. */
export function warnOfNoMatch(
  pattern: VersionPattern,
  versions: readonly ComponentVersion[],
  place: string,
  logger: Logger,
): void {
  if (versions.some((version) => matchesVersion(pattern, version))) return
  const typed = pattern.version === undefined ? pattern.name : `${pattern.version}@${pattern.name}`
  const known = new Set(
    versions.map((version) => (pattern.version === undefined ? version.name : describeVersion(version))),
  )
  logger.warn({}, `"${typed}" in ${place} matches nothing${suggest(typed, [...known], 'components')}`)
}

export function describeVersion({ name, version }: ComponentVersion): string {
  return version ? `${version}@${name}` : name
}

/** A component without versions has the version '', which picomatch matches with nothing. */
function isMatch(value: string, glob: string): boolean {
  if (value === glob || glob === '') return value === glob
  return picomatch.isMatch(value || '~', glob)
}
