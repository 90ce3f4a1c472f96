import type { Document, Registry } from '../types'
import { runtime, type Hash } from './runtime'

// Asciidoctor can neither say who registered a processor nor reorder those of a name, so this reads its registry.

interface Processor {
  process_method: { '$[]'(...parameters: unknown[]): unknown }
  standsAside?: (registry: Registry) => boolean
}

/** By its name. A processor of a kind that has no names is its own. */
type Named = [unknown, Processor]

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

/**
 * Has `register` define its processors once, and gives the very same to each later registry. Antora has a registry for
 * each page, registering is slow, and defining a processor anew makes Opal slower at everything for a while.
 * While `standsAside` holds, another extension's processor of the same name takes the place of each.
 */
export function definedOnce(
  register: (registry: Registry) => void,
  standsAside?: Processor['standsAside'],
): (registry: Registry) => void {
  let defined: (readonly [Kind, Named[]])[] | undefined
  return (registry) => {
    if (!defined) {
      const own = runtime().Asciidoctor.Extensions.create() as Registry
      register(own)
      defined = KINDS.map((kind) => [kind, read(own, kind)] as const).filter(([, named]) => named.length > 0)
      for (const [, processor] of defined.flatMap(([, named]) => named)) processor.standsAside = standsAside
    }
    for (const [kind, named] of defined) append(registry, kind, named)
  }
}

export function hasGlobalGroups(): boolean {
  return runtime().Asciidoctor.Extensions.$groups().$to_a().length > 0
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
      const behind = hasNames(kind) ? [...former, ...added] : all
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

function read(registry: Registry, kind: Kind): Named[] {
  const processors = internals(registry)[`${kind}_extensions`]
  if (Array.isArray(processors)) return (processors as Processor[]).map((processor) => [processor, processor])
  return processors === runtime().nil ? [] : (processors as Hash<Processor>).$to_a()
}

/** Of two with a name, the later holds, as when they are registered. */
function append(registry: Registry, kind: Kind, named: readonly Named[]): void {
  const [fields, field] = [internals(registry), `${kind}_extensions`] as const
  if (fields[field] === runtime().nil) fields[field] = hasNames(kind) ? runtime().hash({}) : []
  const processors = fields[field] as Processor[] | Hash<Processor>
  for (const [name, processor] of named) {
    if (Array.isArray(processors)) processors.push(processor)
    else
      processors['$[]='](
        name,
        inPlaceOf(processors.$to_a().find(([other]) => other === name)?.[1], processor, registry),
      )
  }
}

/** Of two with a name, the first holds. */
function write(registry: Registry, kind: Kind, named: readonly Named[]): void {
  internals(registry)[`${kind}_extensions`] = runtime().nil
  for (const name of new Set(named.map(([own]) => own))) {
    const rivals = named.filter(([other]) => other === name)
    append(registry, kind, hasNames(kind) ? rivals.reverse() : rivals.slice(0, 1))
  }
}

/** The parser reads a processor's settings as it meets each block, so the choice can be made that late. */
function inPlaceOf(former: Processor | undefined, processor: Processor, registry: Registry): Processor {
  const { standsAside } = processor
  if (!former || !standsAside) return processor
  return new Proxy(processor, {
    get: (_, key): unknown => Reflect.get(standsAside(registry) ? former : processor, key),
  })
}

function hasNames(kind: Kind): boolean {
  return !kind.endsWith('processor')
}
