import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import { findStalePair } from '../../regions/file/dark-pair'
import { regionsFilesOf } from '../../regions/file/file-names'
import { inspectRegions, sha256Of } from '../../regions/file/inspect-regions'
import { amendRegionsFile } from '../../regions/file/update-regions-file'
import { homeOf, isImageName } from '../disk/paths'
import { writeTogether } from '../disk/write-together'

export interface ImageOnDisk {
  path: string
  contents: Buffer
}

/** The path of the dark image that the regions file of an image has recorded, if that is there. */
export function recordedDarkOf({ dark }: { dark?: { file: string } }, imagePath: string): string | undefined {
  const path = dark && resolve(dirname(imagePath), dark.file)
  return path !== undefined && isImageName(path) && existsSync(path) ? path : undefined
}

/**
 * A regions file that records the dark image at `darkPath`, or else the one that it has. It stays as it is while it
 * is stale, or only one of the two has changed, since no command can tell that they match then.
 */
export function withDarkRecorded(stored: Buffer, light: ImageOnDisk, darkPath?: string): Buffer {
  const { file, isStale } = inspectRegions(stored, light.contents, '')
  const recorded = recordedDarkOf(file, light.path)
  const path = darkPath ?? recorded
  if (path === undefined || !file.document || isStale) return stored
  const contents = readFileSync(path)
  const isSameFile = recorded !== undefined && realpathSync(recorded) === realpathSync(path)
  return isSameFile && findStalePair(file, light.contents, '', () => contents)
    ? stored
    : withPair(stored, light, { path, contents })
}

/** A regions file that says that these two match. */
export function withPair(stored: Buffer, light: ImageOnDisk, dark: ImageOnDisk): Buffer {
  const file = relative(dirname(light.path), dark.path).split(sep).join('/')
  const amended = amendRegionsFile(stored, {
    dark: { file, sha256: sha256Of(dark.contents), light: sha256Of(light.contents) },
  })
  return amended.equals(amendRegionsFile(stored, {})) ? stored : amended
}

/** Records the dark image of an image in its regions file, if it has one. `darkPath` is the one that pages give it. */
export function recordPair(imagePath: string, darkPath: string | undefined): void {
  const [regionsPath] = regionsFilesOf(imagePath)
  if (regionsPath === undefined) return
  const stored = readFileSync(regionsPath)
  const recorded = withDarkRecorded(stored, { path: homeOf(imagePath), contents: readFileSync(imagePath) }, darkPath)
  if (recorded !== stored) writeTogether(new Map([[regionsPath, recorded]]))
}
