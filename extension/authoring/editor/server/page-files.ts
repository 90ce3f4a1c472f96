import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { PACKAGE_ROOT } from '../../../base/package-root'
import { readOverlayFiles } from '../../../base/ui/overlay-files'
import type { Route } from './routes'

/** The build of ../page. */
const PAGE_DIRECTORY = join(PACKAGE_ROOT, 'build', 'editor')

const TYPES: Partial<Record<string, string>> = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }

/** A route for each file of the editor's page, and of the overlay that its preview runs. */
export function routesOfPageFiles(): [string, Route][] {
  const own = readdirSync(PAGE_DIRECTORY).map((name) => [name, readFileSync(join(PAGE_DIRECTORY, name))] as const)
  return [...readOverlayFiles(), ...own].flatMap(([name, contents]): [string, Route][] => {
    const type = TYPES[extname(name)]
    return type ? [[`GET ${name.replace('index.html', '')}`, () => ({ type: `${type}; charset=utf-8`, contents })]] : []
  })
}
