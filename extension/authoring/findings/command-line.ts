import { shellWord } from '../../base/text/shell-word'
import { nameOf } from './finding'

/** A command to suggest. It has the playbook of the one that is running, so that it sees the same pages. */
export function commandLine(command: string, path: string, playbook: { path: string } | undefined): string {
  const option = playbook ? ` --playbook ${shellWord(playbook.path)}` : ''
  return `npx antora-figures ${command} ${shellWord(nameOf(path) || '.')}${option}`
}
