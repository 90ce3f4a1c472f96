import { statSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { count } from '../../base/text/phrases'
import type { PlaybookContent } from '../content/read-playbook'
import { listFiles } from '../disk/list-files'
import { componentAround, isUnder } from '../disk/paths'
import { settleWrites } from '../disk/pending-files'

/** What a command is to work on. */
export interface Content {
  paths: readonly string[]
  playbook?: PlaybookContent
  playbookPath?: string
}

/**
 * With no path, that is the current folder, and the folders of the playbook's sources.
 * It says what it has to leave out. For a command that `writes`, it settles a write that an earlier run left half done.
 */
export async function openContent(
  typed: readonly string[],
  playbookPath: string | undefined,
  writes: boolean,
): Promise<Content> {
  const playbook =
    playbookPath === undefined
      ? undefined
      : await (await import('../content/read-playbook.js')).readPlaybook(playbookPath)
  const worktrees = playbook?.roots.flatMap((root) => ('folder' in root ? root.folder : [])) ?? []
  const elsewhere = worktrees.filter((folder) => !isUnder(process.cwd(), folder)).map((folder) => relative('.', folder))
  const paths = typed.length > 0 ? typed : ['.', ...elsewhere]

  const remote = playbook?.remoteUrls ?? []
  if (remote.length > 0)
    console.error(
      `Not fetched, and so not read: ${count(remote.length, 'source')} of the playbook, such as ${remote[0] ?? ''}`,
    )
  const folders = paths.filter((path) => statSync(path).isDirectory())
  for (const link of folders.flatMap((folder) => listFiles(folder).leadingOut))
    console.error(
      `${link} is left out, since it is a link that leads out of the repository; give its path to include it`,
    )
  if (writes) {
    const hidden = new Set([...paths, ...worktrees].flatMap(hiddenFilesAround))
    for (const file of settleWrites([...hidden]))
      console.error(`Finished writing ${relative('.', file)}, which an earlier run had begun`)
  }
  return { paths, playbook, playbookPath }
}

/** A page and its regions file lie in different folders of their component. */
function hiddenFilesAround(path: string): string[] {
  const isFolder = statSync(path).isDirectory()
  const folder = isFolder ? path : dirname(path)
  const component = componentAround(folder)
  return listFiles(component ?? folder, { isDeep: isFolder || component !== undefined }).hidden
}
