import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PLANTUML_JAR } from '../scripts/plantuml-jar'
import { ensureTools } from '../scripts/tools'
import { c4Source, diagramSource } from './diagram-sources'
import { writePage } from './make-content'
import { report } from './report'
import { median } from './run-node'
import { createSites, measureWarmBuilds } from './site'

const A_PAGE = 2
const COLD_ROUNDS = 3

export function measureDiagrams(directory: string): void {
  measureWarmBuilds('Warm diagrams / plain Antora', measureCold(directory, 100, 'diagrams', diagramSource))
  measureCold(join(directory, 'c4'), 20, 'C4 diagrams', c4Source)
}

function measureCold(
  directory: string,
  count: number,
  name: string,
  sourceOf: (index: number) => string,
): ReturnType<typeof createSites> {
  const sources = join(directory, 'sources')
  mkdirSync(sources, { recursive: true })
  for (let index = 0; index < count; index++) writeFileSync(join(sources, `${index}.puml`), sourceOf(index))
  for (let page = 0; page < count / A_PAGE; page++) {
    const blocks = Array.from(
      { length: A_PAGE },
      (_, index) => `[plantuml]\n....\n${sourceOf(page * A_PAGE + index)}....`,
    )
    writePage(join(directory, 'content'), page, blocks.join('\n\n'))
  }
  const sites = createSites(directory)

  if (ensureTools('java').size === 0) {
    const rounds = Array.from({ length: COLD_ROUNDS }, () => {
      rmSync(join(directory, 'cache', 'figures'), { recursive: true, force: true })
      return { added: sites.figures.build().seconds - sites.plain.build().seconds, jar: timeJar(sources) }
    })
    const detail = `${median(rounds.map(({ added }) => added)).toFixed(1)} s against ${median(rounds.map(({ jar }) => jar)).toFixed(1)}`
    report(`Added by ${count} ${name} / the jar`, median(rounds.map(({ added, jar }) => added / jar)), 1, detail)
  } else {
    console.log('The comparison with the jar needs Java on PATH.')
    sites.figures.build()
  }
  const drawn = readdirSync(join(sites.figures.output, 'bench', '_images')).length
  if (drawn !== count) throw new Error(`only ${drawn} of ${count} diagrams were drawn`)
  return sites
}

function timeJar(sources: string): number {
  const start = performance.now()
  execFileSync('java', [
    '-Djava.awt.headless=true',
    '-jar',
    PLANTUML_JAR,
    '-tsvg',
    '-nbthread',
    '2',
    '-Playout=smetana',
    sources,
  ])
  return (performance.now() - start) / 1000
}
