import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { DiskCache } from '../extension/base/cache/disk-cache'
import { lazily } from '../extension/base/lazily'
import { decodeText } from '../extension/base/text/decode-text'
import { drawDiagram, type DrawnDiagram } from '../extension/features/diagrams/draw-diagram'
import { trueLanguage } from '../extension/features/diagrams/read/choose-diagram'
import { toLines } from '../extension/features/diagrams/read/open-include'
import type { DiagramLanguage, FindText } from '../extension/model/diagram'

/** Its threads run compiled code. */
const loadStore = lazily<typeof import('../extension/features/diagrams/diagram-store.js')>(
  __dirname,
  '../build/extension/features/diagrams/diagram-store',
)

/** Draws each file in turn as a site without a jar does. It starts with an empty cache. */
export async function drawBuiltIn(
  language: DiagramLanguage,
  paths: readonly string[],
  icons: readonly string[] = [],
): Promise<Map<string, DrawnDiagram>> {
  const cacheDirectory = mkdtempSync(join(tmpdir(), 'draw-built-in-'))
  const store = new (loadStore().DiagramStore)(new DiskCache(cacheDirectory), { icons })
  const drawn = new Map<string, DrawnDiagram>()
  for (const path of paths) {
    const findText = textFinder(path)
    const { text = '', file } = findText(path) ?? {}
    const lines = toLines(text, { file })
    const diagram = {
      placeholder: '',
      name: '',
      typed: { text },
      lines,
      preamble: [],
      includePaths: [],
      options: {},
      location: { file },
    }
    const services = { findText, fetchUrl: undefined, draw: store.get.bind(store) }
    drawn.set(path, await drawDiagram({ ...diagram, ...trueLanguage(language, lines), format: 'svg' }, services))
  }
  await store.close()
  rmSync(cacheDirectory, { recursive: true, force: true, maxRetries: 3 })
  return drawn
}

function textFinder(start: string): FindText {
  const files = new Map<string, { path: string }>()
  return (target, from) => {
    const path = resolve(dirname(from && 'path' in from ? String(from.path) : start), target)
    if (!existsSync(path) || !statSync(path).isFile()) return undefined
    const [contents, file] = [readFileSync(path), files.get(path) ?? { path }]
    files.set(path, file)
    return { text: decodeText(contents), contents, file }
  }
}
