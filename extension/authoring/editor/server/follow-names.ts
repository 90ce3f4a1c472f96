import { quote } from '../../../base/text/phrases'
import { splitRegion, withNames } from '../../../regions/grammar/split-regions'
import type { Manual } from '../../content/manual'
import { refuseUnread, type Retie } from '../../content/page-edits'
import type { PageReading } from '../../content/page-reading'
import type { Consequences, EditedRegion } from '../messages'
import type { Shown } from './workspace'

/** What the other figures of an image need, now that regions are renamed or deleted. The `shown` one has seen to itself. */
export function followNames(
  manual: Manual,
  image: string,
  { formerNames, regions }: { formerNames: readonly string[]; regions: readonly EditedRegion[] },
  shown: Shown | undefined,
): { reties: Map<PageReading, Retie[]>; consequences: Consequences } {
  const newNames = new Map(
    regions.flatMap(({ name, formerName = name }) => (formerName === name ? [] : [[formerName, name]])),
  )
  const deleted = formerNames.filter((former) => !newNames.has(former) && regions.every(({ name }) => name !== former))
  const [reties, renamed, orphaned] = [new Map<PageReading, Retie[]>(), new Set<string>(), new Set<string>()]
  const readings = newNames.size + deleted.length === 0 ? [] : manual.readAll(refuseUnread, manual.allPages)
  const isShown = (file: string, line: number) =>
    shown?.reading.blocks.some((own) => own.figure === shown.figure && own.file === file && own.line === line)

  for (const listed of readings) {
    const reading = listed.page === shown?.reading.page ? shown.reading : listed
    for (const [block, { figure, items, file, line }] of reading.blocks.entries()) {
      if (figure === undefined || reading.figures[figure]?.image !== image || isShown(file, line)) continue
      const place = `${manual.scope.nameOf(file)}, line ${line}`
      for (const name of items.flatMap(({ slot }) => splitRegion(slot).parts)) {
        if (newNames.has(name)) renamed.add(`${place}: ${quote(name)} becomes ${quote(newNames.get(name) ?? '')}`)
        if (deleted.includes(name)) orphaned.add(`${place}: ${quote(name)}`)
      }
      const slots = items.map(({ slot }) => withNames(slot, newNames))
      reties.set(reading, [...(reties.get(reading) ?? []), { block, figure, slots }])
    }
  }
  return { reties, consequences: { renamed: [...renamed], orphaned: [...orphaned] } }
}
