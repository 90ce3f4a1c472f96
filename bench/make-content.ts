import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { screenHtml } from './screens'

const PAGES = 48
const PARAGRAPH =
  'Open the *report* and choose `Export`. The xref:page-0.adoc[first page] says what each column holds.\n\n'

/** Writes an Antora component with a 2880 by 1800 screenshot on each page, as a laptop takes them. */
export async function makeContent(directory: string, browser: Browser): Promise<void> {
  const module = join(directory, 'modules', 'ROOT')
  for (const family of ['pages', 'images']) mkdirSync(join(module, family), { recursive: true })
  writeFileSync(join(directory, 'antora.yml'), 'name: bench\nversion: ~\n')
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 2 })
  for (let index = 0; index < PAGES; index++) {
    await page.setContent(screenHtml(index))
    await page.screenshot({ path: join(module, 'images', `screen-${index}.png`) })
    const sections = ['Before', 'During', 'After'].map((title) => `== ${title}\n\n${PARAGRAPH.repeat(6)}`)
    writeFileSync(
      join(module, 'pages', `page-${index}.adoc`),
      `= Page ${index}\n\nimage::screen-${index}.png[A screen]\n\n${sections.join('')}`,
    )
  }
  await page.close()
}
