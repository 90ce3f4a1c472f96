import { labelKey } from '../../regions/file/label-key'
import { parseRegionsFile, type Label, type Rename } from '../../regions/file/parse-regions-file'
import { amendRegionsFile } from '../../regions/file/update-regions-file'

/** Whether another control of the file has these words, and keeps them. */
export function isTaken(stored: Buffer, { label, words }: Rename): boolean {
  const { labels, renamed } = parseRegionsFile(stored)
  const find = (text: string) => labels.find((it) => labelKey(it.label) === labelKey(text))
  const other = find(words)
  const isLeaving = renamed.some((it) => labelKey(it.label) === labelKey(words))
  return other?.region !== undefined && other.region !== find(label)?.region && !isLeaving
}

/** A regions file in which the labels of these renames have their new words, and are no longer listed as renamed. */
export function relabel(stored: Buffer, done: readonly Rename[]): Buffer {
  if (done.length === 0) return stored
  const { labels, renamed } = parseRegionsFile(stored)
  const renameOf = ({ label }: Pick<Label, 'label'>) => done.find((it) => labelKey(it.label) === labelKey(label))
  const isReplaced = (own: Label) => !renameOf(own) && done.some(({ words }) => labelKey(words) === labelKey(own.label))
  return amendRegionsFile(stored, {
    labels: labels
      .filter((own) => !isReplaced(own))
      .map((own) => ({ label: renameOf(own)?.words ?? own.label, formerLabel: own.label, region: own.region })),
    renamed: renamed.filter((own) => !renameOf(own)),
  })
}
