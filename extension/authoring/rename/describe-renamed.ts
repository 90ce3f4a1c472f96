import { basename } from 'node:path'
import { quote } from '../../base/text/phrases'
import { shellWord } from '../../base/text/shell-word'
import { findingAt, nameOf, type Finding } from '../findings/finding'
import type { RenamedName } from './find-renamed-names'

export function describeRenamed(use: RenamedName): Finding {
  const { name, image, rename, typed } = use
  const fix = typed
    ? `change it with: npx antora-figures rename --write ${shellWord(nameOf(image))}`
    : 'change the attribute that gives these words'
  return findingAt('renamed', use, `${quote(name.text)} now reads ${quote(rename.words)} in ${basename(image)}; ${fix}`)
}
