// npm run bench [-- PART... | FOLDER | LABELS.json], where FOLDER holds an antora.yml. The method is in the manual's performance page.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Browser } from 'playwright-core'
import { launchChromium } from '../scripts/chromium'
import { makeContent, makeLargeManual } from './make-content'
import { measureAdopting } from './measure-adopting'
import { measureCommands } from './measure-commands'
import { measureDiagrams, measureMermaid } from './measure-diagrams'
import { measureFollowing } from './measure-following'
import { measureNumbers } from './measure-numbers'
import { measureColdBuild, measurePictures } from './measure-pictures'
import { measurePointing } from './measure-pointing'
import { measureRenaming } from './measure-renaming'
import { measureSamples } from './measure-samples'
import {
  measureGrowth,
  measureLargeSite,
  measurePlacing,
  measureRework,
  measureText,
  measureVersions,
} from './measure-scale'
import { measureSearch } from './measure-search'
import { measureSecrets } from './measure-secrets'
import { measureSnapping } from './measure-snapping'
import { measureWarmBuilds } from './site'

type Part = (directory: string, browser: Browser) => void | Promise<void>

const PARTS: Partial<Record<string, Part>> = {
  text: measureText,
  large: measureLargeSite,
  versions: measureVersions,
  numbers: measureNumbers,
  growth: measureGrowth,
  placing: measurePlacing,
  rework: measureRework,
  pointing: measurePointing,
  snapping: measureSnapping,
  adopting: measureAdopting,
  following: measureFollowing,
  renaming: measureRenaming,
  commands: measureCommands,
  secrets: measureSecrets,
  async pictures(directory, browser) {
    await makeContent(join(directory, 'content'), browser)
    await measurePictures(directory, browser)
  },
  async screenshots(directory, browser) {
    await makeLargeManual(join(directory, 'content'), browser)
    measureColdBuild(directory, 1.5)
  },
  search: onComponent(join(__dirname, '..', 'docs'), measureSearch),
  diagrams: measureDiagrams,
  mermaid: measureMermaid,
}

/** What can be measured on a component of one's own, as in `search:FOLDER`. */
const ON_FOLDER: Partial<Record<string, Part>> = {
  search: measureSearch,
  times: (directory) => measureWarmBuilds('Warm / plain Antora', measureColdBuild(directory, 1.5)),
}

function partAt(typed: string): Part {
  const [, name = '', path = typed] = /^(search|times):(.*)/.exec(typed) ?? []
  const folder = resolve(process.env.INIT_CWD ?? '.', path)
  if (typed.endsWith('.json') && existsSync(folder)) return () => measureSamples(folder)
  if (!existsSync(join(folder, 'antora.yml'))) {
    console.error(
      `"${typed}" is not a folder with an antora.yml, a file of labels, or one of ${Object.keys(PARTS).join(', ')}.`,
    )
    process.exit(2)
  }
  return onComponent(folder, ON_FOLDER[name] ?? measurePictures)
}

function onComponent(folder: string, part: Part): Part {
  return (directory, browser) => {
    cpSync(folder, join(directory, 'content'), { recursive: true, dereference: true })
    return part(directory, browser)
  }
}

async function main(names: readonly string[]): Promise<void> {
  const parts = names.map((name) => PARTS[name] ?? partAt(name))
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`,
  )
  const directory = mkdtempSync(join(tmpdir(), 'antora-figures-bench-'))
  const browser = await launchChromium()
  try {
    for (const [index, part] of parts.entries()) await part(join(directory, String(index)), browser)
  } finally {
    await browser.close()
    rmSync(directory, { recursive: true, force: true })
  }
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
