import { posix } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import type { LineFault } from '../../model/fault'
import { isStale } from './inspect-regions'
import type { RegionsFile } from './parse-regions-file'

/**
 * The fault of a light and a dark image of which only one was retaken since a command recorded them. `readDark` takes
 * a path from the folder of the regions file. `name` is the light image's.
 */
export function findStalePair(
  { dark: pair }: RegionsFile,
  light: Buffer,
  name: string,
  readDark: (path: string) => Buffer | undefined,
): LineFault | undefined {
  const dark = pair && readDark(pair.file)
  // Bytes that are no image, such as a Git LFS pointer, get a message of their own.
  if (!dark || !readHeader(dark).format || !readHeader(light).format) return undefined
  const hasChanged = (contents: Buffer, sha256: string) => isStale({ sha256 }, { contents, ...readHeader(contents) })
  const isLightNew = hasChanged(light, pair.light)
  if (isLightNew === hasChanged(dark, pair.sha256)) return undefined
  const darkName = posix.basename(pair.file)
  const retaken = isLightNew ? name : darkName
  const left = isLightNew ? darkName : name
  const fix = `retake ${left} too, or if the two still match, delete "dark" from this file`
  return {
    line: pair.line,
    message: `${retaken} has changed and ${left} has not, though they share their regions; ${fix}`,
  }
}
