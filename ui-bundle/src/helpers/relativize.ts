import { posix } from 'node:path'
import type { HelperOptions } from '../ui-model'

/** A site URL as seen from the current page, or from the URL given after it. */
export default function relativize(to: string | undefined, ...rest: [HelperOptions] | [string, HelperOptions]): string {
  if (!to) return '#'
  if (!to.startsWith('/') || to.startsWith('//')) return to
  const { page, site } = (rest.length === 1 ? rest[0] : rest[1]).data.root
  const from = rest.length === 1 ? page.url : rest[0]
  // The 404 page is served at any depth.
  if (!from) return (site.path ?? '') + to
  const [, path = '', fragment = ''] = /^([^#]*)(.*)$/s.exec(to) ?? []
  if (path === from && fragment) return fragment
  const directory = posix.relative(directoryOf(from), directoryOf(path))
  return ((directory && `${directory}/`) + path.slice(directoryOf(path).length) || './') + fragment
}

function directoryOf(url: string): string {
  return url.slice(0, url.lastIndexOf('/') + 1)
}
