import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { imagePathOf } from '../../regions/file/file-names'

const MAX_VERSIONS = 200
const MAX_BYTES = 256 * 1024 * 1024

/** What git has stored of a file. It reads the local repository alone, and never fetches. */
export class GitHistory {
  private readonly folder: string
  /** Undefined outside a repository, and where git is not installed. */
  private readonly gitFolder: string | undefined

  constructor(private readonly path: string) {
    this.folder = dirname(resolve(path))
    const found = this.textOf('rev-parse', '--git-common-dir')
    this.gitFolder = found ? resolve(this.folder, found) : undefined
  }

  get exists(): boolean {
    return this.gitFolder !== undefined
  }

  get isShallow(): boolean {
    return this.textOf('rev-parse', '--is-shallow-repository') === 'true'
  }

  /** The staged one, and then those of every branch, the newest first. One in Git LFS comes as its pointer. */
  *versions(): Generator<Buffer> {
    const name = basename(this.path)
    const staged = this.textOf('ls-files', '--stage', '--', name).matchAll(/^\d+ (\w+)/gm)
    yield* this.read(Array.from(staged, ([, id = '']) => id))
    const log = this.log(
      '--all',
      '--full-history',
      '-m',
      '--raw',
      '--no-abbrev',
      '--no-renames',
      '--format=',
      '--',
      name,
    )
    yield* this.read(
      Array.from(log.matchAll(/^:\d+ \d+ (\w+) (\w+)/gm), ([, before = '', after = '']) => [after, before]).flat(),
    )
  }

  /** For a regions file: the image that lay beside it each time that it changed, whatever both were called then. */
  *imagesBeside(): Generator<Buffer> {
    const log = this.log('--follow', '--name-only', '-z', '--format=%H', '--', basename(this.path))
    const changes = log.matchAll(/([\da-f]{40,})\0\n([^\0]+)/g)
    yield* this.read(Array.from(changes, ([, commit = '', path = '']) => `${commit}:${imagePathOf(path) ?? ''}`))
  }

  /** Git LFS names an object by the same hash as a regions file does. */
  largeFile(sha256: string): Buffer | undefined {
    if (this.gitFolder === undefined || !/^[\da-f]{64}$/.test(sha256)) return undefined
    const store = resolve(this.gitFolder, this.textOf('config', 'lfs.storage') || 'lfs')
    const path = join(store, 'objects', sha256.slice(0, 2), sha256.slice(2, 4), sha256)
    return existsSync(path) ? readFileSync(path) : undefined
  }

  private *read(objects: readonly string[]): Generator<Buffer> {
    for (const object of new Set(objects)) {
      const contents = /^0+$/.test(object) ? undefined : this.run('cat-file', 'blob', object)
      if (contents) yield contents
    }
  }

  private log(...parameters: string[]): string {
    return this.textOf('log', '--no-show-signature', '--no-color', `--max-count=${MAX_VERSIONS}`, ...parameters)
  }

  private textOf(...parameters: string[]): string {
    return (
      this.run(...parameters)
        ?.toString()
        .trim() ?? ''
    )
  }

  private run(...parameters: string[]): Buffer | undefined {
    const settings = ['core.fsmonitor=false', 'protocol.allow=never', 'log.follow=false', 'log.showRoot=true']
    const { status, stdout } = spawnSync(
      'git',
      ['--literal-pathspecs', ...settings.flatMap((it) => ['-c', it]), ...parameters],
      {
        cwd: this.folder,
        maxBuffer: MAX_BYTES,
        // A hook sets the first two relative to the folder that it runs in.
        env: { ...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_NO_LAZY_FETCH: '1' },
      },
    )
    return status === 0 ? stdout : undefined
  }
}
