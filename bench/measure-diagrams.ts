import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PLANTUML_JAR } from '../scripts/plantuml-jar'
import { ensureTools } from '../scripts/tools'
import { diagramSource } from './diagram-sources'
import { writePage } from './make-content'
import { report } from './report'
import { median } from './run-node'
import { createSites, measureWarmBuilds } from './site'

const DIAGRAMS = 100
const A_PAGE = 2
const COLD_ROUNDS = 3

export function measureDiagrams(directory: string): void {
  const sources = join(directory, 'sources')
  mkdirSync(sources, { recursive: true })
  for (let index = 0; index < DIAGRAMS; index++) writeFileSync(join(sources, `${index}.puml`), diagramSource(index))
  for (let page = 0; page < DIAGRAMS / A_PAGE; page++) {
    const blocks = Array.from(
      { length: A_PAGE },
      (_, index) => `[plantuml]\n....\n${diagramSource(page * A_PAGE + index)}....`,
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
    report('Added by 100 diagrams / the jar', median(rounds.map(({ added, jar }) => added / jar)), 1, detail)
  } else {
    console.log('The comparison with the jar needs Java on PATH.')
    sites.figures.build()
  }
  const drawn = readdirSync(join(sites.figures.output, 'bench', '_images')).length
  if (drawn !== DIAGRAMS) throw new Error(`only ${drawn} of ${DIAGRAMS} diagrams were drawn`)
  measureWarmBuilds('Warm diagrams / plain Antora', sites)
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
