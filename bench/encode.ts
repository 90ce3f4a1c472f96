// Run as a process of its own by compare-encoders.ts: encodes a list of images, and prints how long that took.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { DiskCache } from '../extension/base/cache/disk-cache'
import { readHeader } from '../extension/base/images/read-header'
import type { VariantStore } from '../extension/features/pictures/variant-store'

export interface Order {
  path: string
  widths: number[]
}

const load = createRequire(__filename)

/** Each writes INDEX-WIDTH.webp into `output`. */
const ENCODERS: Partial<Record<string, (orders: Order[], output: string) => Promise<void>>> = {
  async ours(orders, output) {
    // The built code, because that is where the worker's script is.
    const built = {
      ...(load('../build/extension/base/cache/disk-cache') as { DiskCache: typeof DiskCache }),
      ...(load('../build/extension/features/pictures/variant-store') as { VariantStore: typeof VariantStore }),
    }
    const cache = new built.DiskCache(join(output, 'cache'))
    const store = new built.VariantStore(cache)
    const getters = orders.map(({ path, widths }) => {
      const contents = readFileSync(path)
      return () =>
        store.get({ kind: 'file', contents, url: '', ...readHeader(contents) }, { formats: ['webp'], widths })
    })
    for (const get of getters) get()
    await Promise.all(store.pending)
    for (const [index, get] of getters.entries()) {
      for (const { width, contents } of get().variants) writeFileSync(join(output, `${index}-${width}.webp`), contents)
    }
    await Promise.all([store.close(), cache.close()])
  },

  async eleventy(orders, outputDir) {
    const image = load('@11ty/eleventy-img') as (path: string, options: object) => Promise<unknown>
    await Promise.all(
      orders.map(({ path, widths }, index) => {
        const filenameFormat = (_id: string, _source: string, width: number) => `${index}-${width}.webp`
        return image(path, { widths, formats: ['webp'], sharpWebpOptions: { quality: 80 }, outputDir, filenameFormat })
      }),
    )
  },
}

async function main([name = '', list = '', output = '']: string[]): Promise<void> {
  mkdirSync(output)
  const start = performance.now()
  await ENCODERS[name]?.(JSON.parse(readFileSync(list, 'utf8')) as Order[], output)
  console.log((performance.now() - start) / 1000)
}

void main(process.argv.slice(2))
