import { existsSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

const IN_MODULE = /^(?:modules\/([^/]+)\/)?(?:assets\/(?=images))?(page|partial|example|image)s\/(.+)/

export interface ComponentPlace {
  /** The folder of its antora.yml. */
  root: string
  /** From there, with forward slashes. */
  path: string
  module: string
  family: 'page' | 'partial' | 'example' | 'image'
  relative: string
  /** A name on its way starts with `_` or `.`, so Antora does not publish it. */
  isHidden: boolean
}

/** Where Antora files what lies at `path`. Undefined if it is in none of the folders that Antora reads. */
export function placeInComponent(path: string): ComponentPlace | undefined {
  const root = findRoot(dirname(path))
  if (root === undefined) return undefined
  const way = relative(root, path).split(sep).join('/')
  const [, module, family, rest] = IN_MODULE.exec(way) ?? []
  // Only a component with no modules has its families at the top.
  if (!family || !rest || (module === undefined && existsSync(join(root, 'modules')))) return undefined
  const partial = family === 'page' ? /^_partials\/(.+)/.exec(rest)?.[1] : undefined
  return {
    root,
    path: way,
    module: module ?? 'ROOT',
    family: partial ? 'partial' : (family as ComponentPlace['family']),
    relative: partial ?? rest,
    isHidden: /(?:^|\/)[_.]/.test(partial ?? rest),
  }
}

function findRoot(folder: string): string | undefined {
  if (existsSync(join(folder, 'antora.yml'))) return folder
  return dirname(folder) === folder ? undefined : findRoot(dirname(folder))
}
