import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { screenHtml } from './screens'

const PAGES = 48
const SCREENSHOTS = 200
const PARAGRAPH =
  'Open the *report* and choose `Export`. The xref:page-0.adoc[first page] says what each column holds.\n\n'

/** Writes an Antora component with a 2880 by 1800 screenshot on each page, as a laptop takes them. */
export async function makeContent(directory: string, browser: Browser): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 2 })
  for (let index = 0; index < PAGES; index++) {
    await page.setContent(screenHtml(index))
    await page.screenshot({ path: join(directory, 'modules', 'ROOT', 'images', `screen-${index}.png`) })
    writePage(directory, index, `image::screen-${index}.png[A screen]`)
  }
  await page.close()
}

/** The same with 200 screenshots of windows from 1,600 to 2,300 px wide, as the manual of a web application has them. */
export async function makeLargeManual(directory: string, browser: Browser): Promise<void> {
  const page = await browser.newPage({ deviceScaleFactor: 2 })
  for (let index = 0; index < SCREENSHOTS; index++) {
    await page.setViewportSize({ width: 800 + ((index * 37) % 351), height: 400 + ((index * 53) % 201) })
    await page.setContent(screenHtml(index))
    await page.screenshot({ path: join(directory, 'modules', 'ROOT', 'images', `screen-${index}.png`) })
  }
  await page.close()
  for (let index = 0; index < SCREENSHOTS; index += 2)
    writePage(directory, index / 2, `image::screen-${index}.png[A screen]\n\nimage::screen-${index + 1}.png[The next]`)
}

/** Adds a page of `figures` and three sections of text to the component in `directory`. */
export function writePage(directory: string, index: number, figures: string): void {
  const pages = join(directory, 'modules', 'ROOT', 'pages')
  mkdirSync(pages, { recursive: true })
  writeFileSync(join(directory, 'antora.yml'), 'name: bench\nversion: ~\n')
  const sections = ['Before', 'During', 'After'].map((title) => `== ${title}\n\n${PARAGRAPH.repeat(6)}`)
  writeFileSync(join(pages, `page-${index}.adoc`), `= Page ${index}\n\n${figures}\n\n${sections.join('')}`)
}
