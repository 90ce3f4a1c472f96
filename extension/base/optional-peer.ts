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
  for (const file of from ? [from] : [PACKAGE_ROOT, process.cwd()].map((folder) => join(folder, 'index.js'))) {
    try {
      return createRequire(file).resolve(request)
    } catch {
      // The next place may have it.
    }
  }
  return undefined
}

/** For a package whose presence was checked when the build began. */
export function findPeer(request: string, from?: string): string {
  const path = resolvePeer(request, from)
  if (path === undefined) throw new Error(`${request} is not installed`)
  return path
}
