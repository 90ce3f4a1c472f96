import { addGroup, contribute } from '../../../base/asciidoctor/opal/registry'
import { messageOf } from '../../../base/text/message-of'
import { addExtension, describeVersion, matchesVersion, warnOfNoMatch } from '../component-versions'
import type { ComponentVersion, ContentFile, Logger } from '../types'
import type { LoadedEntry } from './load-processors'
import type { SiteDocinfo } from './site-docinfo'

/** Of an error that a processor's caller has already explained. */
const PREFIX = 'antora-figures: '

/** Registers each of the site's processors on the component versions that it names. */
export function scopeProcessors(
  entries: readonly LoadedEntry[],
  versions: readonly ComponentVersion[],
  docinfo: SiteDocinfo,
  logger: Logger,
): void {
  for (const { components, label } of entries) {
    for (const pattern of components) warnOfNoMatch(pattern, versions, `the components of ${label}`, logger)
  }
  for (const version of versions) {
    const own = entries.filter((entry) => appliesTo(entry, version))
    if (own.length === 0) continue
    addExtension(version, {
      register(registry, context) {
        docinfo.collect(registry, context)
        const contributors = own.map((entry) => ({
          isPreferred: entry.prefer,
          register: (active: typeof registry) => entry.register(active, context),
          guard: <Result>(action: () => Result) => blaming(entry, version, context.file, action),
        }))
        addGroup(registry, 'antora-figures-processors', (active) => contribute(active, contributors))
      },
    })
  }
}

/** The last pattern that matches decides. A list that starts by excluding starts from every version. */
function appliesTo({ components }: LoadedEntry, version: ComponentVersion): boolean {
  const decisive = components.findLast((pattern) => matchesVersion(pattern, version))
  return decisive ? !decisive.excludes : (components[0]?.excludes ?? true)
}

function blaming<Result>(
  { label }: LoadedEntry,
  version: ComponentVersion,
  page: ContentFile,
  action: () => Result,
): Result {
  try {
    return action()
  } catch (cause) {
    if (messageOf(cause).includes(PREFIX)) throw cause
    throw new Error(
      `${PREFIX}${label} failed on ${page.src.path} of ${describeVersion(version)}: ${messageOf(cause)}`,
      { cause },
    )
  }
}
