import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright-core'
import { writeSite } from './measure-scale'
import { report } from './report'
import { median } from './run-node'

const FIGURES = 50
const FRAME_MS = 1000 / 60

/** For each item that the pointer enters: the milliseconds of script and layout, and the frames until its region is lit. */
const WATCH = `
  window.samples = []
  let start
  addEventListener('pointerover', () => (start = performance.now()), true)
  addEventListener('pointerover', ({ target }) => {
    const key = target.closest('.hotspot-trigger')?.dataset.hotspot
    if (!key) return
    const region = document.querySelector('.hotspot-region[data-hotspot="' + key + '"]')
    region.getBoundingClientRect()
    const sample = { milliseconds: performance.now() - start, frames: 0 }
    const count = () => (++sample.frames, region.matches('.is-active') ? samples.push(sample) : requestAnimationFrame(count))
    requestAnimationFrame(count)
  })`

export async function measurePointing(directory: string, browser: Browser): Promise<void> {
  const { figures } = await writeSite(directory, { pages: 1, figures: FIGURES, regions: 6 })
  figures.build()
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
  await page.goto(pathToFileURL(figures.pages()[0] ?? '').href)
  await page.evaluate(WATCH)
  for (let index = 0; index < FIGURES; index++)
    await page
      .locator('.hotspot-trigger')
      .nth(index * 6 + 2)
      .hover()
  const samples = await page.evaluate<{ milliseconds: number; frames: number }[]>('samples')
  await page.close()
  if (samples.length < FIGURES - 1) throw new Error(`only ${samples.length} of ${FIGURES} regions lit up`)
  const times = samples.map(({ milliseconds }) => milliseconds)
  report(
    'Frames until a region is lit',
    Math.max(...samples.map(({ frames }) => frames)),
    1,
    `the most of ${samples.length}`,
  )
  report('Work for that, in frames', Math.max(...times) / FRAME_MS, 1, `median ${median(times).toFixed(1)} ms`)
}
