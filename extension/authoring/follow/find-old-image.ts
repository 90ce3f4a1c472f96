import { readHeader } from '../../base/images/read-header'
import { isStale } from '../../regions/file/inspect-regions'
import { parseRegionsFile, type RecordedImage } from '../../regions/file/parse-regions-file'
import { GitHistory } from './git-history'

export interface FigureFiles {
  imagePath: string
  regionsPath: string
}

/** Git does not have the image that some regions were drawn on. The message says why. */
export class NoOldImageError extends Error {}

export function findOldImage({ imagePath, regionsPath }: FigureFiles, recorded: RecordedImage): Buffer {
  const history = new GitHistory(imagePath)
  if (!history.exists) throw new NoOldImageError('it is in no git repository, or git is not installed')
  let isUnfetched = false
  for (const versions of [history.versions(), new GitHistory(regionsPath).imagesBeside()]) {
    for (const stored of versions) {
      const [, pointer] =
        /^version https:\/\/git-lfs.*?^oid sha256:(\w+)/ms.exec(stored.subarray(0, 500).toString()) ?? []
      const contents = pointer ? history.largeFile(pointer) : stored
      if (contents && isRecorded(contents, recorded)) return contents
      isUnfetched ||= !contents && pointer === recorded.sha256
    }
  }
  // Staging a file puts it there, even if no commit ever has it.
  const staged = history.largeFile(recorded.sha256 ?? '')
  if (staged && isRecorded(staged, recorded)) return staged
  if (isUnfetched) throw new NoOldImageError('it is in Git LFS, and "git lfs fetch --all" has not been run')
  if (history.isShallow)
    throw new NoOldImageError('this clone is shallow, and "git fetch --unshallow" has not been run')
  throw new NoOldImageError('it was never committed')
}

/** The latest regions file in git that is for another image than this one. It shows what a region under review was on. */
export function findOldRegions({ regionsPath }: FigureFiles, image: Buffer): Buffer | undefined {
  for (const contents of new GitHistory(regionsPath).versions()) {
    if (isStale(parseRegionsFile(contents).image, { contents: image, ...readHeader(image) })) return contents
  }
  return undefined
}

/** With no hash, the size must do. */
function isRecorded(contents: Buffer, recorded: RecordedImage): boolean {
  const header = readHeader(contents)
  return header.size !== undefined && !isStale(recorded, { contents, ...header })
}
