import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'

const MAX_BYTES = 256 * 1024 * 1024
/** A user's own settings must change neither what git prints nor what it runs. */
const SETTINGS = [
  'core.fsmonitor=false',
  'protocol.allow=never',
  'log.follow=false',
  'log.showRoot=true',
  'log.showSignature=false',
  'diff.relative=false',
  'color.ui=never',
]

/** Git cannot read the repository of a folder. The message says why, and goes on from "since". */
export class NoRepositoryError extends Error {}

/** Runs git in the repository around a folder. It reads what is there, and never fetches. */
export class GitRepository {
  /** A partial clone has been asked for an object that it lacks. */
  lacksObjects = false
  private readonly top: string

  /** Throws a `NoRepositoryError`. */
  constructor(folder: string) {
    const { error, status, stdout, stderr } = runGit(folder, ['rev-parse', '--show-toplevel'])
    if (error) throw new NoRepositoryError('git is not installed')
    if (status !== 0) throw new NoRepositoryError(explainRefusal(String(stderr)))
    this.top = realpathSync(String(stdout).trim())
  }

  get isShallow(): boolean {
    return this.ask('rev-parse', '--is-shallow-repository').trim() === 'true'
  }

  get isPartial(): boolean {
    return this.ask('config', '--get-regexp', String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`) !== ''
  }

  /** As git names a file whose folder has no link on its way. */
  nameOf(path: string): string {
    return relative(this.top, path).split(sep).join('/')
  }

  /** What git prints, also if it then fails, as it does in a partial clone. */
  ask(...parameters: string[]): string {
    return String(runGit(this.top, parameters).stdout)
  }

  /** What git prints. Undefined if it fails. */
  askInFull(...parameters: string[]): string | undefined {
    const { status, stdout } = runGit(this.top, parameters)
    return status === 0 ? String(stdout) : undefined
  }

  /** `object` is an ID, or `COMMIT:PATH`, in which links are followed. A file in Git LFS comes as its pointer. */
  read(object: string): Buffer | undefined {
    const { stdout } = runGit(this.top, ['cat-file', '--batch', '--follow-symlinks'], `${object}\n`)
    const headerEnd = stdout.indexOf('\n')
    if (/^[\da-f]+ blob \d+$/.test(stdout.toString('latin1', 0, headerEnd))) return stdout.subarray(headerEnd + 1, -1)
    if (!object.includes(':')) this.lacksObjects = true
    return undefined
  }

  /** The same, with the file itself for a pointer. */
  readThroughLfs(object: string): Buffer | undefined {
    const stored = this.read(object)
    const pointer = stored && hashInPointer(stored)
    return pointer ? this.largeFile(pointer) : stored
  }

  /** Git LFS names an object by the same hash as a regions file does. */
  largeFile(sha256: string): Buffer | undefined {
    if (!/^[\da-f]{64}$/.test(sha256)) return undefined
    const gitFolder = resolve(this.top, this.ask('rev-parse', '--git-common-dir').trim())
    const store = resolve(gitFolder, this.ask('config', 'lfs.storage').trim() || 'lfs')
    const path = join(store, 'objects', sha256.slice(0, 2), sha256.slice(2, 4), sha256)
    return existsSync(path) ? readFileSync(path) : undefined
  }
}

/** Undefined for a file that is no Git LFS pointer. */
export function hashInPointer(contents: Buffer): string | undefined {
  return /^version https:\/\/git-lfs.*?^oid sha256:(\w+)/ms.exec(contents.subarray(0, 500).toString())?.[1]
}

function runGit(cwd: string, parameters: readonly string[], input?: string) {
  // A hook sets the first two relative to the folder that it runs in.
  const env = { ...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_NO_LAZY_FETCH: '1', LC_ALL: 'C' }
  const settings = SETTINGS.flatMap((setting) => ['-c', setting])
  return spawnSync('git', ['--literal-pathspecs', ...settings, ...parameters], {
    cwd,
    env,
    input,
    maxBuffer: MAX_BYTES,
  })
}

function explainRefusal(stderr: string): string {
  if (stderr.includes('not a git repository')) return 'it is in no git repository'
  const remedy = /git config --global --add safe\.directory .*/.exec(stderr)?.[0]
  if (remedy) return `another user owns the repository, and git reads it only after: ${remedy}`
  return `git says: ${stderr.split('\n', 1)[0] ?? ''}`
}
