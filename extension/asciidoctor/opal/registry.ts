import type { Document, Registry } from '../types'
import { runtime, type Hash } from './runtime'

// Asciidoctor can neither say who registered a processor nor reorder those of a name, so this reads its registry.

interface Processor {
  process_method: { '$[]'(...parameters: unknown[]): unknown }
}

type Kind = (typeof KINDS)[number]

interface Internals extends Record<`${Kind}_extensions`, unknown> {
  groups: Hash
  document: unknown
  $activate(document: unknown): void
  $docinfo_processors(location: string): unknown
}

const KINDS = [
  'preprocessor',
  'tree_processor',
  'postprocessor',
  'include_processor',
  'docinfo_processor',
  'block',
  'block_macro',
  'inline_macro',
] as const

const internals = (registry: Registry) => registry as unknown as Internals

/** Runs `register` for each document that uses the registry. What is registered outside a group lasts for one. */
export function addGroup(registry: Registry, name: string, register: (active: Registry) => void): void {
  internals(registry).groups['$[]='](name, Object.assign(register, { $$arity: 1 }))
}

/** Within a group: the document that is about to be parsed. */
export function documentOf(active: Registry): Document {
  return internals(active).document as Document
}

export function hasBlock(registry: Registry, name: string): boolean {
  return read(registry, 'block').some(([other]) => other === name)
}

/** Takes the groups that `load` puts in the global registry out of it again. The result adds them to another. */
export function catchGlobalGroups(load: () => void): ((registry: Registry) => void) | undefined {
  const groups = runtime().Asciidoctor.Extensions.$groups()
  const known = new Set(groups.$to_a().map(([name]) => name))
  load()
  const added = groups.$to_a().filter(([name]) => !known.has(name))
  for (const [name] of added) groups.$delete(name)
  if (added.length === 0) return undefined
  return (registry) => added.forEach(([name, group]) => internals(registry).groups['$[]='](name, group))
}

export interface Contributor {
  register(registry: Registry): void
  isPreferred: boolean
  /** Wraps its registration, and each call of one of its processors. */
  guard<Result>(action: () => Result): Result
}

/** Within a group: registers each contributor behind what is there, or ahead of it. Of two with a name, the first holds. */
export function contribute(active: Registry, contributors: readonly Contributor[]): void {
  const preferred = new Set<Processor>()
  for (const contributor of contributors) {
    const before = KINDS.map((kind) => read(active, kind))
    contributor.guard(() => registerAtOnce(active, contributor))
    for (const [index, kind] of KINDS.entries()) {
      const [former = [], all] = [before[index], read(active, kind)]
      const added = all.filter(([, processor]) => !former.some(([, other]) => other === processor))
      for (const [, processor] of added) {
        const method = processor.process_method
        processor.process_method = { '$[]': (...parameters) => contributor.guard(() => method['$[]'](...parameters)) }
      }
      if (added.length === 0) continue
      // A processor without a name may have put itself first, which stands.
      const behind = Array.isArray(internals(active)[`${kind}_extensions`]) ? all : [...former, ...added]
      const ahead = [...former.filter(([, processor]) => preferred.has(processor)), ...added, ...former]
      write(active, kind, contributor.isPreferred ? ahead : behind)
      if (contributor.isPreferred) for (const [, processor] of added) preferred.add(processor)
    }
  }
}

/** What the docinfo processors give. Asciidoctor's own way to ask also looks for files on this machine. */
export function processorDocinfo(document: Document, location: 'head' | 'footer'): string[] {
  const processors = internals(document.getExtensions()).$docinfo_processors(location)
  if (!Array.isArray(processors)) return []
  return (processors as Processor[])
    .map((processor) => processor.process_method['$[]'](document))
    .filter((output) => typeof output === 'string')
}

/** An extension may only add a group, so the registry is activated again, with no other group in sight. */
function registerAtOnce(active: Registry, contributor: Contributor): void {
  const [registry, { nil, Asciidoctor }] = [internals(active), runtime()]
  const [{ groups, document }, globalGroups] = [registry, Asciidoctor.Extensions.$groups()]
  registry.groups = groups.$dup().$clear()
  Asciidoctor.Extensions.groups = groups.$dup().$clear()
  try {
    contributor.register(active)
    registry.document = nil
    registry.$activate(document)
  } finally {
    Object.assign(registry, { groups, document })
    Asciidoctor.Extensions.groups = globalGroups
  }
}

/** By name. A processor of a kind that has no names is its own. */
function read(registry: Registry, kind: Kind): [unknown, Processor][] {
  const processors = internals(registry)[`${kind}_extensions`]
  if (Array.isArray(processors)) return (processors as Processor[]).map((processor) => [processor, processor])
  return processors === runtime().nil ? [] : (processors as Hash<Processor>).$to_a()
}

function write(registry: Registry, kind: Kind, named: readonly [unknown, Processor][]): void {
  const firsts = named.filter(([name], index) => named.findIndex(([other]) => other === name) === index)
  const processors = internals(registry)[`${kind}_extensions`]
  if (Array.isArray(processors)) {
    processors.splice(0, Infinity, ...firsts.map(([, processor]) => processor))
    return
  }
  const byName = (processors as Hash<Processor>).$clear()
  for (const [name, processor] of firsts) byName['$[]='](name, processor)
}
