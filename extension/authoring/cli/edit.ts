import { spawn } from 'node:child_process'
import { statSync } from 'node:fs'
import { imagePathOf } from '../../regions/file/file-names'
import { loadAntora } from '../content/load-antora'
import { Scope } from '../content/scope'
import { isImageName, isPageName } from '../disk/paths'
import { serveEditor } from '../editor/server/serve-editor'
import { Workspace } from '../editor/server/workspace'
import type { Content } from './open-content'
import { UsageError } from './usage-error'

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
}

/** Starts the editor, which runs until the process is stopped. */
export async function edit(content: Content, options: { port: number; opensBrowser: boolean }): Promise<void> {
  const [given = '.', ...others] = content.paths
  const path = imagePathOf(given) ?? given
  if (!statSync(path).isDirectory() && !isImageName(path) && !isPageName(path)) {
    throw new UsageError(
      `"${given}" is not an image or a page; give a folder, an .adoc file, or a PNG, JPEG, GIF, WebP, AVIF or SVG file`,
    )
  }
  if (isPageName(path)) loadAntora()
  const address = await serveEditor(new Workspace(new Scope([path, ...others], content.playbook)), options.port)
  console.log(`Editing ${path} at\n\n  ${address}\n\nPress Ctrl+C to stop.`)
  if (options.opensBrowser) openInBrowser(address)
}

function openInBrowser(address: string): void {
  const { BROWSER } = process.env
  if (BROWSER === 'none') return
  const [command = 'xdg-open', ...parameters] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? [])
  spawn(command, [...parameters, address], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('No browser could be started, so open the address yourself.'))
    .unref()
}
