import { labelKey } from './label-key'
import type { Rename } from './parse-regions-file'

interface Renames {
  renamed: readonly Rename[]
}

/** What the control of a label says, as far as its file knows. */
export function wordsOf({ renamed }: Renames, label: string, otherwise = label): string {
  return renamed.find((it) => labelKey(it.label) === labelKey(label))?.words ?? otherwise
}

/** What a file is to list as renamed after these. A control may have got its former words back. */
export function renamedAfter({ renamed }: Renames, renames: readonly Rename[]): Rename[] {
  const byLabel = new Map([...renamed, ...renames].map(({ label, words }) => [labelKey(label), { label, words }]))
  return [...byLabel.values()].filter(({ label, words }) => labelKey(label) !== labelKey(words))
}
