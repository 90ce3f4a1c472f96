// Usage: npm run compare-plantuml -- FOLDER [SEED]
// Draws each PlantUML file below FOLDER with the built-in engine, in shuffled order, and with the jar. It fails if a
// drawing differs in kind, texts, links or images and the build would have said nothing.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { decodeText } from '../../extension/base/text/decode-text'
import type { DrawnDiagram } from '../../extension/features/diagrams/draw-diagram'
import { differencesOf } from './differences'
import { drawBuiltIn } from '../draw-built-in'
import { drawWithJar } from './draw-with-jar'

type Verdict =
  'the same' | 'refused, with a message' | 'drawn, with a message' | 'refused by the jar' | 'silently different'

async function compare(root: string, seed: string): Promise<void> {
  const rank = (path: string) =>
    createHash('sha256')
      .update(seed + relative(root, path))
      .digest('hex')
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:puml|plantuml|pu|wsd)$/i.test(name))
    .map((name) => join(root, name))
    .sort((a, b) => rank(a).localeCompare(rank(b)))
  if (paths.length === 0) throw new Error(`there is no PlantUML file in ${root}`)
  const [ours, originals] = await Promise.all([drawBuiltIn('plantuml', paths), drawOriginals(paths, root)])

  const counts = new Map<Verdict, number>([['silently different', 0]])
  for (const [path, drawn] of ours) {
    const [verdict, ...details] = judge(drawn, originals.get(path))
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1)
    if (details.length > 0) console.log(`${relative(root, path)}: ${verdict}: ${details.join(' | ')}`)
  }
  console.log(`${paths.length} diagrams: ${Array.from(counts, ([verdict, count]) => `${count} ${verdict}`).join('; ')}`)
  if (counts.get('silently different')) process.exitCode = 1
}

async function drawOriginals(paths: readonly string[], root: string): Promise<Map<string, string | undefined>> {
  const originals = new Map<string, string | undefined>()
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    const own = paths.filter((path) => dirname(path) === folder)
    const drawings = await drawWithJar(
      own.map((path) => decodeText(readFileSync(path))),
      folder,
      root,
    )
    own.forEach((path, index) => originals.set(path, drawings[index]))
  }
  return originals
}

function judge(drawn: DrawnDiagram, original: string | undefined): [Verdict, ...string[]] {
  if (original === undefined) return ['refused by the jar']
  if ('message' in drawn) return ['refused, with a message', drawn.message]
  const differences = differencesOf(
    drawn.svg,
    original,
    drawn.remarks.flatMap(({ message }) => /^PlantUML says: (.*)/.exec(message)?.[1] ?? []),
  )
  if (differences.length === 0) return ['the same']
  const warning = drawn.remarks.find(({ level }) => level !== 'info')
  return warning ? ['drawn, with a message', warning.message] : ['silently different', ...differences]
}

const [folder, seed = '1'] = process.argv.slice(2)
if (folder) void compare(resolve(process.env.INIT_CWD ?? '', folder), seed)
else throw new Error('name a folder of PlantUML files')
