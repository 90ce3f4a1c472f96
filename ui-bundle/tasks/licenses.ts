import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { EDITOR, ROOT, STAGE } from './paths'

/** Their code is in what each folder holds, so their notices go with it. */
const BUNDLED_PACKAGES = {
  [STAGE]: ['@panzoom/panzoom', 'asciimath2tex', 'entities', 'highlight.js', 'image-size', 'katex'],
  [EDITOR]: ['@preact/signals', '@preact/signals-core', 'fastest-levenshtein', 'preact'],
}

export async function licenses(): Promise<void> {
  for (const [folder, packages] of Object.entries(BUNDLED_PACKAGES)) {
    const notices = await Promise.all([
      readNotice('antora-figures', ROOT),
      ...packages.map((name) => readNotice(name, join(ROOT, 'node_modules', name))),
    ])
    await mkdir(folder, { recursive: true })
    await writeFile(join(folder, 'LICENSES.txt'), notices.join('\n'))
  }
}

async function readNotice(name: string, directory: string): Promise<string> {
  const file = (await readdir(directory)).find((entry) => /licen[cs]e/i.test(entry))
  if (file === undefined) throw new Error(`${name} has no licence file`)
  return `== ${name}\n\n${await readFile(join(directory, file), 'utf8')}`
}
