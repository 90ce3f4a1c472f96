import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { captureFigure } from '../extension/authoring/capture'
import { followRegions } from '../extension/authoring/follow/follow-regions'
import { parseRegionsFile, type Rename } from '../extension/regions/file/parse-regions-file'
import { appPage } from './app-page'
import { Random } from './random'
import { report } from './report'

const PAIRS = 40
const LABELS = 10
const NEW_WORDS = [
  'Apply',
  'Go',
  'Send now',
  'Download all',
  'Open',
  'Invite people',
  'Try again',
  'Overview',
  'Keep',
  'Mark as read',
]

interface Score {
  renamed: number
  right: number
  kept: number
  keptReported: number
  gone: number
  goneReported: number
}

/** A capture finds a field by its label, which takes a real `input`. */
async function open(page: Page, html: string): Promise<void> {
  await page.setContent(html)
  await page.evaluate(`for (const field of document.querySelectorAll('div.field')) {
    const input = Object.assign(document.createElement('input'), { className: 'field', value: field.textContent })
    input.dataset.label = field.dataset.label
    input.style.cssText = 'display: block; width: 100%; font: inherit; color: inherit'
    field.replaceWith(input)
  }`)
}

/** Each pair has two controls renamed and one removed. Half of them also change their theme, their window or their density. */
export async function measureRenaming(directory: string, browser: Browser): Promise<void> {
  mkdirSync(directory, { recursive: true })
  const empty = { renamed: 0, right: 0, kept: 0, keptReported: 0, gone: 0, goneReported: 0 }
  const scores = { follow: { ...empty }, captureFigure: { ...empty } }
  for (let seed = 0; seed < PAIRS; seed++) {
    const random = new Random(seed + 500)
    const look = { content: seed + 300, style: seed + 300, isDark: seed % 5 === 4 }
    const path = join(directory, `${seed}.png`)
    const old = await browser.newPage({
      viewport: { width: 1100, height: 700 },
      deviceScaleFactor: seed % 4 === 3 ? 2 : 1,
    })
    await open(old, appPage(look))
    const controls = await old.locator('[data-label]').all()
    const labels = random
      .shuffle(await Promise.all(controls.map(async (it) => (await it.getAttribute('data-label')) ?? '')))
      .slice(0, LABELS)
    await captureFigure(old, path, { labels })
    await old.close()
    const before = readFileSync(path)
    const file = parseRegionsFile(readFileSync(`${path}.regions.yml`))

    const isRestyled = seed % 2 === 1
    const viewport = { width: isRestyled ? random.pick(1000, 1280) : 1100, height: 700 }
    const page = await browser.newPage({ viewport, deviceScaleFactor: isRestyled ? random.pick(1, 1.5, 2) : 1 })
    const words = random.shuffle(NEW_WORDS)
    const wanted = new Map(labels.slice(0, 2).map((label, index) => [label, words[index] ?? '']))
    const gone = labels[2] ?? ''
    const renamed = [...wanted].reduce(
      (html, [from, to]) => html.replace(`>${from}<`, `>${to}<`),
      appPage({ ...look, isDark: look.isDark !== (seed % 6 === 1) }),
    )
    await open(
      page,
      `${renamed}<style>[data-label="${gone}"], label:has([data-label="${gone}"]) { display: none }</style>`,
    )
    await captureFigure(page, path, { labels: true, timeout: 0 })
    await page.close()

    const add = (score: Score, found: readonly Rename[]) => {
      const wordsOf = (label: string) => found.find((it) => it.label === label)?.words
      score.renamed += wanted.size
      score.right += [...wanted].filter(([label, now]) => wordsOf(label) === now).length
      score.kept += LABELS - wanted.size - 1
      score.keptReported += labels.slice(wanted.size + 1).filter(wordsOf).length
      score.gone++
      score.goneReported += Number(wordsOf(gone) !== undefined)
    }
    add(scores.captureFigure, parseRegionsFile(readFileSync(`${path}.regions.yml`)).renamed)
    add(scores.follow, (await followRegions(file, readFileSync(path), () => before, { findsRenames: true })).renames)
  }
  for (const [name, score] of Object.entries(scores)) {
    report(`${name}: renames missed`, 1 - score.right / score.renamed, 0.1, `of ${score.renamed}`)
    report(
      `${name}: false renames`,
      score.keptReported / score.kept,
      0.02,
      `of ${score.kept}; and ${score.goneReported} of ${score.gone} that are gone`,
    )
  }
}
