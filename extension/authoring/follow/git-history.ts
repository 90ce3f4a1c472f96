import { realpathSync } from 'node:fs'
import { posix } from 'node:path'
import { imagePathOf } from '../../regions/file/file-names'
import { homeOf } from '../disk/paths'
import type { GitRepository } from './git-repository'

const MAX_VERSIONS = 200
/** Of the files that are gone since the last commit, and so may have been renamed. */
const MAX_FORMER_NAMES = 100

/** What git has stored of a file, each version once and the likeliest first. Each is read only when it is asked for. */
export function* versionsOf(repository: GitRepository, path: string): Generator<Buffer> {
  const history = new History(repository)
  const name = repository.nameOf(homeOf(path))
  const target = repository.nameOf(realpathSync(path))
  yield* history.versionsAt([target])
  // A link may have led to another file before.
  if (target !== name) yield* history.versionsThrough(name)
  yield* history.versionsAt(history.committedNamesOf(target).filter((other) => other !== target))
  yield* history.versionsAt(history.goneSinceCommit(target))
}

/** For a regions file: the image that lay beside it each time that it changed, whatever both were called then. */
export function* imagesBeside(repository: GitRepository, regionsPath: string): Generator<Buffer> {
  const history = new History(repository)
  const changes = history.changesOf(repository.nameOf(homeOf(regionsPath)))
  yield* history.read(changes.map(({ commit, name }) => `${commit}:${imagePathOf(name) ?? ''}`))
}

class History {
  private readonly seen = new Set<string>()

  constructor(private readonly repository: GitRepository) {}

  /** Those that are staged, and then those of every branch, the newest first. */
  *versionsAt(names: readonly string[]): Generator<Buffer> {
    if (names.length === 0) return
    const staged = this.repository.ask('ls-files', '--stage', '--', ...names).matchAll(/^\d+ (\w+)/gm)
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
      ...names,
    )
    const changes = Array.from(log.matchAll(/^:\d+ \d+ (\w+) (\w+)/gm), ([, before = '', after = '']) => [
      after,
      before,
    ])
    yield* this.read(changes.flat())
  }

  /** What a link led to, before and after each change to it. */
  *versionsThrough(name: string): Generator<Buffer> {
    const commits = this.log('--all', '--format=%H', '--', name).split('\n').filter(Boolean)
    yield* this.read(
      ['HEAD', ...commits.flatMap((commit) => [commit, `${commit}^`])].map((commit) => `${commit}:${name}`),
    )
  }

  /** The commits that changed a file, each with the name that it had then. */
  changesOf(name: string): { commit: string; name: string }[] {
    const log = this.log('--follow', '--name-only', '-z', '--format=%H', '--', name)
    return Array.from(log.matchAll(/([\da-f]{40,})\0\n([^\0]+)/g), ([, commit = '', then = '']) => ({
      commit,
      name: then,
    }))
  }

  committedNamesOf(name: string): string[] {
    return [...new Set(this.changesOf(name).map((change) => change.name))]
  }

  /** The files with the same extension that the last commit has and the folder lacks. Namesakes come first. */
  goneSinceCommit(name: string): string[] {
    const isNamesake = (other: string) => Number(posix.basename(other) === posix.basename(name))
    return this.repository
      .ask('diff-index', '--name-only', '-z', '--diff-filter=D', 'HEAD')
      .split('\0')
      .filter((other) => other && posix.extname(other).toLowerCase() === posix.extname(name).toLowerCase())
      .sort((a, b) => isNamesake(b) - isNamesake(a))
      .slice(0, MAX_FORMER_NAMES)
  }

  *read(objects: readonly string[]): Generator<Buffer> {
    for (const object of objects) {
      const contents = /^0+$/.test(object) || this.seen.has(object) ? undefined : this.repository.read(object)
      this.seen.add(object)
      if (contents) yield contents
    }
  }

  private log(...parameters: string[]): string {
    return this.repository.ask('log', `--max-count=${MAX_VERSIONS}`, ...parameters)
  }
}
