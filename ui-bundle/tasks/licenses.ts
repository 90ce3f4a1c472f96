import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { ROOT, STAGE } from './paths'

/** What `base/parsers.ts` brings into a bundle. */
export const PARSER_PACKAGES = ['css-tree', 'entities', 'htmlparser2']

/** What `base/math` brings. MathJax's fonts come under its licence, and have no file of their own. */
export const MATH_PACKAGES = ['@mathjax/src', 'mhchemparser']

export function licenses(): Promise<void> {
  const packages = ['@panzoom/panzoom', 'highlight.js', 'image-size', ...MATH_PACKAGES]
  return writeNotices(STAGE, [...packages, ...PARSER_PACKAGES].sort())
}

/** The code of `packages` is bundled into what `folder` holds, so their notices go with it. */
export async function writeNotices(folder: string, packages: readonly string[]): Promise<void> {
  const notices = await Promise.all([
    readNotice('antora-figures', ROOT),
    ...packages.map((name) => readNotice(name, join(ROOT, 'node_modules', name))),
  ])
  await mkdir(folder, { recursive: true })
  await writeFile(join(folder, 'LICENSES.txt'), notices.join('\n'))
}

async function readNotice(name: string, directory: string): Promise<string> {
  const file = (await readdir(directory)).find((entry) => /licen[cs]e/i.test(entry))
  if (file === undefined) throw new Error(`${name} has no licence file`)
  return `== ${name}\n\n${await readFile(join(directory, file), 'utf8')}`
}
