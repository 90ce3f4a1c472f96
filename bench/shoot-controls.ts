import type { Browser, Page } from 'playwright-core'
import sharp from 'sharp'
import type { Pixels } from '../extension/authoring/vision/pixels'
import { scaled } from '../extension/base/geometry/boxes'
import type { Box, Size } from '../extension/base/geometry/types'

export interface Control {
  id: string
  kind: string
  /** What a manual would call it. Empty for an icon, a panel and a row of a table. */
  label: string
  /** In pixels of the screenshot. */
  box: Box
}

export interface Shot {
  png: Buffer
  pixels: Pixels
  controls: Control[]
}

export interface View extends Partial<Size> {
  density?: number
  /** In pixels of the page. */
  clip?: Box
}

/** A screenshot of some HTML, and where the DOM has each element with a `data-kind` that is wholly in it. */
export async function shootControls(
  browser: Browser,
  html: string,
  { width = 1100, height = 640, density = 1, clip }: View = {},
): Promise<Shot> {
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: density })
  await page.setContent(html)
  const shot = await shootPage(page, clip ?? { x: 0, y: 0, width, height }, density)
  await page.close()
  return shot
}

export async function shootPage(page: Page, clip: Box, density: number): Promise<Shot> {
  const controls: Control[] = []
  for (const element of await page.locator('[data-kind]').all()) {
    const [found, id, kind, label] = await Promise.all([
      element.boundingBox(),
      element.getAttribute('id'),
      element.getAttribute('data-kind'),
      element.getAttribute('data-label'),
    ])
    const box = found && { ...found, x: found.x - clip.x, y: found.y - clip.y }
    if (box && box.x >= 0 && box.y >= 0 && box.x + box.width <= clip.width && box.y + box.height <= clip.height)
      controls.push({ id: id ?? '', kind: kind ?? '', label: label ?? '', box: scaled(box, density) })
  }
  const png = await page.screenshot({ clip })
  const { data, info } = await sharp(png).ensureAlpha().raw().toBuffer({ resolveWithObject: true })
  return { png, pixels: { data, width: info.width, height: info.height }, controls }
}
