import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cacheKey } from './disk-cache'

/** Changes whenever results might: with our code in `directory`, and with `packages`, which are not loaded to ask. */
export function codeVersion(directory: string, packages: readonly string[]): string {
  const ownCode = readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'))
  const manifests = packages.flatMap((name) => {
    const candidates = require.resolve.paths(name)?.map((folder) => join(folder, name, 'package.json'))
    return candidates?.find((path) => existsSync(path)) ?? []
  })
  const ownManifest = join(__dirname, '..', '..', '..', 'package.json')
  return cacheKey(
    ...[ownManifest, ...manifests, ...ownCode.sort().map((name) => join(directory, name))].map((path) =>
      readFileSync(path),
    ),
  )
}
