import { randomBytes } from 'node:crypto'
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, relative } from 'node:path'
import { messageOf } from '../../base/text/message-of'
import { holdSignals } from './hold-signals'
import { pendingPathOf } from './pending-files'

const ANY_WRITE_PERMISSION = 0o222
const NOT_ALLOWED = 'you have no permission to change it, or its folder is read-only'
const CAUSES: Readonly<Partial<Record<string, string>>> = {
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: 'its disk is read-only',
  ENOSPC: 'the disk is full',
}

/** The disk has refused a file. The message names it, and says why. */
export class WriteError extends Error {
  constructor(path: string, cause: unknown) {
    const why = CAUSES[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause)
    super(`cannot write ${relative('.', path)}: ${why}`, { cause })
  }
}

interface PendingFile {
  target: string
  contents: Uint8Array
  former: Buffer | undefined
  part: string
  ready: string
}

/**
 * Writes all of the files or none, and never half of one. Links, modes and owners stay, and a read-only file is
 * refused. Ctrl+C waits until it is done. If the process is killed, `settleWrites` sees to the rest.
 */
export function writeTogether(files: ReadonlyMap<string, Uint8Array>): void {
  holdSignals()
  const write = `${process.pid}-${randomBytes(4).toString('hex')}`
  const pending = Array.from(files, ([path, contents]) => blaming(path, () => plan(path, contents, write)))
  const done: PendingFile[] = []
  try {
    for (const file of pending) blaming(file.target, () => writePart(file, file.contents))
    for (const { target, part, ready } of pending) blaming(target, () => renameSync(part, ready))
    for (const file of pending) {
      blaming(file.target, () => renameSync(file.ready, file.target))
      done.push(file)
    }
  } catch (error) {
    for (const spare of pending.flatMap(({ ready, part }) => [ready, part])) if (existsSync(spare)) rmSync(spare)
    for (const file of done) takeBack(file)
    throw error
  }
}

function plan(path: string, contents: Uint8Array, write: string): PendingFile {
  const exists = existsSync(path)
  const target = exists ? realpathSync(path) : path
  const former = exists ? readFileSync(target) : undefined
  // The system lets root write anything.
  if (exists && !(statSync(target).mode & ANY_WRITE_PERMISSION)) throw new Error('it is read-only; make it writable')
  if (exists) accessSync(target, constants.W_OK)
  const pathOf = (state: 'part' | 'ready') => pendingPathOf(target, write, former, state)
  return { target, contents, former, part: pathOf('part'), ready: pathOf('ready') }
}

function writePart({ target, former, part }: PendingFile, contents: Uint8Array): void {
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(part, contents, { flag: 'wx', flush: true })
  const { mode, uid, gid } = statSync(former ? target : dirname(target))
  try {
    if (former || process.getuid?.() === 0) chownSync(part, uid, gid)
  } catch {
    // Only root can give a file away, and not on every file system.
  }
  if (former) chmodSync(part, mode)
}

function takeBack(file: PendingFile): void {
  if (file.former) {
    writePart(file, file.former)
    renameSync(file.part, file.target)
  } else rmSync(file.target)
}

function blaming<Result>(path: string, action: () => Result): Result {
  try {
    return action()
  } catch (cause) {
    throw new WriteError(path, cause)
  }
}
