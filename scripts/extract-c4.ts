// Takes C4-PlantUML out of the PlantUML jar, for the built-in engine, and writes it to build/plantuml with its notice.
import { unzipSync } from 'fflate'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { referenceJar } from './plantuml-jar'

const ROOT = join(__dirname, '..')
const OUTPUT = join(ROOT, 'build', 'plantuml')

const entries = unzipSync(readFileSync(referenceJar()), { filter: ({ name }) => name.startsWith('stdlib/c4/') })

/** Each is compressed with Brotli. Numbers in it are big-endian, and a name has its length in two bytes before it. */
function open(name: string) {
  const bytes = brotliDecompressSync(entries[`stdlib/c4/${name}.spm`] ?? new Uint8Array())
  let position = 0
  const take = (length: number) => bytes.subarray(position, (position += length))
  const number = () => take(4).readUInt32BE()
  const each = <Value>(read: () => Value) =>
    Array.from({ length: number() }, () => [take(take(2).readUInt16BE()).toString(), read()] as const)
  return { bytes, take, number, each }
}

/** As PlantUML source. A byte holds the grey of two pixels, one above the other. */
function readSprites(): Map<string, string> {
  const { take, number, each } = open('sprite')
  return new Map(
    each(() => {
      const [width, height] = [number(), number()]
      const rows = Array.from({ length: Math.ceil(height / 2) }, () => take(width)).flatMap((pairs) =>
        [4, 0].map((shift) => Array.from(pairs, (pair) => ((pair >> shift) & 15).toString(16).toUpperCase()).join('')),
      )
      return `[${width}x${height}/16] {\n${rows.slice(0, height).join('\n')}\n}`
    }),
  )
}

/** Without comments and empty lines, since the engine reads the library anew for each diagram. */
function readFiles(): Record<string, string[]> {
  const [{ take, number, each }, sprites] = [open('puml'), readSprites()]
  const files = each(() => take(number()).toString()).filter(([name]) => !name.startsWith('_examples_'))
  const linesOf = (text: string) =>
    text
      .replace(/(?<=^sprite \S+ )#c4#(\S+)/gm, (_, name: string) => sprites.get(name) ?? '')
      .split(/\r?\n/)
      .filter((line) => !/^\s*(?:'|$)/.test(line))
  return Object.fromEntries(files.map(([name, text]) => [name.toLowerCase(), linesOf(text)]))
}

const info = Object.fromEntries(
  Array.from(
    open('info')
      .bytes.toString()
      .matchAll(/^(\w+)=(.*)/gm),
    ([, key = '', value = '']) => [key, value],
  ),
)
if (info.license !== 'MIT')
  throw new Error(`C4-PlantUML is now under ${info.license ?? 'no licence'}; check that it may be shipped`)
const terms = readFileSync(join(ROOT, 'LICENSE'), 'utf8').replace(/^[^]*?(?=Permission)/, '')

mkdirSync(OUTPUT, { recursive: true })
writeFileSync(join(OUTPUT, 'c4.json'), JSON.stringify({ info, files: readFiles() }))
writeFileSync(
  join(OUTPUT, 'LICENSES.txt'),
  `== C4-PlantUML ${info.version ?? ''}, ${info.source ?? ''}\n\nMIT License\n\nCopyright (c) ${info.author ?? ''}\n\n${terms}`,
)
