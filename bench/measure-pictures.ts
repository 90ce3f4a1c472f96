import { appendFileSync, cpSync, readdirSync, rmSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, join } from 'node:path'
import type { Browser } from 'playwright-core'
import { measureDownloads } from './measure-downloads'
import { findVariants, measureFidelity } from './measure-fidelity'
import { report } from './report'
import { median, runNode } from './run-node'
import { createSites, measureWarmBuilds } from './site'

const COLD_ROUNDS = 3
const COPIES = 10

export function measureColdBuild(directory: string, target: number): ReturnType<typeof createSites> {
  const { plain, figures } = createSites(directory)
  const rounds = Array.from({ length: COLD_ROUNDS }, () => {
    rmSync(join(directory, 'cache', 'figures'), { recursive: true, force: true })
    const [without, cold] = [plain.build(), figures.build()]
    const floor = timeFloor([...findVariants(figures).keys()])
    return { floor, added: cold.seconds - without.seconds, megabytes: cold.megabytes - without.megabytes }
  })
  const medianOf = (name: keyof (typeof rounds)[number]) => median(rounds.map((round) => round[name]))
  const times = `${medianOf('added').toFixed(1)} s against ${medianOf('floor').toFixed(1)}`
  report('Added by a cold build / the floor', median(rounds.map(({ added, floor }) => added / floor)), target, times)
  report('Extra peak memory, cold (MB)', medianOf('megabytes'), 300, '')
  return { plain, figures }
}

export async function measurePictures(directory: string, browser: Browser): Promise<void> {
  const { plain, figures } = measureColdBuild(directory, 1.3)
  measureWarmBuilds('Warm pictures / plain Antora', { plain, figures })

  for (const density of [1, 2]) {
    const before = await measureDownloads(plain, browser, density)
    const after = await measureDownloads(figures, browser, density)
    const detail = `${(after / 1e6).toFixed(2)} of ${(before / 1e6).toFixed(2)} MB`
    if (density === 1) report('Image bytes at 1280 px', after / before, 0.15, detail)
    else console.log(`The same at double density: ${(after / before).toFixed(3)}, ${detail}`)
  }

  const variants = await measureFidelity(figures)
  const worst = variants.slice(0, 3).map((it) => `${it.decibels.toFixed(1)} for ${basename(it.original)}`)
  const middle = median(variants.map(({ decibels }) => decibels)).toFixed(1)
  console.log(`PSNR of ${variants.length} variants: ${middle} dB in the median, and at worst ${worst.join(', ')}`)

  measureCopies(join(directory, 'content'), join(directory, 'copies'))
}

function timeFloor(paths: readonly string[]): number {
  const env = { UV_THREADPOOL_SIZE: String(availableParallelism()) }
  return Number(runNode(['--require', 'esbuild-register', join(__dirname, 'encode-floor.ts'), ...paths], env).output)
}

/** Each copy of the component's modules has other names, and images whose bytes differ after their end. */
function measureCopies(content: string, directory: string): void {
  for (let copy = 0; copy < COPIES; copy++) {
    for (const name of readdirSync(join(content, 'modules'))) {
      const module = join(directory, 'content', 'modules', copy === 0 ? name : `${name}-${copy}`)
      cpSync(join(content, 'modules', name), module, { recursive: true })
      for (const file of readdirSync(module, { recursive: true, encoding: 'utf8' }))
        if (/\.(?:png|jpe?g)$/i.test(file)) appendFileSync(join(module, file), String(copy))
    }
  }
  cpSync(join(content, 'antora.yml'), join(directory, 'content', 'antora.yml'))
  const { plain, figures } = createSites(directory)
  const [without, cold] = [plain.build(), figures.build()]
  report(`Extra memory, ${COPIES} times the images`, cold.megabytes - without.megabytes, 300, '')
}
