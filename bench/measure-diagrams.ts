import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '../scripts/chromium'
import { openMermaid } from '../scripts/open-mermaid'
import { referenceJar } from '../scripts/plantuml-jar'
import { ensureTools } from '../scripts/tools'
import { c4Source, diagramSource, mermaidSource } from './diagram-sources'
import { writePage } from './make-content'
import { report } from './report'
import { median } from './run-node'
import { createSites, measureWarmBuilds } from './site'

interface Comparison {
  name: string
  count: number
  language: 'plantuml' | 'mermaid'
  sourceOf: (index: number) => string
  target: number
}

const A_PAGE = 2
const COLD_ROUNDS = 3
/** Each draws the files in a folder. */
const ORIGINALS = {
  plantuml: { name: 'the jar', draw: drawWithJar },
  mermaid: { name: 'Chromium', draw: drawInChromium },
}

export async function measureDiagrams(directory: string): Promise<void> {
  if (ensureTools('java').size > 0) throw new Error('the comparison with the jar needs Java on PATH')
  const sites = await measureCold(directory, {
    name: 'diagrams',
    count: 100,
    language: 'plantuml',
    sourceOf: diagramSource,
    target: 1.2,
  })
  measureWarmBuilds('Warm diagrams / plain Antora', sites)
  await measureCold(join(directory, 'c4'), {
    name: 'C4 diagrams',
    count: 20,
    language: 'plantuml',
    sourceOf: c4Source,
    target: 2,
  })
}

export async function measureMermaid(directory: string): Promise<void> {
  await measureCold(directory, {
    name: 'Mermaid diagrams',
    count: 100,
    language: 'mermaid',
    sourceOf: mermaidSource,
    target: 1,
  })
}

async function measureCold(
  directory: string,
  { name, count, language, sourceOf, target }: Comparison,
): Promise<ReturnType<typeof createSites>> {
  const sources = join(directory, 'sources')
  mkdirSync(sources, { recursive: true })
  for (let index = 0; index < count; index++) writeFileSync(join(sources, `${index}.txt`), sourceOf(index))
  for (let page = 0; page < count / A_PAGE; page++) {
    const blocks = Array.from(
      { length: A_PAGE },
      (_, index) => `[${language}]\n....\n${sourceOf(page * A_PAGE + index)}....`,
    )
    writePage(join(directory, 'content'), page, blocks.join('\n\n'))
  }
  const sites = createSites(directory, language === 'mermaid' ? { diagrams: { engines: [language] } } : {})

  const rounds = []
  while (rounds.length < COLD_ROUNDS) {
    rmSync(join(directory, 'cache', 'figures'), { recursive: true, force: true })
    const added = sites.figures.build().seconds - sites.plain.build().seconds
    const start = performance.now()
    await ORIGINALS[language].draw(sources)
    rounds.push({ added, original: (performance.now() - start) / 1000 })
  }
  const detail = `${median(rounds.map(({ added }) => added)).toFixed(1)} s against ${median(rounds.map(({ original }) => original)).toFixed(1)}`
  report(
    `Added by ${count} ${name} / ${ORIGINALS[language].name}`,
    median(rounds.map(({ added, original }) => added / original)),
    target,
    detail,
  )
  const drawn = readdirSync(join(sites.figures.output, 'bench', '_images')).length
  if (drawn !== count) throw new Error(`only ${drawn} of ${count} diagrams were drawn`)
  return sites
}

function drawWithJar(sources: string): void {
  execFileSync('java', [
    '-Djava.awt.headless=true',
    '-jar',
    referenceJar(),
    '-tsvg',
    '-nbthread',
    '2',
    '-Playout=smetana',
    sources,
  ])
}

async function drawInChromium(sources: string): Promise<void> {
  const browser = await launchChromium()
  const { render } = await openMermaid(browser)
  for (const name of readdirSync(sources)) await render(readFileSync(join(sources, name), 'utf8'))
  await browser.close()
}
