import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { PACKAGE_ROOT } from './package-root'

/** A package that the plain install leaves out is needed. */
export class MissingPeerError extends Error {
  constructor(need: string, packages: readonly string[]) {
    super(
      `${need}; install ${packages.length > 1 ? 'them' : 'it'} with:\n\n  npm install --save-dev ${packages.join(' ')}`,
    )
  }
}

/** Looks beside `from`, or else beside this package and in the current folder. */
export function resolvePeer(request: string, from?: string): string | undefined {
  for (const file of from ? [from] : searchedFiles()) {
    try {
      return createRequire(file).resolve(request)
    } catch {
      // The next place may have it.
    }
  }
  return undefined
}

/** The path of a package's `package.json`, which its `exports` may not list. */
export function findManifest(name: string): string | undefined {
  const folders = searchedFiles().flatMap((file) => createRequire(file).resolve.paths(name) ?? [])
  const paths = folders.map((folder) => join(folder, name, 'package.json'))
  return paths.find((path) => existsSync(path)) ?? resolvePeer(`${name}/package.json`)
}

function searchedFiles(): string[] {
  return [PACKAGE_ROOT, process.cwd()].map((folder) => join(folder, 'index.js'))
}

/** For a package whose presence was checked when the build began. */
export function findPeer(request: string, from?: string): string {
  const path = resolvePeer(request, from)
  if (path === undefined) throw new Error(`${request} is not installed`)
  return path
}
