import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findManifest } from '../optional-peer'
import { PACKAGE_ROOT } from '../package-root'
import { cacheKey } from './disk-cache'

const OWN_IMPORT = /(?:\b(?:require|import)\(|lazily\)\(__dirname, )["'](\.[^"']*?)(?:\.js)?["']/g

const hashes = new Map<string, string>()

/** Changes whenever results might: with `scripts` and all our code that they load, and with `packages`. It loads none. */
export function codeVersion(scripts: readonly string[], packages: readonly string[]): string {
  const own = hashes.getOrInsertComputed(scripts.join(), () => hashOwnCode(scripts))
  const manifests = [join(PACKAGE_ROOT, 'package.json'), ...packages.flatMap((name) => findManifest(name) ?? [])]
  return cacheKey(own, ...manifests.map((path) => readFileSync(path)))
}

function hashOwnCode(scripts: readonly string[]): string {
  const code = new Map(scripts.map((script) => [script, readFileSync(script)]))
  for (const [path, bytes] of code) {
    for (const [, request = ''] of bytes.toString('latin1').matchAll(OWN_IMPORT)) {
      const imported = join(dirname(path), `${request}.js`)
      if (!code.has(imported)) code.set(imported, readFileSync(imported))
    }
  }
  return cacheKey(...code.values())
}
