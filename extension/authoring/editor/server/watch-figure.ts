import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { regionsFilesOf } from '../../../regions/file/file-names'
import type { Address } from '../messages'
import type { Workspace } from './workspace'

/** A figure has few files. Asking for their times also works on shared folders, where the system sends no events. */
const INTERVAL_MS = 250
/** A figure that is missing may come back through any file, so it is looked for after this many intervals. */
const INTERVALS_WHILE_MISSING = 8

/** Calls `onChange` at once, and whenever a file of the figure may have changed. Returns the function that stops it. */
export function watchFigure(workspace: Workspace, address: Address, onChange: () => void): () => void {
  const image = resolve(workspace.scope.root, address.path)
  let sources: string[] = []
  let isMissing = false
  let latest: string | undefined
  let intervals = 0
  const stampOf = () => [image, ...regionsFilesOf(image), ...sources].map(timeOf).join()
  const look = () => {
    const isDue = isMissing && ++intervals % INTERVALS_WHILE_MISSING === 0
    if (stampOf() === latest && !isDue) return
    const found = sourcesOf(workspace, address)
    isMissing = !found
    sources = found ?? sources
    latest = stampOf()
    onChange()
  }
  look()
  const timer = setInterval(look, INTERVAL_MS)
  return () => clearInterval(timer)
}

function sourcesOf(workspace: Workspace, address: Address): string[] | undefined {
  try {
    workspace.open(address.path)
    const reading = workspace.findFigure(address)?.reading
    return reading ? [reading.page, ...reading.sources.keys()] : []
  } catch {
    return undefined
  }
}

function timeOf(path: string): string {
  try {
    const { ctimeMs, size, ino } = statSync(path)
    return `${ctimeMs} ${size} ${ino}`
  } catch {
    return ''
  }
}
