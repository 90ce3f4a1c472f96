import { relative } from 'node:path'
import { shellWord } from '../../base/text/shell-word'
import { commonPathOf } from '../disk/paths'

/** The editor takes one path: the file, or the folder that holds them all. */
export function commandThatReviews(files: readonly string[], playbook?: string): string {
  const path = shellWord(relative('.', commonPathOf(files)) || '.')
  const option = playbook === undefined ? '' : ` --playbook ${shellWord(playbook)}`
  return `Review the result with: npx antora-figures edit ${path}${option}`
}
