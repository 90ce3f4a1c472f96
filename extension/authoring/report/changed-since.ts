import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { quote } from '../../base/text/phrases'
import { findUpwards } from '../disk/paths'
import { GitRepository, NoRepositoryError } from '../follow/git-repository'

export interface ChangedFile {
  path: string
  /** Undefined if git has only a pointer to it. */
  readOld(): Buffer | undefined
}

/** Those of `images` that a commit has with other bytes, also under a former name. Throws if git does not know `ref`. */
export function changedSince(ref: string, images: readonly string[], folder: string): ChangedFile[] {
  const byTop = new Map<string, string[]>(images.length === 0 ? [[folder, []]] : [])
  for (const path of images) {
    const top = findUpwards(dirname(realpathSync(path)), '.git') ?? folder
    byTop.getOrInsert(top, []).push(path)
  }
  return [...byTop].flatMap(([top, paths]) => {
    const repository = open(top, ref)
    const commit = repository.ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`).trim()
    if (!commit) {
      const fix = repository.isShallow ? 'this clone is shallow, so fetch it first' : 'give a branch, a tag or a commit'
      throw new Error(`--since cannot be ${quote(ref)}, which git does not know in ${top}; ${fix}`)
    }
    const formerNames = changesFrom(repository, commit)
    return paths.flatMap((path) => {
      const former = formerNames.get(repository.nameOf(realpathSync(path)))
      return former === undefined ? [] : { path, readOld: () => repository.readThroughLfs(`${commit}:${former}`) }
    })
  })
}

function open(folder: string, ref: string): GitRepository {
  try {
    return new GitRepository(folder)
  } catch (cause) {
    if (!(cause instanceof NoRepositoryError)) throw cause
    throw new Error(`${folder} cannot be compared with ${quote(ref)}, since ${cause.message}`, { cause })
  }
}

/** For each file of the worktree that differs from the commit's, the name that it had there. */
function changesFrom(repository: GitRepository, commit: string): Map<string, string> {
  const diff = (renames: string) =>
    repository.askInFull('diff', '--name-status', '-z', renames, '--no-ext-diff', '--diff-filter=MRT', commit, '--')
  // To tell a renamed file, git reads the old ones, and a partial clone lacks them.
  const listing = diff('--find-renames') ?? diff('--no-renames')
  if (listing === undefined)
    throw new Error(`git cannot list what has changed since ${commit}; fetch all of that commit`)
  const changes = listing.matchAll(/[MT]\0([^\0]+)\0|R\d+\0([^\0]+)\0([^\0]+)\0/g)
  return new Map(Array.from(changes, ([, same = '', from = same, to = same]) => [to, from]))
}
