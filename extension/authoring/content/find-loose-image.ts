import { dirname, posix, resolve, sep } from 'node:path'

/**
 * The image that a page outside any Antora component shows. Whatever builds that page may set `imagesdir`, so the
 * target need only be the end of the image's path. Of several, it is the one nearest the page.
 */
export function findLooseImage(
  target: string,
  page: { path: string; text: string },
  images: readonly string[],
): string | undefined {
  const directory = /^:imagesdir: +(\S.*?)\s*$/m.exec(page.text)?.[1] ?? ''
  const exact = resolve(dirname(page.path), directory, target)
  if (images.includes(exact)) return exact
  const folders = page.path.split(sep)
  const nearness = (path: string) => path.split(sep).findIndex((name, index) => name !== folders[index])
  for (const typed of [posix.join(directory, target), target]) {
    const ending = sep + typed.replace(/^(?:.*\}|[./]*\/)\/?/, '').replaceAll('/', sep)
    const [best, next] = images.filter((path) => path.endsWith(ending)).sort((a, b) => nearness(b) - nearness(a))
    if (best !== undefined) return next !== undefined && nearness(next) === nearness(best) ? undefined : best
  }
  return undefined
}
