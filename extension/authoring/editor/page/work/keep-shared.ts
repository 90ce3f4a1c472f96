import { freeName } from '../../../../regions/file/free-name'
import { regionsOn, type Disk } from './disk'
import { newId, tied, type Region } from './region'

/**
 * Puts the regions with these names back as they are on disk, for the other pages that use them. What the writer has
 * made of one becomes a new region for this page's items. Names stay with the old one, since all pages share a label.
 */
export function keepShared(regions: readonly Region[], names: readonly string[], disk: Disk): Region[] {
  const isName = (key: number) => disk.items.some((item) => item.key === key && item.sentence)
  let next = [...regions]
  for (const former of regionsOn(disk, 'slot').filter(({ name }) => names.includes(name))) {
    const own = next.find(({ id }) => id === former.id)
    const back = {
      ...former,
      name: own?.name ?? former.name,
      items: [],
      flags: former.flags?.filter((flag) => flag === 'redact'),
    }
    next = next.map((it) => {
      const isInTheWay = it !== own && it.name === back.name
      return it === own ? back : isInTheWay ? { ...it, name: freeName(next, it.name) } : it
    })
    next.push(own ? { ...own, id: newId(), name: freeName(next, own.name), usedBy: [] } : back)
    for (const key of former.items.filter(isName)) next = tied(next, key, back)
  }
  return next
}
