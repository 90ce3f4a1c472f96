import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createEmptyRepository } from '../scripts/empty-repository'
import { report } from './report'
import { median, runNode, type Run } from './run-node'

const ROOT = join(__dirname, '..')
const ANTORA = join(ROOT, 'node_modules', '@antora', 'cli', 'bin', 'antora')
export const EXTENSION = join(ROOT, 'build', 'extension', 'index.js')

export interface Site {
  output: string
  build(...options: string[]): Run
  /** The HTML files that are pages, and not redirects. */
  pages(): string[]
}

/** Two sites from the component in `directory`/content, or in `folders`, alike but for the extension. */
export function createSites(
  directory: string,
  config: object = {},
  folders?: string[],
): { plain: Site; figures: Site } {
  createEmptyRepository(directory)
  return {
    plain: createSite(directory, 'plain', [], folders),
    figures: createSite(directory, 'figures', [{ require: EXTENSION, ...config }], folders),
  }
}

export function createSite(directory: string, name: string, extensions: object[], folders = ['content']): Site {
  const [playbook, output] = [join(directory, `${name}.json`), join(directory, name)]
  const settings = {
    content: { sources: [{ url: '.', branches: 'HEAD', start_paths: folders }] },
    antora: { extensions },
    ui: { bundle: { url: process.env.BENCH_UI_BUNDLE ?? join(ROOT, 'build', 'ui-bundle.zip') } },
    output: { dir: output },
    runtime: { cache_dir: './cache' },
  }
  writeFileSync(playbook, JSON.stringify(settings))
  return {
    output,
    build(...options) {
      rmSync(output, { recursive: true, force: true })
      return runNode([ANTORA, ...options, playbook])
    },
    pages: () =>
      readdirSync(output, { recursive: true, encoding: 'utf8' })
        .filter((path) => path.endsWith('.html') && !path.includes('_attachments'))
        .map((path) => join(output, path))
        .filter((path) => !readFileSync(path, 'utf8').includes('http-equiv="refresh"')),
  }
}

/** The extension's cache must be full already. */
export function measureWarmBuilds(
  label: string,
  { plain, figures }: { plain: Site; figures: Site },
  target = 1.15,
  count = 11,
): void {
  const pairs = Array.from({ length: count }, () => ({
    without: plain.build().seconds,
    warm: figures.build().seconds,
  }))
  const detail = `plain ${median(pairs.map(({ without }) => without)).toFixed(2)} s`
  report(label, median(pairs.map(({ without, warm }) => warm / without)), target, detail)
}
