// Usage: npm run compare-d2 -- FOLDER [D2]
// Draws each .d2 file below FOLDER as a build does, and with D2's own program, by default the `d2` on the PATH. Chromium
// shows both. It lists each drawing whose size, words or pixels differ, and fails if one does so with no warning.
// The pairs are written side by side to build/compare-d2.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import { launchChromium } from '../chromium'
import { drawBuiltIn } from '../draw-built-in'
import { without } from '../without'
import { differingShare, look, writePair } from './look'

const PAIRS = resolve(__dirname, '..', '..', 'build', 'compare-d2')
/** Of the pixels. Markdown is set by us, so its lines stand a pixel or two apart. */
const MAX_SHARE = 0.02

async function compare(root: string, program = 'd2'): Promise<void> {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.d2$/i.test(name))
    .map((name) => join(root, name))
  if (paths.length === 0) throw new Error(`there is no D2 file in ${root}`)
  const drawings = await drawBuiltIn('d2', paths)
  rmSync(PAIRS, { recursive: true, force: true })
  mkdirSync(PAIRS, { recursive: true })
  const browser = await launchChromium()
  const page = await browser.newPage()
  await page.route('**', (route) => route.abort())

  const counts = new Map<string, number>()
  for (const [path, drawn] of drawings) {
    const note = (verdict: string, details: string[] = []) => {
      counts.set(verdict, (counts.get(verdict) ?? 0) + 1)
      if (details.length > 0) console.log(`${relative(root, path)}: ${verdict}: ${details.slice(0, 6).join(' | ')}`)
    }
    const original = drawOriginal(program, path)
    if (original === undefined) note('refused by the original')
    else if ('message' in drawn) note('refused, with a message', [drawn.message])
    else {
      const ours = await look(page, drawn.svg)
      const theirs = await look(page, original)
      await writePair(ours, theirs, join(PAIRS, `${basename(path)}.png`))
      const share = ours.size === theirs.size ? await differingShare(ours, theirs) : 1
      const differences = [
        ...(share > MAX_SHARE
          ? [`${ours.size} against ${theirs.size}, ${Math.round(share * 100)}% of the pixels`]
          : []),
        ...without(theirs.words, ours.words).map((word) => `-${word}`),
        ...without(ours.words, theirs.words).map((word) => `+${word}`),
      ]
      const warnings = drawn.remarks.filter(({ level }) => level !== 'info').map(({ message }) => message)
      if (warnings.length > 0) note('drawn, with a warning', [...differences.slice(0, 3), ...warnings.slice(0, 1)])
      else note(differences.length > 0 ? 'different' : 'the same', differences)
    }
  }
  await browser.close()
  console.log(`${paths.length} diagrams: ${Array.from(counts, ([verdict, count]) => `${count} ${verdict}`).join('; ')}`)
  if (counts.has('different')) process.exitCode = 1
}

/** Its first board, with our padding, and with no icon fetched. */
function drawOriginal(program: string, path: string): string | undefined {
  const pad = /^\s*pad\s*:/m.test(readFileSync(path, 'utf8')) ? [] : ['--pad=20']
  const parameters = ['--bundle=false', '--target=', '--no-xml-tag', '--scale=1', ...pad, path, '-']
  const { error, status, stdout } = spawnSync(program, parameters, { encoding: 'utf8', maxBuffer: Infinity })
  if (error) throw new Error(`${program} did not start (${error.message}); conda-forge has it as "d2"`)
  return status === 0 ? stdout : undefined
}

const [folder, program] = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '', path))
if (folder) void compare(folder, program)
else throw new Error('name a folder of D2 files')
