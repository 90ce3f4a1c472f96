import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as v from '../../base/schema'
import { parse } from 'yaml'
import { decodeText } from '../../base/text/decode-text'
import { messageOf } from '../../base/text/message-of'

/** Where Antora has some files from. `descriptor` is their antora.yml. */
export interface Origin {
  descriptor: { name: string; version: string; ext?: { figures?: unknown } }
  startPath: string
  worktree?: string | false
}

/** A file as Antora's classifier takes it. */
export interface RootFile {
  path: string
  contents: Buffer
  src: { origin: Origin; abspath?: string }
}

/** An antora.yml and what lies beside it: in a folder, or in a branch or tag that is not checked out. */
export type ContentRoot = { origin: Origin } & ({ folder: string } | { files: readonly RootFile[] })

const TEXT = v.pipe(v.union([v.string(), v.number()]), v.toString())
const DESCRIPTOR = v.looseObject({
  name: TEXT,
  // One that is made from the name of the branch is known only through a playbook.
  version: v.fallback(TEXT, ''),
  display_version: v.optional(v.unknown()),
  ext: v.optional(v.fallback(v.looseObject({}), {})),
})

/** The component in a folder that no playbook names. */
export function readContentRoot(folder: string): ContentRoot {
  const path = join(folder, 'antora.yml')
  try {
    const { display_version: displayVersion, ...keys } = v.parse(DESCRIPTOR, parse(decodeText(readFileSync(path))))
    const inWorktree = { type: 'git', url: '', reftype: 'branch', refname: '', worktree: folder, startPath: '' }
    const descriptor = { ...keys, displayVersion }
    return { folder, origin: { ...inWorktree, descriptor } }
  } catch (cause) {
    throw new Error(`cannot read ${path}: ${messageOf(cause)}`, { cause })
  }
}
