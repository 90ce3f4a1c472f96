import { byPrecedence, imagePathOf } from '../../regions/file/file-names'
import { isImageName } from './paths'

export interface PairedImage {
  path: string
  /** False for one that only a regions file tells of. */
  exists: boolean
  /** By precedence. */
  regionsFiles: string[]
}

/** The images among some files, each with its regions files. Accents match however they are composed. */
export function pairImages(files: readonly string[]): PairedImage[] {
  const onDisk = new Map(files.map((path) => [path.normalize(), path]))
  const images = new Map<string, PairedImage>()
  for (const file of files) {
    const key = (imagePathOf(file) ?? (isImageName(file) ? file : undefined))?.normalize()
    if (key === undefined) continue
    const image = images.get(key) ?? { path: onDisk.get(key) ?? key, exists: onDisk.has(key), regionsFiles: [] }
    if (file !== image.path) image.regionsFiles = [...image.regionsFiles, file].sort(byPrecedence)
    images.set(key, image)
  }
  return [...images.values()]
}
