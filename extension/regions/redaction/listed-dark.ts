import { basename } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import { loadInspector, loadPairCheck } from '../file/load-inspector'
import type { RegionsFile } from '../file/parse-regions-file'

/** The dark image that a regions file has recorded. It shows the same secrets, whether or not a page pairs it. */
export interface ListedDark {
  /** From the folder of the regions file. */
  file: string
  /** Why it is not known where its secrets are. Paint that is solid proves nothing if they have moved from under it. */
  doubtAbout: (contents: Buffer) => string | undefined
}

export function listedDarkOf(file: RegionsFile, light: Buffer, path: string): ListedDark | undefined {
  const { dark } = file
  if (!dark) return undefined
  return {
    file: dark.file,
    doubtAbout(contents) {
      const isRetaken = loadInspector().isStale({ sha256: dark.sha256 }, { contents, ...readHeader(contents) })
      return isRetaken ? loadPairCheck().findStalePair(file, light, basename(path), () => contents)?.message : undefined
    },
  }
}
