// npm run bench [-- FOLDER], where FOLDER holds an antora.yml. The method is in the manual's performance page.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Browser } from 'playwright-core'
import { launchChromium } from '../scripts/chromium'
import { compareEncoders } from './compare-encoders'
import { makeContent } from './make-content'
import { measureDownloads } from './measure-downloads'
import { median } from './run-node'
import { createSites } from './site'

const WARM_PAIRS = 9

function report(label: string, value: number, target: number, detail: string): void {
  const shown = target > 10 ? value.toFixed(0) : value.toFixed(3)
  console.log(
    `${label.padEnd(34)}${shown.padStart(7)}  target ${String(target).padEnd(5)} ${value <= target ? 'met   ' : 'MISSED'}  ${detail}`,
  )
}

async function measure(directory: string, browser: Browser): Promise<void> {
  const { plain, figures } = createSites(directory)
  const [first, cold] = [plain.build(), figures.build()]
  report(
    'Extra peak memory, cold (MB)',
    cold.megabytes - first.megabytes,
    400,
    `${cold.megabytes.toFixed(0)} against ${first.megabytes.toFixed(0)}`,
  )

  const pairs = Array.from({ length: WARM_PAIRS }, () => ({
    without: plain.build().seconds,
    warm: figures.build().seconds,
  }))
  const seconds = `plain ${median(pairs.map(({ without }) => without)).toFixed(2)} s; cold ${cold.seconds.toFixed(1)} s`
  report('Warm build / plain Antora', median(pairs.map(({ without, warm }) => warm / without)), 1.15, seconds)

  for (const [density, target] of [
    [1, 0.15],
    [2, 0.25],
  ] as const) {
    const [before, after] = [
      await measureDownloads(plain, browser, density),
      await measureDownloads(figures, browser, density),
    ]
    report(
      `Image bytes at 1280 px, density ${density}`,
      after / before,
      target,
      `${(after / 1e6).toFixed(2)} of ${(before / 1e6).toFixed(2)} MB`,
    )
  }

  const { ours, eleventy } = await compareEncoders(figures, directory)
  const quality = `${ours.decibels.toFixed(1)} dB against ${eleventy.decibels.toFixed(1)}`
  report(
    'Cold encoding / eleventy-img',
    ours.seconds / eleventy.seconds,
    0.65,
    `${ours.seconds.toFixed(1)} s against ${eleventy.seconds.toFixed(1)}; ${quality}`,
  )
}

async function main(typedFolder: string | undefined): Promise<void> {
  const folder = typedFolder === undefined ? undefined : resolve(process.env.INIT_CWD ?? '.', typedFolder)
  if (folder !== undefined && !existsSync(join(folder, 'antora.yml'))) {
    console.error(`${folder} has no antora.yml. Name the folder of an Antora component, or none.`)
    process.exitCode = 2
    return
  }
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`,
  )
  const directory = mkdtempSync(join(tmpdir(), 'antora-figures-bench-'))
  const browser = await launchChromium()
  try {
    if (folder === undefined) await makeContent(join(directory, 'content'), browser)
    else cpSync(folder, join(directory, 'content'), { recursive: true, dereference: true })
    await measure(directory, browser)
  } finally {
    await browser.close()
    rmSync(directory, { recursive: true, force: true })
  }
}

void main(process.argv[2])
