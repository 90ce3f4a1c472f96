// Retakes the images of the docs and, from the built site, the README's picture.
import { execSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import sharp from 'sharp'
import { launchChromium } from './chromium'

const root = join(__dirname, '..')
const urlOf = (path: string) => pathToFileURL(join(root, path)).href

async function save(screenshot: Buffer, path: string): Promise<void> {
  await sharp(screenshot).png({ compressionLevel: 9 }).toFile(join(root, path))
}

async function main(): Promise<void> {
  const browser = await launchChromium()
  const app = await browser.newPage({ viewport: { width: 1000, height: 520 }, deviceScaleFactor: 2 })
  await app.goto(urlOf('docs/screenshots/editor.html'))
  await save(await app.screenshot(), 'docs/modules/ROOT/images/editor.png')
  await app.emulateMedia({ colorScheme: 'dark' })
  await save(await app.screenshot(), 'docs/modules/ROOT/images/editor-dark.png')

  execSync('npm run --silent site', { cwd: root })
  const docs = await browser.newPage({ viewport: { width: 820, height: 1100 }, deviceScaleFactor: 1.5 })
  await docs.goto(urlOf('build/site/figures/index.html'))
  await docs.addStyleTag({ content: '#demo { padding: 16px }' })
  await docs.locator('#demo .hotspot-trigger').nth(2).hover()
  await save(await docs.locator('#demo').screenshot({ animations: 'disabled' }), 'docs/screenshots/readme.png')
  await browser.close()
}

void main()
