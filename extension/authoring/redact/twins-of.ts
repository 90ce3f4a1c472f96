import { realpathSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import type { ListedInFiles } from '../../regions/redaction/listed-in-files'
import { recordedDarkOf } from '../content/record-dark'
import { boundOf, homeOf, isUnder } from '../disk/paths'

/** Another file that shows the same secrets as an image. */
export interface Twin {
  path: string
  doubtAbout?: (contents: Buffer) => string | undefined
}

/** The files that pages have `paired` with an image, and the dark one that its regions file has recorded. Each comes once. */
export function twinsOf(imagePath: string, listed: ListedInFiles, paired: readonly string[]): Twin[] {
  const twins = new Map<string, Twin>(paired.map((path) => [homeOf(path), { path }]))
  const dark = recordedDarkOf(listed, imagePath)
  // A regions file must not get a file outside its repository painted.
  if (dark !== undefined && isUnder(boundOf(dirname(homeOf(imagePath))), realpathSync(dark))) {
    const path = twins.get(homeOf(dark))?.path ?? relative('.', dark)
    twins.set(homeOf(dark), { path, doubtAbout: listed.dark?.doubtAbout })
  }
  twins.delete(homeOf(imagePath))
  return [...twins.values()]
}
