import { batch } from '@preact/signals'
import { freeName } from '../../../../regions/file/free-name'
import type { Flag } from '../../messages'
import { flagged, hasFlag, nameFor, newRegion, tied, type Region } from '../work/region'
import { focus, select } from './focus'
import { change, regions } from './history'
import { itemOf } from './items'

/** Gives a region a mark, or takes it off. A mark names its region, so one whose item has it typed gets a name. */
export function toggleFlag(region: Region | undefined, flag: Flag): void {
  if (!region) return
  const item = itemOf(region)
  const named = region.isTyped ? newRegion(freeName(regions.value, item && nameFor(item)), region.region) : region
  const all = region.isTyped ? tied([...regions.value, named], region.id, named) : regions.value
  batch(() => {
    change(flagged(all, named.id, flag, !hasFlag(region, flag)))
    if (region.isTyped) select([{ id: named.id, part: 0 }], focus.value)
  })
}

/** A new region that is for no item, and is painted over at the next save. */
export function addRedaction(text: string): void {
  const region: Region = { ...newRegion(freeName(regions.value, 'redacted'), text), flags: ['redact'] }
  batch(() => {
    change([...regions.value, region])
    select([{ id: region.id, part: 0 }], 'drawing')
  })
}
