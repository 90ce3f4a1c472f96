import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import sharp from 'sharp'
import { parseDimension } from '../extension/base/html/dimension'
import { StartTag } from '../extension/base/html/start-tag'
import { readHeader } from '../extension/base/images/read-header'
import { fidelity } from '../extension/features/pictures/encode/inspect-pixels'
import { toPixels } from '../extension/features/pictures/encode/pixels'
import { chooseWidths } from '../extension/features/pictures/plan/choose-widths'
import { DEFAULT_SETTINGS } from '../extension/settings/options'
import type { Order } from './encode'
import { median, runNode } from './run-node'
import type { Site } from './site'

export interface Encoding {
  seconds: number
  /** The median PSNR of the variants, against the original scaled to their size. */
  decibels: number
}

/** Has our encoder and eleventy-img make, cold, the variants that the pages of `site` call for. */
export async function compareEncoders(site: Site, directory: string): Promise<Record<'ours' | 'eleventy', Encoding>> {
  const orders = findOrders(site)
  const list = join(directory, 'orders.json')
  writeFileSync(list, JSON.stringify(orders))
  const encode = (name: string) =>
    Number(
      runNode(['--require', 'esbuild-register', join(__dirname, 'encode.ts'), name, list, join(directory, name)])
        .output,
    )
  const [ours, eleventy] = [encode('ours'), encode('eleventy')]

  const decibels = { ours: [] as number[], eleventy: [] as number[] }
  for (const [index, { path, widths }] of orders.entries()) {
    const width = widths[index % widths.length]
    const pathOf = (name: string) => join(directory, name, `${index}-${width ?? 0}.webp`)
    if (!existsSync(pathOf('ours'))) continue
    for (const name of ['ours', 'eleventy'] as const) {
      const variant = await toPixels(sharp(pathOf(name)))
      const reference = await toPixels(
        sharp(path, { autoOrient: true }).resize(variant.width, variant.height, { fit: 'fill' }),
      )
      decibels[name].push(fidelity(reference, variant))
    }
  }
  return {
    ours: { seconds: ours, decibels: median(decibels.ours) },
    eleventy: { seconds: eleventy, decibels: median(decibels.eleventy) },
  }
}

function findOrders(site: Site): Order[] {
  const orders = new Map<string, Order>()
  for (const page of site.pages()) {
    const html = readFileSync(page, 'utf8')
    for (const { index } of html.matchAll(/<img (?=[^>]* data-width=)/g)) {
      const tag = StartTag.read(html, index)
      const path = fileURLToPath(new URL(tag?.get('src') ?? '', pathToFileURL(page)))
      const { size } = readHeader(readFileSync(path))
      const shown = tag?.get('data-auto')?.includes('width') ? undefined : parseDimension(tag?.get('width'))
      const widths = size ? chooseWidths(size, shown, DEFAULT_SETTINGS.pictures) : []
      orders.set(`${path} ${widths.join()}`, { path, widths })
    }
  }
  return [...orders.values()]
}
