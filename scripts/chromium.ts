import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { chromium, type Browser } from 'playwright-core'
import { installWithApt, onPath } from './apt'

/** The same engine without a browser around it. It opens a page in half the time. */
const SHELL = 'chromium-headless-shell'
const NAMES = [SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
]

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: ['--disable-gpu', ...OFFLINE_FLAGS] })
}

/** Finds Chromium, and installs it if there is none. Throws if neither works. */
export function ensureChromium(): string {
  for (const install of [() => undefined, () => installWithApt(SHELL, 'fonts-liberation'), installWithPlaywright]) {
    install()
    const path = findChromium()
    if (path !== undefined) return path
  }
  throw new Error('Chromium is missing and could not be installed. Install it, or set CHROMIUM_PATH to its executable.')
}

function findChromium(): string | undefined {
  const setting = process.env.CHROMIUM_PATH
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, but there is no such file.`)
  if (setting) return setting
  return [...NAMES.flatMap(onPath), chromium.executablePath()].find(existsSync)
}

function installWithPlaywright(): void {
  const cli = join(dirname(require.resolve('playwright-core/package.json')), 'cli.js')
  spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' })
}
