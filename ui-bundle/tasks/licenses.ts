import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { ROOT, STAGE } from './paths'

/** Their code is in the bundle, so their notices go with it. */
const BUNDLED_PACKAGES = ['@panzoom/panzoom', 'asciimath2tex', 'entities', 'highlight.js', 'image-size', 'katex']

export async function licenses(): Promise<void> {
  const notices = await Promise.all([
    readNotice('antora-figures', ROOT),
    ...BUNDLED_PACKAGES.map((name) => readNotice(name, join(ROOT, 'node_modules', name))),
  ])
  await mkdir(STAGE, { recursive: true })
  await writeFile(join(STAGE, 'LICENSES.txt'), notices.join('\n'))
}

async function readNotice(name: string, directory: string): Promise<string> {
  const file = (await readdir(directory)).find((entry) => /licen[cs]e/i.test(entry))
  if (file === undefined) throw new Error(`${name} has no licence file`)
  return `== ${name}\n\n${await readFile(join(directory, file), 'utf8')}`
}
