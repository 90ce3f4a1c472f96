import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { byPrecedence, imagePathOf } from './file-names'

const IMAGE_NAME = /\.(?:a?png|avif|bmp|gif|jpe?g|svg|webp)$/i

export interface SurveyedImage {
  path: string
  /** False for one that only a regions file tells of. */
  exists: boolean
  /** By precedence. */
  regionsFiles: string[]
}

export function isImageName(path: string): boolean {
  return IMAGE_NAME.test(path)
}

/** Hidden folders, packages, and the images of a built site. */
export function isSkippedFolder(path: string): boolean {
  const name = basename(path)
  return /^(?:\.|node_modules$)/.test(name) || (/^_(?:images|figures)$/.test(name) && isOfBuiltSite(dirname(path)))
}

/** A module's pages lie there, or the UI's folder above its component, version and module. */
function isOfBuiltSite(folder: string): boolean {
  const hasUi = ['.', '..', '../..', '../../..'].some((up) => existsSync(join(folder, up, '_')))
  return hasUi || readdirSync(folder).some((name) => name.endsWith('.html'))
}

/** The images in and below a folder, with their regions files. Links to folders are not followed. */
export function surveyFolder(folder: string, { isDeep = true } = {}): SurveyedImage[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => a.name.localeCompare(b.name, 'en'))
  const names = entries.filter((entry) => entry.isFile() || isFile(join(folder, entry.name))).map(({ name }) => name)
  const files = new Map(names.map((name) => [name.normalize(), name]))
  const images = new Map<string, SurveyedImage>()
  for (const name of names) {
    const imageName = (imagePathOf(name) ?? (isImageName(name) ? name : undefined))?.normalize()
    if (imageName === undefined) continue
    const onDisk = files.get(imageName)
    const image = images.get(imageName) ?? {
      path: join(folder, onDisk ?? imageName),
      exists: !!onDisk,
      regionsFiles: [],
    }
    if (name !== onDisk) image.regionsFiles = [...image.regionsFiles, join(folder, name)].sort(byPrecedence)
    images.set(imageName, image)
  }
  const folders = entries.filter((entry) => isDeep && entry.isDirectory() && !isSkippedFolder(join(folder, entry.name)))
  return [...images.values(), ...folders.flatMap(({ name }) => surveyFolder(join(folder, name)))]
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}
