import { relative, resolve, sep } from 'node:path'
import { shellWord } from '../../base/text/shell-word'

/** The editor takes one path: the file, or the folder that holds them all. */
export function commandThatReviews(files: readonly string[]): string {
  const [first = [], ...others] = files.map((file) => resolve(file).split(sep))
  const end = first.findIndex((name, depth) => others.some((other) => other[depth] !== name))
  const shared = (end < 0 ? first : first.slice(0, end)).join(sep) || sep
  return `Review the result with: npx antora-figures edit ${shellWord(relative('.', shared) || '.')}`
}
