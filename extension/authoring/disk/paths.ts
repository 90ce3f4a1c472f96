import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'

const IMAGE_NAME = /\.(?:a?png|avif|bmp|gif|jpe?g|svg|webp)$/i

export function isImageName(path: string): boolean {
  return IMAGE_NAME.test(path)
}

export function isPageName(path: string): boolean {
  return /\.a(?:scii)?doc$/i.test(path)
}

/** A folder is under itself. */
export function isUnder(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return !isAbsolute(way) && !join(way, sep).startsWith(`..${sep}`)
}

/** The path with the links to its folder followed. An image's regions file lies there, even if the image is a link. */
export function homeOf(path: string): string {
  return join(realpathSync(dirname(path)), basename(path))
}

/** The nearest folder, from `folder` upwards, that has an `antora.yml`. */
export function componentAround(folder: string): string | undefined {
  return findUpwards(resolve(folder), 'antora.yml')
}

/** How far a link in `folder` may lead: within its git repository, or else its component, or else itself. */
export function boundOf(folder: string): string {
  // The folder may itself be a link that leads out of its component.
  const start = realpathSync(componentAround(folder) ?? folder)
  return findUpwards(start, '.git') ?? start
}

/** The one path, or else the deepest folder that holds them all. */
export function commonPathOf(paths: readonly string[]): string {
  const [first = [], ...others] = paths.map((path) => resolve(path).split(sep))
  const end = first.findIndex((name, depth) => others.some((other) => other[depth] !== name))
  return (end < 0 ? first : first.slice(0, end)).join(sep) || sep
}

/** The nearest folder, from `folder` upwards, that has something of this name. */
export function findUpwards(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return folder
  return dirname(folder) === folder ? undefined : findUpwards(dirname(folder), name)
}
