import { basename } from 'node:path'
import { quote } from '../../base/text/phrases'
import type { PlaybookContent } from '../content/read-playbook'
import { commandLine } from '../findings/command-line'
import { findingAt, type Finding } from '../findings/finding'
import type { RenamedName } from './find-renamed-names'

export function describeRenamed(use: RenamedName, playbook: PlaybookContent | undefined): Finding {
  const { name, image, rename, typed } = use
  const fix = typed
    ? `change it with: ${commandLine('rename --write', image, playbook)}`
    : 'change the attribute that gives these words'
  return findingAt('renamed', use, `${quote(name.text)} now reads ${quote(rename.words)} in ${basename(image)}; ${fix}`)
}
