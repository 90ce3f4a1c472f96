import { readFileSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import sharp from 'sharp'
import { startTagsOf } from '../extension/base/html/tokenize'
import { fidelity } from '../extension/features/pictures/encode/inspect-pixels'
import { toPixels } from '../extension/features/pictures/encode/pixels'
import type { Site } from './site'

/** The files of each local image's variants, by the file of its original. */
export function findVariants(site: Site): Map<string, Set<string>> {
  const variants = new Map<string, Set<string>>()
  for (const page of site.pages()) {
    const html = readFileSync(page, 'utf8')
    const pathOf = (url: string) => fileURLToPath(new URL(url, pathToFileURL(page)))
    for (const tag of startTagsOf(html)) {
      const source = tag.name === 'img' ? (tag.get('src') ?? '') : ''
      if (!/^[^:]*_images\/.*\.(?:png|jpe?g)$/i.test(source)) continue
      const original = pathOf(source)
      const own = tag.get('srcset')?.match(/\S*_figures\/\S+/g) ?? []
      variants.set(original, new Set([...(variants.get(original) ?? []), ...own.map(pathOf)]))
    }
  }
  return variants
}

/** The PSNR of each variant against its original at the same size, the worst first. */
export async function measureFidelity(site: Site): Promise<{ path: string; original: string; decibels: number }[]> {
  const results = []
  for (const [original, paths] of findVariants(site)) {
    for (const path of paths) {
      const variant = await toPixels(sharp(path))
      const scaled = sharp(original, { autoOrient: true }).resize(variant.width, variant.height, { fit: 'fill' })
      results.push({ path, original, decibels: fidelity(await toPixels(scaled), variant) })
    }
  }
  return results.sort((a, b) => a.decibels - b.decibels)
}
