import { statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright-core'
import type { Site } from './site'

/** The image bytes that Chromium takes to show every page from top to bottom, each file counted once. */
export async function measureDownloads(site: Site, browser: Browser, deviceScaleFactor: number): Promise<number> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, deviceScaleFactor })
  await context.route(/^https?:/, (route) => route.abort())
  const page = await context.newPage()
  const images = new Set<string>()
  page.on('requestfinished', (request) => {
    if (request.resourceType() === 'image' && /\/_(?:images|figures)\//.test(request.url())) images.add(request.url())
  })
  for (const path of site.pages()) {
    await page.goto(pathToFileURL(path).href)
    // Scrolled to, since making a lazy image eager would change which variant it takes.
    for (const image of await page.locator('img[loading=lazy] >> visible=true').all()) {
      await image.scrollIntoViewIfNeeded()
    }
    await page.waitForFunction('[...document.images].every((image) => image.complete || !image.checkVisibility())')
  }
  await context.close()
  return [...images].reduce((sum, url) => sum + statSync(new URL(url)).size, 0)
}
