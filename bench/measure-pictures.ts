import type { Browser } from 'playwright-core'
import { compareEncoders } from './compare-encoders'
import { measureDownloads } from './measure-downloads'
import { report } from './report'
import { createSites, measureWarmBuilds } from './site'

export async function measurePictures(directory: string, browser: Browser): Promise<void> {
  const { plain, figures } = createSites(directory)
  const [first, cold] = [plain.build(), figures.build()]
  report(
    'Extra peak memory, cold (MB)',
    cold.megabytes - first.megabytes,
    400,
    `${cold.megabytes.toFixed(0)} against ${first.megabytes.toFixed(0)}`,
  )

  measureWarmBuilds('Warm pictures / plain Antora', { plain, figures })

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
