// Retakes the images of the docs with their regions and, from the built site, the README's picture.
import { execSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright-core'
import { captureFigure } from '../extension/authoring/capture'
import { launchChromium } from './chromium'
import { captureEditor } from './screenshots-of-editor'
import { captureReport } from './screenshots-of-report'

const root = join(__dirname, '..')
const images = join(root, 'docs', 'modules', 'ROOT', 'images')
const urlOf = (path: string) => pathToFileURL(join(root, path)).href

async function capturePosterApp(browser: Browser): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1000, height: 520 }, deviceScaleFactor: 2 })
  await page.goto(urlOf('docs/screenshots/editor.html'))
  await captureFigure(page, join(images, 'editor.png'), {
    regions: {
      tools: '#tools',
      layers: '#layers',
      canvas: 'main > svg',
      colours: '#swatches',
      light: '#light',
      export: page.getByRole('button', { name: 'Export' }),
    },
    padding: 4,
    dark: join(images, 'editor-dark.png'),
  })
  await captureFigure(page, join(images, 'editor.webp'))
}

async function captureNotesApp(browser: Browser): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 860, height: 290 }, deviceScaleFactor: 2 })
  await page.goto(urlOf('docs/screenshots/notes.html'))
  const ids = await Promise.all((await page.locator('[id]').all()).map((element) => element.getAttribute('id')))
  const regions = Object.fromEntries(ids.flatMap((id) => (id ? [[id, `#${id}`]] : [])))
  await captureFigure(page, join(images, 'notes.png'), { regions, labels: true, dark: join(images, 'notes-dark.png') })
}

async function captureAccount(browser: Browser): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 440, height: 170 }, deviceScaleFactor: 2 })
  await page.goto(urlOf('docs/screenshots/account.html'))
  const redact = { email: '#email', token: '#token' }
  await captureFigure(page, join(images, 'account.png'), { redact, dark: join(images, 'account-dark.png') })
}

async function captureReadme(browser: Browser): Promise<void> {
  execSync('npm run --silent site', { cwd: root, stdio: 'inherit' })
  const page = await browser.newPage({ viewport: { width: 820, height: 1100 }, deviceScaleFactor: 1.5 })
  await page.goto(urlOf('build/site/figures/tutorial.html'))
  await page.locator('#steps .hotspot-trigger').nth(1).hover()
  await captureFigure(page, join(root, 'docs', 'screenshots', 'readme.png'), { element: '#steps', margin: 16 })
}

void launchChromium().then(async (browser) => {
  for (const capture of [
    capturePosterApp,
    captureNotesApp,
    captureAccount,
    captureEditor,
    captureReport,
    captureReadme,
  ])
    await capture(browser)
  await browser.close()
})
