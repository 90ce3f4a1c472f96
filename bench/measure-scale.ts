import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import sharp from 'sharp'
import type { Box } from '../extension/base/geometry/types'
import { readHeader } from '../extension/base/images/read-header'
import { diagramSource } from './diagram-sources'
import { writePage } from './make-content'
import { report } from './report'
import { median } from './run-node'
import { screenSvg } from './screen-svg'
import { createSites, measureWarmBuilds, type Site } from './site'

const TEXT_PAGES = 200
const IMAGES = 60
const VERSIONS = 10
const GROWTH_ROUNDS = 3

interface Extent {
  pages: number
  figures: number
  regions: number
}

export function measureText(directory: string): void {
  for (let page = 0; page < TEXT_PAGES; page++) writePage(join(directory, 'content'), page, '')
  const sites = createSites(directory)
  const heavy = sites.figures.build().heavyModules
  report('Text only: engines loaded', heavy.length, 0, heavy.join(', '))
  measureWarmBuilds('Text only / plain Antora', sites, 1.05)

  const partials = join(directory, 'content', 'modules', 'ROOT', 'partials')
  mkdirSync(partials)
  writeFileSync(join(partials, 'note.adoc'), 'NOTE: Every page says this.\n')
  for (let page = 0; page < TEXT_PAGES; page++)
    writePage(join(directory, 'content'), page, 'include::partial$note.adoc[]')
  measureWarmBuilds('Text with includes / plain Antora', sites, 1.15)
}

export async function measureLargeSite(directory: string): Promise<void> {
  const sites = await writeSite(directory, { pages: 1000, figures: 3, regions: 4 })
  sites.figures.build()
  measureWarmBuilds('1,000 pages, warm / plain Antora', sites, 1.25, 5)
}

/** The versions of a manual share most of their figures. Here they share all. */
export async function measureVersions(directory: string): Promise<void> {
  await writeSite(join(directory, 'one'), { pages: 40, figures: 3, regions: 4 })
  const folders = Array.from({ length: VERSIONS }, (_, version) => `version-${version}`)
  for (const folder of folders) {
    cpSync(join(directory, 'one', 'content'), join(directory, folder), { recursive: true })
    writeFileSync(join(directory, folder, 'antora.yml'), `name: bench\nversion: ${folder}\n`)
  }
  const sites = createSites(directory, {}, folders)
  sites.figures.build()
  measureWarmBuilds(`${VERSIONS} versions, warm / plain Antora`, sites, 1.25, 5)
}

/** What the extension adds is compared too, since Antora's own start would hide how it grows. */
export async function measureGrowth(directory: string): Promise<void> {
  const steps: [keyof Extent, Extent][] = [
    ['pages', { pages: 200, figures: 3, regions: 4 }],
    ['figures', { pages: 4, figures: 100, regions: 4 }],
    ['regions', { pages: 40, figures: 1, regions: 50 }],
  ]
  for (const [key, extent] of steps) {
    const small = costOf(await writeSite(join(directory, key, 'small'), extent))
    const large = costOf(await writeSite(join(directory, key, 'large'), { ...extent, [key]: extent[key] * 10 }))
    const added = `what we add: ${(large.added / small.added).toFixed(1)} times`
    report(`Ten times the ${key}: time`, large.seconds / small.seconds, 10, `${large.seconds.toFixed(1)} s; ${added}`)
    report(`Ten times the ${key}: memory`, large.megabytes / small.megabytes, 10, `${large.megabytes.toFixed(0)} MB`)
  }
}

/** Placing is cached, so it is timed by itself: on scattered regions, a grid, and large ones that overlap. */
export async function measurePlacing(directory: string): Promise<void> {
  await writeImage(directory, 0, 0)
  const contents = readFileSync(join(directory, 'content', 'modules', 'ROOT', 'images', '0.png'))
  const { layOutFigure } = createRequire(__filename)(
    '../build/extension/features/hotspots/lay-out-figure',
  ) as typeof import('../extension/features/hotspots/lay-out-figure.js')
  const crowds: ((index: number) => Box)[] = [
    (index) => ({ x: (index * 37) % 95, y: (index * 61) % 94, width: 3, height: 4 }),
    (index) => ({ x: (index % 25) * 4, y: Math.floor(index / 25) * 5, width: 1, height: 1 }),
    (index) => ({ x: (index * 7) % 60, y: (index * 13) % 59, width: 30, height: 30 }),
  ]
  for (const count of [10, 500]) {
    const times = crowds.map((boxOf) => {
      const subjects = Array.from({ length: count }, (_, index) => ({
        shape: { kind: 'rectangle' as const, ...boxOf(index) },
        label: String(index + 1),
        rank: 0,
      }))
      const start = performance.now()
      layOutFigure({ ratio: 800 / 1280, widest: 900, narrowest: 280, subjects }, { contents, ...readHeader(contents) })
      return performance.now() - start
    })
    report(
      `Placing ${count} markers: ms, at worst`,
      Math.max(...times),
      1000,
      times.map((time) => time.toFixed(0)).join(', '),
    )
  }
}

export async function measureRework(directory: string): Promise<void> {
  const { figures } = await writeSite(directory, { pages: IMAGES, figures: 1, regions: 1 })
  const writeDiagram = (page: number, source: number) =>
    writePage(join(directory, 'content'), IMAGES + page, `[plantuml]\n....\n${diagramSource(source)}....`)
  const redone = (noun: string) => {
    const [, all, cached] =
      new RegExp(`(\\d+) ${noun}s, (\\d+) cached`).exec(figures.build('--log-level=info').output) ?? []
    return Number(all) - Number(cached)
  }
  for (let page = 0; page < 10; page++) writeDiagram(page, page)
  figures.build()
  await writeImage(directory, 0, IMAGES)
  report('Redone for one changed image', redone('image'), 1, `of ${IMAGES}`)
  writeDiagram(0, 10)
  report('Redone for one changed diagram', redone('diagram'), 1, 'of 10')
}

/** Pages share the images, each of which has a regions file. Every second region is asked for by name. */
export async function writeSite(
  directory: string,
  { pages, figures, regions }: Extent,
): Promise<{ plain: Site; figures: Site }> {
  for (let index = 0; index < IMAGES; index++) await writeImage(directory, index, index)
  const slots = Array.from({ length: regions }, (_, index) =>
    index % 2 ? 'save' : `${(index * 7) % 90},${(index * 13) % 89},8,6`,
  )
  const list = `[hotspots="${slots.join('; ')}"]\n${slots.map((_, index) => `. The *part* with the number ${index}\n`).join('')}`
  for (let page = 0; page < pages; page++) {
    const blocks = Array.from(
      { length: figures },
      (_, index) => `image::${(page * figures + index) % IMAGES}.png[A screen]\n\n${list}`,
    )
    writePage(join(directory, 'content'), page, blocks.join('\n'))
  }
  return createSites(directory)
}

async function writeImage(directory: string, index: number, shade: number): Promise<void> {
  const folder = join(directory, 'content', 'modules', 'ROOT', 'images')
  mkdirSync(folder, { recursive: true })
  await sharp(Buffer.from(screenSvg(shade))).toFile(join(folder, `${index}.png`))
  writeFileSync(join(folder, `${index}.png.regions.yml`), 'version: 1\nregions:\n  save: 40px,40px,200px,60px\n')
}

function costOf({ plain, figures }: { plain: Site; figures: Site }) {
  figures.build()
  const rounds = Array.from({ length: GROWTH_ROUNDS }, () => ({ without: plain.build(), warm: figures.build() }))
  return {
    seconds: median(rounds.map(({ warm }) => warm.seconds)),
    megabytes: median(rounds.map(({ warm }) => warm.megabytes)),
    added: median(rounds.map(({ warm, without }) => warm.seconds - without.seconds)),
  }
}
