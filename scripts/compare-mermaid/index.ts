// Usage: npm run compare-mermaid -- FOLDER [MERMAID.MIN.JS]
// Draws each .mmd file below FOLDER as a build does, and with Mermaid in Chromium, by default the installed one. It lists
// each drawing whose words differ or whose text is clipped, overlaps or leaves its node, and fails if over 5% do.
// The pairs are written side by side to build/compare-mermaid.
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import { decodeText } from '../../extension/base/text/decode-text'
import { withoutEmbeddings } from '../../extension/base/text/direction'
import { launchChromium } from '../chromium'
import { drawBuiltIn } from '../draw-built-in'
import { openMermaid } from '../open-mermaid'
import { without } from '../without'
import { INSPECT, type Inspection } from './inspect'

const PAIRS = resolve(__dirname, '..', '..', 'build', 'compare-mermaid')
const MAX_SHARE = 0.05

async function compare(root: string, script: string | undefined): Promise<void> {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:mmd|mermaid)$/i.test(name))
    .map((name) => join(root, name))
  if (paths.length === 0) throw new Error(`there is no Mermaid file in ${root}`)
  const drawings = await drawBuiltIn('mermaid', paths)
  rmSync(PAIRS, { recursive: true, force: true })
  mkdirSync(PAIRS, { recursive: true })

  const browser = await launchChromium()
  const { page, render } = await openMermaid(browser, script)
  await page.evaluate(`window.inspect = ${INSPECT}`)
  const show = (id: string, svg: string) =>
    page.evaluate<Inspection>(`(${id}.innerHTML = ${JSON.stringify(svg)}, inspect('${id}'))`)
  await page.setContent(
    '<div id="pair" style="display:flex;gap:40px;width:max-content"><div id="ours"></div><div id="theirs"></div></div>',
  )

  const counts = new Map<string, number>()
  for (const [path, drawn] of drawings) {
    const note = (verdict: string, details: string[] = []) => {
      counts.set(verdict, (counts.get(verdict) ?? 0) + 1)
      if (details.length > 0) console.log(`${relative(root, path)}: ${verdict}: ${details.slice(0, 6).join(' | ')}`)
    }
    const original = await render(decodeText(readFileSync(path))).catch(() => undefined)
    if (original === undefined) note('refused by the original')
    else if ('message' in drawn) note('refused, with a message', [drawn.message])
    else {
      const ours = await show('ours', drawn.svg)
      const theirs = await show('theirs', original.replace(/width="100%"(?=[^>]*max-width: ?([\d.]+))/, 'width="$1"'))
      await page.locator('#pair').screenshot({ path: join(PAIRS, `${basename(path)}.png`) })
      const differences = [
        ...without(wordsOf(theirs), wordsOf(ours)).map((word) => `-${word}`),
        ...without(wordsOf(ours), wordsOf(theirs)).map((word) => `+${word}`),
      ]
      const hasWarning = drawn.remarks.some(({ level }) => level !== 'info')
      if (differences.length > 0) note(hasWarning ? 'other words, with a warning' : 'other words', differences)
      else if (ours.flaws.length === 0) note('right')
      else note(theirs.flaws.length > 0 ? 'flawed, as the original is' : 'flawed', ours.flaws)
    }
  }
  await browser.close()
  console.log(`${paths.length} diagrams: ${Array.from(counts, ([verdict, count]) => `${count} ${verdict}`).join('; ')}`)
  const judged = paths.length - (counts.get('refused by the original') ?? 0)
  if ((counts.get('right') ?? 0) < judged * (1 - MAX_SHARE)) process.exitCode = 1
}

/** A line may break after a hyphen, and the IDs that Mermaid makes up for commits differ from run to run. */
function wordsOf({ words }: Inspection): string[] {
  return words.flatMap((word) =>
    withoutEmbeddings(word)
      .replace(/^(\d+-)[\da-f]{7}$/, '$1')
      .split(/(?<=-)/),
  )
}

const [folder, script] = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '', path))
if (folder) void compare(folder, script)
else throw new Error('name a folder of Mermaid files')
