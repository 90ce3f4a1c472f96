import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

const SUFFIX = /\.regions\.ya?ml$/i

/** The path of the image that a regions file is for. Undefined for any other file. */
export function imagePathOf(path: string): string | undefined {
  return SUFFIX.test(path) ? path.replace(SUFFIX, '') : undefined
}

/** Puts first the file that holds where an image has two: `.yml`. */
export function byPrecedence(a: string, b: string): number {
  return a.length - b.length || (a < b ? 1 : -1)
}

/** The regions files beside an image on disk, by precedence. Accents match however they are composed. */
export function regionsFilesOf(imagePath: string, neighbours = readdirSync(dirname(imagePath))): string[] {
  const image = basename(imagePath).normalize()
  return neighbours
    .filter((name) => imagePathOf(name)?.normalize() === image)
    .sort(byPrecedence)
    .map((name) => join(dirname(imagePath), name))
}

export function newRegionsFileFor(imagePath: string): string {
  return `${imagePath}.regions.yml`
}

export function explainOrphan(imageName: string): string {
  return `there is no ${imageName} beside this regions file; rename the file to match its image, or remove it`
}

export function explainTwin(holderName: string): string {
  return `this file is ignored, since ${holderName} is for the same image; keep one of them`
}
