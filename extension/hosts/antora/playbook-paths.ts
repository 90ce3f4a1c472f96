import { existsSync } from 'node:fs'
import { lazily } from '../../base/lazily'
import type { Playbook } from './types'

const loadExpander = lazily<(path: string, context: { dot?: string }) => string>(
  __dirname,
  '@antora/expand-path-helper',
)

/** A path in the playbook, read as Antora reads its own. */
export function fromPlaybook(path: string, { dir }: Pick<Playbook, 'dir'>): string {
  return loadExpander()(path, { dot: dir })
}

/** Throws if the playbook names a jar that is not there. */
export function findJar(typed: string | undefined, playbook: Playbook): string | undefined {
  const path = typed === undefined ? undefined : fromPlaybook(typed, playbook)
  if (path === undefined || existsSync(path)) return path
  throw new Error(`antora-figures: "diagrams.plantuml_jar" in the playbook is ${path}, but there is no such file`)
}

/** The folders on this machine that the site is published to. */
export function outputFoldersOf(playbook: Playbook): string[] {
  const { dir, destinations = [{ provider: 'fs' }] } = playbook.output
  return destinations
    .filter(({ provider }) => provider === 'fs')
    .flatMap(({ path = dir ?? 'build/site' }) => (path ? fromPlaybook(path, playbook) : []))
}
