import { readFileSync } from 'node:fs'
import { readHeader } from '../../base/images/read-header'
import type { FindImage, ImageSource, StoredShapes } from '../../model/image'
import { newRegionsFileFor, regionsFilesOf } from '../../regions/file/file-names'
import { inspectRegions } from '../../regions/file/inspect-regions'

/** Finds images for the build's own planning. A diagram or a URL is missing to it. `drafts` win over the disk. */
export function imagesOnDisk(
  pathOf: (target: string) => string | undefined,
  drafts: ReadonlyMap<string, Buffer>,
): FindImage {
  return (target) => {
    const path = pathOf(target)
    return path === undefined ? { kind: 'missing' } : open(path, drafts)
  }
}

function open(path: string, drafts: ReadonlyMap<string, Buffer>): ImageSource {
  let contents: Buffer
  try {
    contents = readFileSync(path)
  } catch {
    return { kind: 'missing' }
  }
  const getStored = (): StoredShapes | undefined => {
    const [onDisk] = regionsFilesOf(path)
    const stored =
      drafts.get(onDisk ?? newRegionsFileFor(path)) ?? (onDisk === undefined ? undefined : readOrEmpty(onDisk))
    return stored && inspectRegions(stored, contents, path)
  }
  return { kind: 'file', url: '', contents, ...readHeader(contents), getStored }
}

/** A link may lead nowhere. */
function readOrEmpty(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch {
    return Buffer.of()
  }
}
