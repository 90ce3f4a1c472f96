import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findManifest } from '../optional-peer'
import { PACKAGE_ROOT } from '../package-root'
import { cacheKey } from './disk-cache'

const OWN_IMPORT = /(?<=(?:\b(?:require|import)\(|lazily\)\(__dirname, )["'])\.[^"']*?(?=(?:\.js)?["'])/g

/** Changes whenever results might: with `scripts` and all our code that they load, and with `packages`. It loads none. */
export function codeVersion(scripts: readonly string[], packages: readonly string[]): string {
  const ownCode = new Map(scripts.map((script) => [script, readFileSync(script, 'utf8')]))
  for (const [path, code] of ownCode) {
    for (const request of code.match(OWN_IMPORT) ?? []) {
      const imported = join(dirname(path), `${request}.js`)
      if (!ownCode.has(imported)) ownCode.set(imported, readFileSync(imported, 'utf8'))
    }
  }
  const manifests = packages.flatMap((name) => findManifest(name) ?? [])
  const ownManifest = join(PACKAGE_ROOT, 'package.json')
  return cacheKey(...ownCode.values(), ...[ownManifest, ...manifests].map((path) => readFileSync(path)))
}
