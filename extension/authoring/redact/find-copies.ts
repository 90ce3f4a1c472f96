import { readFileSync, statSync } from 'node:fs'
import { isImageName } from '../disk/paths'

/** Those of `files` that have the same bytes as an image. */
export function findCopies(contents: Buffer, files: readonly string[]): string[] {
  return files.filter(
    (file) =>
      isImageName(file) &&
      statSync(file, { throwIfNoEntry: false })?.size === contents.length &&
      readFileSync(file).equals(contents),
  )
}
