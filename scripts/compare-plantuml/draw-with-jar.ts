import { spawn, spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { referenceJar } from '../plantuml-jar'

const FIRST_DIAGRAM = /^[ \t]*(@start([a-z]+)[^]*?)^[ \t]*@end/m

/**
 * What the original draws for each source, or undefined where it refuses one. It resolves includes and images itself,
 * from `folder`, and may read nothing outside `root`.
 */
export async function drawWithJar(
  sources: readonly string[],
  folder: string,
  root: string,
): Promise<(string | undefined)[]> {
  // Smetana draws what is hidden, and drops qualifiers.
  const layout = spawnSync('dot', ['-V']).error ? ['-Playout=smetana'] : []
  const delimiter = randomUUID()
  const limits = [
    '-DPLANTUML_SECURITY_PROFILE=ALLOWLIST',
    `-Dplantuml.allowlist.path=${root}`,
    '-Djava.awt.headless=true',
  ]
  const options = ['-pipe', '-pipeNoStderr', '-tsvg', '-charset', 'UTF-8', ...layout, '-pipedelimitor', delimiter]
  const java = spawn('java', [...limits, '-jar', referenceJar(), ...options, '-filedir', folder], {
    cwd: folder,
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  java.stdin.end(sources.map(firstDiagramOf).join(''))
  const outputs = (await text(java.stdout)).split(delimiter).slice(0, -1)
  if (outputs.length !== sources.length)
    throw new Error(`the jar gave ${outputs.length} answers for ${sources.length} sources in ${folder}`)
  return outputs.map((svg) =>
    /(?:^|\n|>)ERROR\r?\n\d|>An error has occurr?ed|>Your.data.does.not|>PlantUML \([^)]*\) has crashed/.test(svg) ||
    !svg.includes('<svg')
      ? undefined
      : svg,
  )
}

/** In a pipe, a diagram lasts until the end tag of its own kind. */
function firstDiagramOf(source: string): string {
  const [, start = `@startuml\n${source}\n`, kind = 'uml'] = FIRST_DIAGRAM.exec(source) ?? []
  // Which labels of a calendar fit depends on the font, and this one has our widths.
  const font = kind === 'gantt' ? 'skinparam defaultFontName Liberation Sans\n' : ''
  return `${start}${font}@end${kind}\n`
}
