import { fitFrames } from './hotspots/fit-frames'
import { partOf } from './hotspots/parts'
import { roveNames } from './hotspots/rove'
import { showStandIn } from './hotspots/stand-in'
import { onAddressed, reveal } from './page/address'
import { trackPointing } from './page/pointing'
import { offerZoom } from './zoom/offer-zoom'

let current: Element | undefined
let pinnedKey = ''

const pointing = trackPointing('data-hotspot', ({ pinned, passing }) => {
  showStandIn((current = passing ?? pinned))
  updateAddress(pinned?.getAttribute('data-hotspot') ?? '')
})

/** Puts a pinned hotspot in the address bar, ready to be shared. */
function updateAddress(key: string): void {
  if (key === pinnedKey) return
  const isOurs = location.hash === `#${encodeURI(pinnedKey)}`
  if (key || isOurs) history.replaceState(history.state, '', key ? `#${key}` : location.pathname + location.search)
  pinnedKey = key
}

fitFrames([...document.querySelectorAll<HTMLElement>('.hotspot-frame')])

// Without this script there is nothing to focus for, so the tab stops are not in the HTML.
for (const trigger of document.querySelectorAll<HTMLElement>('.hotspot-trigger:not(a *, summary *)'))
  trigger.tabIndex = 0

document.addEventListener('scroll', () => showStandIn(current), { capture: true, passive: true })

onAddressed((target) => {
  const trigger = target.closest('.hotspot-trigger')
  if (trigger?.getAttribute('data-hotspot') !== target.id) return
  // The trigger comes last, in case the two are in tabs of one set.
  for (const part of [partOf(trigger, 'hotspot-region'), trigger]) if (part) reveal(part)
  trigger.scrollIntoView({ block: 'center', behavior: 'instant' })
  pointing.pin(trigger)
})

offerZoom('.hotspot-frame')
roveNames()
