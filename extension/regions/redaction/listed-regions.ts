import { quote } from '../../base/text/phrases'
import { suggest } from '../../base/text/suggest'
import { areaOf, type Shape } from '../../model/shape'
import { commandsFor } from '../file/commands-for'
import type { Inspection } from '../file/inspect-regions'
import type { NamedRegion } from '../file/parse-regions-file'
import { splitRegion } from '../grammar/split-regions'

/** What a regions file lists under `redact`. */
export interface Listed {
  /** Those whose place is known, by name. */
  regions: Map<string, Shape[]>
  /** Why the place of others is not known, and what to do about it. */
  doubts: string[]
}

/** Undefined if the file lists nothing. `path` is the image's, for the commands in messages. */
export function listedRegions(inspection: Inspection, path: string): Listed | undefined {
  const { edit, follow } = commandsFor(path)
  const { file, shapes, faults, isStale } = inspection
  const { names, isUnclear } = file.redact
  if (names.length === 0 && !isUnclear) return undefined
  const listed: Listed = { regions: new Map(), doubts: [] }
  if (isUnclear || shapes === 'unreadable')
    return {
      ...listed,
      doubts: ['its regions file has a fault, so what it lists under "redact" is not known; mend the file'],
    }
  if (isStale)
    return {
      ...listed,
      doubts: [`it has changed since its regions were drawn, so what they hide may have moved; run: ${follow}`],
    }

  const whyInDoubt = (name: string) => {
    const used = regionsUsedBy([name], file.regions)
    if (used.length === 0) {
      const known = file.regions.map((region) => region.name)
      return `"redact" lists ${quote(name)}, which is no region of its file${suggest(name, known, 'names') || '; add it'}`
    }
    if (used.some(({ line }) => faults.some((fault) => fault.line === line)))
      return `the region ${quote(name)} has a fault; mend it`
    if (used.some((region) => file.review.names.includes(region.name)))
      return `the region ${quote(name)} may no longer cover what it is to hide; review it with: ${edit}`
    const own = shapes.get(name) ?? []
    const hasArea = own.length > 0 && own.every((shape) => areaOf(shape) > 0 || shape.kind === 'polygon')
    return hasArea ? undefined : `the region ${quote(name)} has no area to paint; make it a rectangle`
  }
  for (const name of names) {
    const why = whyInDoubt(name)
    if (why) listed.doubts.push(why)
    else listed.regions.set(name, shapes.get(name) ?? [])
  }
  return listed
}

/** The regions with these names, and all that they are made of. */
export function regionsUsedBy<Region extends NamedRegion>(
  names: readonly string[],
  regions: readonly Region[],
): Region[] {
  const reached = new Set(names)
  const partsOf = (name: string) => regions.flatMap((it) => (it.name === name ? splitRegion(it.region).parts : []))
  for (const name of reached) for (const part of partsOf(name)) reached.add(part.normalize())
  return regions.filter(({ name }) => reached.has(name))
}
