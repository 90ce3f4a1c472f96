import { readFileSync } from 'node:fs'
import { findManifest, MissingPeerError, resolvePeer } from '../../../base/optional-peer'
import type { OptionalEngine } from '../../../settings/options'
import type { PlaybookConfig } from '../../../settings/read-config'
import { ENGINES } from './engines'
import { packageOfIcons } from './mermaid/packages'

interface Manifest {
  version: string
  engines?: { node?: string }
}

/** Throws unless the package of each engine and icon pack is installed, in a version that works here. It loads none. */
export function checkEngines({ engines, icons }: Pick<PlaybookConfig, 'engines' | 'icons'>): void {
  const lacking = engines.flatMap((name) => {
    const cause = whyUnfit(name)
    return cause ? { name, cause, request: installRequestOf(name) } : []
  })
  refuse('engines', lacking)
  const packs = icons.map((name) => ({ name, request: packageOfIcons(name) }))
  const missing = packs.filter(({ request }) => !resolvePeer(`${request}/icons.json`))
  refuse(
    'icons',
    missing.map((pack) => ({ ...pack, cause: `${pack.request} is not installed` })),
  )
  for (const engine of engines) checkNode(ENGINES[engine].peer?.name ?? '')
}

/** As `npm install` takes it. */
export function installRequestOf(engine: OptionalEngine): string {
  const { name, version } = ENGINES[engine].peer ?? {}
  return `${name}@${version}`
}

function refuse(key: string, lacking: readonly { name: string; cause: string; request: string }[]): void {
  if (lacking.length === 0) return
  const causes = lacking.map(({ cause }) => cause).join(', and ')
  throw new MissingPeerError(
    `antora-figures: "diagrams.${key}" in the playbook lists ${lacking.map(({ name }) => name).join(', ')}, but ${causes}`,
    lacking.map(({ request }) => request),
  )
}

function whyUnfit(engine: OptionalEngine): string | undefined {
  const { name = '', version: wanted = '' } = ENGINES[engine].peer ?? {}
  const { version } = manifestOf(name) ?? {}
  if (version === undefined) return `${name} is not installed`
  const order = compare(version, wanted)
  if (order === 0) return undefined
  const how = order < 0 ? `older than ${wanted}` : `newer than ${wanted}, the last version that is known to work`
  return `${name} ${version} is ${how}`
}

/** npm only warns of this, and the package would then fail in some other way. */
function checkNode(name: string): void {
  const { version = '', engines } = manifestOf(name) ?? {}
  const least = /^>=\s*v?([\d.]+)$/.exec(engines?.node ?? '')?.[1]
  if (least === undefined || compare(process.versions.node, least) >= 0) return
  const fix = `install a newer Node, or an earlier version of ${name}`
  throw new Error(
    `antora-figures: ${name} ${version} needs Node ${least}, and this is ${process.versions.node}; ${fix}`,
  )
}

function manifestOf(name: string): Manifest | undefined {
  const path = findManifest(name)
  return path === undefined ? undefined : (JSON.parse(readFileSync(path, 'utf8')) as Manifest)
}

/** By as many numbers as `wanted` has. */
function compare(version: string, wanted: string): number {
  const own = version.split('.').map((part) => Number.parseInt(part))
  const differences = wanted.split('.').map((part, index) => (own[index] ?? 0) - Number(part))
  return differences.find((difference) => difference !== 0) ?? 0
}
