import type { Size } from '../../../../base/geometry/types'
import type { OpenedImage, OpenedRegion, Revision } from '../../messages'
import { meantSlots } from './follow-items'
import { matchItems } from './match-items'
import { namedOf, newId, slotOf, typedRegion, type Item, type Region } from './region'

/** A text that is cut and pasted is gone for a while. So many items, and so many regions, are known if they return. */
const MAX_GONE = 200

/** A figure as it is on disk. Its items and regions have the keys and IDs that they had before it changed. */
export interface Disk {
  items: readonly Item[]
  gone: readonly Item[]
  /** Those of the regions file. Their items are left out. */
  stored: readonly Region[]
  goneRegions: readonly Region[]
  size: Size | undefined
  revision: Revision
}

/** `drawn` are the writer's regions, of which one may have reached the disk in another way. */
export function readDisk(opened: OpenedImage, former?: Disk, drawn: readonly Region[] = []): Disk {
  const known = former ?? { items: [], gone: [], stored: [], goneRegions: [] }
  const stored = matchRegions(opened.regions, known, drawn)
  const goneRegions = [...known.stored, ...known.goneRegions].filter(({ id }) => stored.every((it) => it.id !== id))
  const { size, revision } = opened
  return { ...readItems(opened, known), stored, goneRegions: goneRegions.slice(0, MAX_GONE), size, revision }
}

/** With their items, by the `slot` on disk or by the one that is `meant`. Then one for each slot that is not a name. */
export function regionsOn({ stored, items }: Disk, by: 'slot' | 'meant'): Region[] {
  const ownerOf = (item: Item) => stored.find(({ name }) => name !== '' && name === item[by].normalize())
  const owners = items.map(ownerOf)
  return [
    ...stored.map((region) => ({
      ...region,
      items: items.flatMap(({ key }, at) => (owners[at] === region ? key : [])),
    })),
    ...items.flatMap((item, at) => (item[by] && !owners[at] ? typedRegion(item.key, item[by]) : [])),
  ]
}

/** As it is right after these regions were saved. */
export function withSaved(disk: Disk, regions: readonly Region[]): Disk {
  const items = disk.items.map((item) => {
    const slot = slotOf(item.key, regions)
    return { ...item, slot, meant: slot, line: undefined, formerSlots: [] }
  })
  return { ...disk, items, stored: namedOf(regions).map((region) => ({ ...region, items: [] })) }
}

/** The writer wants each line as it stands, although items have moved under it. */
export function withLinesKept(disk: Disk): Disk {
  return { ...disk, items: disk.items.map((item) => ({ ...item, meant: item.slot })) }
}

function readItems(opened: OpenedImage, former: Pick<Disk, 'items' | 'gone'>): Pick<Disk, 'items' | 'gone'> {
  const { matches, heirs } = matchItems(former, opened.items)
  const kept = new Set(matches.values())
  const successions = opened.items.map((item) => {
    const was = matches.get(item)
    const line = opened.groups[item.group]?.line?.join(';')
    const replaced = heirs.get(item)
    const isRestated = was?.line !== undefined && was.line !== line
    const formerSlots = [...(was?.formerSlots ?? []), ...(isRestated ? [was.meant] : [])]
    const now = { ...item, key: was?.key ?? newId(), line, formerSlots }
    return { now, was, replaces: replaced && !kept.has(replaced) ? replaced : undefined }
  })
  const heirOf = (key: number | undefined) =>
    successions.find(({ replaces }) => replaces && replaces.key === key)?.now.key
  const gone = [...former.items, ...former.gone]
    .filter((item) => !kept.has(item))
    .map((item) => ({ ...item, heir: heirOf(item.key) ?? heirOf(item.heir) ?? item.heir }))
  const meant = meantSlots(successions, gone)
  return {
    items: successions.map(({ now }, at) => ({ ...now, meant: meant[at] ?? '' })),
    gone: gone.slice(0, MAX_GONE),
  }
}

function matchRegions(
  opened: readonly OpenedRegion[],
  { stored, goneRegions }: Pick<Disk, 'stored' | 'goneRegions'>,
  drawn: readonly Region[],
): Region[] {
  const ids = new Map<OpenedRegion, number>()
  const claim = (candidates: readonly Region[], ...facts: ('name' | 'region')[]) => {
    const taken = new Set(ids.values())
    for (const region of opened.filter((it) => !ids.has(it))) {
      const id = candidates.find((it) => !taken.has(it.id) && facts.every((fact) => it[fact] === region[fact]))?.id
      if (id === undefined) continue
      ids.set(region, id)
      taken.add(id)
    }
  }
  claim(stored, 'name')
  // It was renamed.
  claim(stored, 'region')
  claim(goneRegions, 'name')
  claim(namedOf(drawn), 'name', 'region')
  return opened.map((it) => {
    const { name, region, usedBy, flags, isDoubtful } = it
    const suggestion = isDoubtful ? { region, isDoubtful } : undefined
    return { id: ids.get(it) ?? newId(), name, region, items: [], usedBy, flags, suggestion }
  })
}
