import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import { isStale } from '../../regions/file/inspect-regions'
import { parseRegionsFile, type RecordedImage } from '../../regions/file/parse-regions-file'
import { imagesBeside, versionsOf } from './git-history'
import { GitRepository, hashInPointer, NoRepositoryError } from './git-repository'

export interface FigureFiles {
  imagePath: string
  regionsPath: string
}

/** Git does not have the image that some regions were drawn on. The message says why. */
export class NoOldImageError extends Error {}

export function findOldImage({ imagePath, regionsPath }: FigureFiles, recorded: RecordedImage): Buffer {
  const repository = openRepository(imagePath)
  let isUnfetched = false
  for (const versions of [versionsOf(repository, imagePath), imagesBeside(repository, regionsPath)]) {
    for (const stored of versions) {
      const pointer = hashInPointer(stored)
      const contents = pointer ? repository.largeFile(pointer) : stored
      if (contents && isRecorded(contents, recorded)) return contents
      isUnfetched ||= !contents && pointer === recorded.sha256
    }
  }
  // Staging a file puts it there, even if no commit ever has it.
  const staged = repository.largeFile(recorded.sha256 ?? '')
  if (staged && isRecorded(staged, recorded)) return staged
  if (isUnfetched) throw new NoOldImageError('it is in Git LFS, and "git lfs fetch --all" has not been run')
  if (repository.lacksObjects && repository.isPartial)
    throw new NoOldImageError('this clone is partial, and "git fetch --refetch --no-filter" has not been run')
  if (repository.isShallow)
    throw new NoOldImageError('this clone is shallow, and "git fetch --unshallow" has not been run')
  throw new NoOldImageError('it was never committed')
}

/**
 * The latest regions file in git that is for another image than this one. It shows what a region under review was on.
 * Throws a `NoOldImageError` if git cannot be asked.
 */
export function findOldRegions({ regionsPath }: FigureFiles, image: Buffer): Buffer | undefined {
  for (const contents of versionsOf(openRepository(regionsPath), regionsPath)) {
    if (isStale(parseRegionsFile(contents).image, { contents: image, ...readHeader(image) })) return contents
  }
  return undefined
}

function openRepository(path: string): GitRepository {
  try {
    return new GitRepository(dirname(realpathSync(path)))
  } catch (cause) {
    throw cause instanceof NoRepositoryError ? new NoOldImageError(cause.message, { cause }) : cause
  }
}

/** With no hash, the size must do. */
function isRecorded(contents: Buffer, recorded: RecordedImage): boolean {
  const header = readHeader(contents)
  return header.size !== undefined && !isStale(recorded, { contents, ...header })
}
