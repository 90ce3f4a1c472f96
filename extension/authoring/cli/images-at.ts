import { statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { listFiles } from '../disk/list-files'
import { pairImages, type PairedImage } from '../disk/pair-images'
import { homeOf } from '../disk/paths'
import { UsageError } from './usage-error'

/** Each once, however many paths lead to it. A hook that checks changed files hands over an image or a regions file. */
export function imagesAt(paths: readonly string[]): PairedImage[] {
  const images = new Map<string, PairedImage>()
  for (const image of paths.flatMap(survey)) if (!images.has(homeOf(image.path))) images.set(homeOf(image.path), image)
  return [...images.values()]
}

function survey(path: string): PairedImage[] {
  const isDeep = statSync(path).isDirectory()
  const all = pairImages(listFiles(isDeep ? path : dirname(path), { isDeep }).files.map((file) => file.path))
  if (isDeep) return all
  const images = all.filter((image) =>
    [image.path, ...image.regionsFiles].some((file) => basename(file).normalize() === basename(path).normalize()),
  )
  if (images.length === 0) throw new UsageError(`"${path}" is not a folder, an image or a regions file`)
  return images
}
