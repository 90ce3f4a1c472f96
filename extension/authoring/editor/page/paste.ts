import { count } from '../../../base/text/phrases'
import { freeName } from '../../../regions/file/free-name'
import { readPasted } from './read-pasted'
import { change, regions } from './state/history'
import { status } from './state/reports'
import { newRegion } from './work/region'

/** Adds the regions of pasted AsciiDoc, but not one that is here already, by name or by coordinates. */
export function paste(text: string): void {
  const pasted = readPasted(text)
  const next = [...regions.value]
  for (const { name, region } of pasted) {
    const isKnown = next.some((other) => other.name === region || other.region === region)
    // The ID of a part of an SVG keeps its name.
    if (!isKnown) next.push(newRegion(freeName(next, /^[\p{L}\p{N}_.-]+$/u.test(region) ? region : name), region))
  }
  const added = next.length - regions.value.length
  if (added > 0) change(next)
  if (pasted.length === 0) status.value = 'Nothing to load: paste a line such as [hotspots="5,10,20,15"].'
  else status.value = added > 0 ? `Loaded ${count(added, 'region')}.` : 'Those regions are here already.'
}
