import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { imagePathOf } from '../../regions/file/file-names'
import { sha256Of } from '../../regions/file/inspect-regions'
import { isImageName, isPageName } from './paths'

// New contents wait in a hidden file beside their target. Its name says all that a later run needs to finish a write
// that was cut off: the target, the process and write that made it, the target's hash then, and whether it is whole.

const PENDING_NAME =
  /^\.(?<target>.+)\.(?<write>(?<pid>\d+)-[\da-f]{8})\.(?<former>[\da-f]{8}|none)\.(?<state>part|ready)$/
/** Releases before 0.3 left these behind. */
const OLD_NAME = /^\.[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.(?:tmp|bak)$/

/** `write` is the same for all files of one write. A file is `part` until all of them are whole. */
export function pendingPathOf(
  target: string,
  write: string,
  former: Buffer | undefined,
  state: 'part' | 'ready',
): string {
  return join(dirname(target), `.${basename(target)}.${write}.${shortHashOf(former)}.${state}`)
}

/**
 * Finishes each write that was cut off after its first file was in place, and takes back any other.
 * A file that has been changed since is never replaced. Returns the files that it has put in place.
 */
export function settleWrites(hiddenFiles: readonly string[]): string[] {
  for (const path of hiddenFiles) if (OLD_NAME.test(basename(path))) rmSync(path, { force: true })
  const pending = hiddenFiles.flatMap((path) => {
    const { target = '', write, pid, former, state } = PENDING_NAME.exec(basename(path))?.groups ?? {}
    const isOurs = isPageName(target) || isImageName(target) || imagePathOf(target) !== undefined
    return isOurs && !isRunning(Number(pid)) ? { path, target: join(dirname(path), target), write, former, state } : []
  })
  return pending.flatMap(({ path, target, write, former }) => {
    const isWhole = pending.every((other) => other.write !== write || other.state === 'ready')
    const isUntouched = former === shortHashOf(existsSync(target) ? readFileSync(target) : undefined)
    if (isWhole && isUntouched && existsSync(path)) {
      renameSync(path, target)
      return target
    }
    rmSync(path, { force: true })
    return []
  })
}

function shortHashOf(contents: Buffer | undefined): string {
  return contents ? sha256Of(contents).slice(0, 8) : 'none'
}

/** A write never waits, so one of this process is over. In a container, an earlier run may have had the same number. */
function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
