import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { captureFigure, type CaptureOptions } from '../extension/authoring/capture'
import { startEditor } from './start-editor'

const images = join(__dirname, '..', 'docs', 'modules', 'ROOT', 'images')

const STEPS = '. Click *Share*.\n. Choose *Copy a link*.\n+\nimage::notes.png[]\n'
const HALF_SCREEN = { width: 860, height: 730 }

interface Scene {
  name: string
  image: string
  source: string
  viewport: { width: number; height: number }
  /** Works in the editor, and says what the picture is to show. */
  play: (page: Page, folder: string) => Promise<CaptureOptions>
}

export async function captureEditor(browser: Browser): Promise<void> {
  const tutorial = readFileSync(join(images, '../pages/tutorial.adoc'), 'utf8')
  const list = /^image::editor\.png.*?(?=^----)/ms.exec(tutorial)?.[0] ?? ''
  const scenes: Scene[] = [
    {
      name: 'region-editor',
      image: 'editor.png',
      source: list,
      viewport: { width: 1240, height: 680 },
      play: tieItems,
    },
    { name: 'editor-names', image: 'notes.png', source: STEPS, viewport: HALF_SCREEN, play: tieNames },
    { name: 'editor-question', image: 'notes.png', source: STEPS, viewport: HALF_SCREEN, play: raiseQuestion },
  ]
  for (const scene of scenes) await capture(browser, scene)
}

async function capture(browser: Browser, { name, image, source, viewport, play }: Scene): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'antora-figures-tutorial-'))
  writeFileSync(join(folder, 'index.adoc'), source)
  copyFileSync(join(images, image), join(folder, image))
  const editor = await startEditor(join(folder, 'index.adoc'), {
    ...process.env,
    XDG_CACHE_HOME: join(folder, '.cache'),
  })
  const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5 })
  await page.goto(editor.address)
  const options = await play(page, folder)
  await page.getByRole('heading', { level: 1 }).click()
  await captureFigure(page, join(images, `${name}.png`), { padding: 3, ...options })
  await page.emulateMedia({ colorScheme: 'dark' })
  await captureFigure(page, join(images, `${name}-dark.png`), { element: options.element })
  await page.close()
  editor.stop()
  rmSync(folder, { recursive: true })
}

async function tieItems(page: Page): Promise<CaptureOptions> {
  await clickImage(page, 0.1, 0.9)
  await clickImage(page, 0.22, 0.5)
  await page.locator('.preview .hotspot-trigger').nth(1).waitFor()
  const regions = {
    image: page.locator('.sheet'),
    items: page.getByRole('region', { name: 'Items' }),
    preview: page.getByRole('region', { name: 'Preview' }),
    save: page.getByRole('button', { name: 'Save', exact: true }),
  }
  return { regions }
}

async function tieNames(page: Page): Promise<CaptureOptions> {
  await page.getByRole('region', { name: 'Names in the text' }).getByText('Share').click()
  await clickImage(page, 0.91, 0.08)
  await page.locator('.preview .hotspot-trigger').waitFor()
  const regions = { names: page.getByRole('region', { name: 'Names in the text' }) }
  return { regions, labels: ['Find the controls', 'Save', 'Next figure'] }
}

async function raiseQuestion(page: Page, folder: string): Promise<CaptureOptions> {
  const file = join(folder, 'notes.png.regions.yml')
  await clickImage(page, 0.95, 0.33)
  await page.keyboard.press('Control+s')
  await page.getByText('Saved.').waitFor()
  for (let presses = 0; presses < 6; presses++) await page.keyboard.press('Shift+ArrowDown')
  writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<=copy-a-link: ).*/, '1304px,96px,396px,63px'))
  await page.getByText('Yours is dashed').waitFor()
  return { element: page.locator('main'), labels: ['Keep mine', 'Take the one on disk'] }
}

/** At these shares of its width and height. */
async function clickImage(page: Page, across: number, down: number): Promise<void> {
  const sheet = page.locator('.sheet')
  const { width = 0, height = 0 } = (await sheet.boundingBox()) ?? {}
  await sheet.click({ position: { x: width * across, y: height * down } })
}
