import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { newRegionsFileFor, regionsFilesOf } from '../../regions/file/file-names'
import { inspectRegions } from '../../regions/file/inspect-regions'

/** The regions file of an image, if it has one. Throws if regions cannot be added to it. */
export function readStored(imagePath: string, image: Buffer): { path: string; stored: Buffer | undefined } {
  const name = basename(imagePath)
  const [path = newRegionsFileFor(imagePath)] = regionsFilesOf(imagePath)
  if (!image.equals(readFileSync(imagePath))) throw new Error(`${name} has changed meanwhile; try again`)
  const stored = existsSync(path) ? readFileSync(path) : undefined
  const { file, isStale } = stored ? inspectRegions(stored, image, name) : {}
  if (isStale) throw new Error(`${name} has changed since its regions were drawn; run "antora-figures follow" first`)
  if (file && !file.document)
    throw new Error(`the regions file of ${name} has a fault: ${file.faults.at(-1)?.message ?? ''}`)
  return { path, stored }
}
