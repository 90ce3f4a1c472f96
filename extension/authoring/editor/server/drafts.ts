import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import * as v from '../../../base/schema'
import { isUnder } from '../../disk/paths'
import { userCacheOf } from '../../disk/user-cache'
import type { Address, Draft } from '../messages'
import { findAgain } from './find-again'
import { TRACES } from './read-request'
import type { Workspace } from './workspace'

// Unsaved work is kept on disk and not in the browser, since the editor has another address on each start.

/** Changes with the form of the work. A draft in another form is not offered. */
const FORMAT = 1
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000

const STORED = v.object({
  format: v.literal(FORMAT),
  id: v.string(),
  image: v.string(),
  page: v.optional(v.string()),
  showing: v.optional(v.number()),
  traces: TRACES,
  work: v.unknown(),
})

export function keepDraft({ scope }: Workspace, { path, page, showing }: Address, draft: Draft): void {
  const folder = userCacheOf('drafts')
  const file = join(folder, `${draft.id}.json`)
  if (draft.work === undefined) {
    rmSync(file, { force: true })
    return
  }
  const place = { image: resolve(scope.root, path), page: page && resolve(scope.root, page), showing }
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  writeFileSync(`${file}.part`, JSON.stringify({ format: FORMAT, ...place, ...draft }))
  renameSync(`${file}.part`, file)
}

/** Those of this workspace, the newest first, each with the address that its figure has now. */
export function findDrafts(workspace: Workspace): { address: Address; draft: Draft }[] {
  return readDrafts().flatMap(({ id, image, page, showing, traces, work }) => {
    const { scope, manual } = workspace
    const isOurs = page && existsSync(page) ? manual.pages.includes(page) : isUnder(scope.root, image)
    if (!isOurs) return []
    const found = findAgain(workspace, { path: scope.nameOf(image), page: page && scope.nameOf(page), showing }, traces)
    const address = 'elsewhere' in found ? found.elsewhere[0] : found
    return address ? { address, draft: { id, traces, work } } : []
  })
}

function readDrafts(): v.InferOutput<typeof STORED>[] {
  const folder = userCacheOf('drafts')
  const drafts = (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    try {
      const file = join(folder, name)
      const time = statSync(file).mtimeMs
      if (Date.now() - time > MAX_AGE_MS) rmSync(file)
      return name.endsWith('.json') ? { time, draft: v.parse(STORED, JSON.parse(readFileSync(file, 'utf8'))) } : []
    } catch {
      // It has expired, or another editor has just saved its work.
      return []
    }
  })
  return drafts.sort((a, b) => b.time - a.time).map(({ draft }) => draft)
}
