import { readFileSync } from 'node:fs'
import { MissingPeerError, resolvePeer } from '../../../base/optional-peer'
import type { OptionalEngine } from '../../../settings/options'
import { ENGINES } from './engines'

/** Throws unless the package of each is installed, in a version that works. It loads none. */
export function checkEngines(listed: readonly OptionalEngine[]): void {
  const lacking = listed.flatMap((engine) => {
    const { name = '', major = 0 } = ENGINES[engine].peer ?? {}
    const manifest = resolvePeer(`${name}/package.json`)
    if (!manifest) return { engine, cause: `${name} is not installed` }
    const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }
    const installed = Number.parseInt(version)
    const how =
      installed < major ? `older than ${major}` : `newer than ${major}, the last version that is known to work`
    return installed === major ? [] : { engine, cause: `${name} ${version} is ${how}` }
  })
  if (lacking.length === 0) return
  const causes = lacking.map(({ cause }) => cause).join(', and ')
  throw new MissingPeerError(
    `antora-figures: "diagrams.engines" in the playbook lists ${lacking.map(({ engine }) => engine).join(', ')}, but ${causes}`,
    lacking.map(({ engine }) => installRequestOf(engine)),
  )
}

/** As `npm install` takes it. */
export function installRequestOf(engine: OptionalEngine): string {
  const { name, major } = ENGINES[engine].peer ?? {}
  return `${name}@${major}`
}
