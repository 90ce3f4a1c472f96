import { followAddresses, updateAddress } from './hotspots/addresses'
import { fitFrames } from './hotspots/fit-frames'
import { roveNames } from './hotspots/rove'
import { shownStandIn, showStandIn } from './hotspots/stand-in'
import { trackPointing } from './page/pointing'
import { offerZoom } from './zoom/offer-zoom'

let current: Element | undefined

const pointing = trackPointing(
  'data-hotspot',
  ({ pinned, passing }) => {
    showStandIn((current = passing ?? pinned))
    updateAddress(pinned?.getAttribute('data-hotspot') ?? '')
  },
  shownStandIn,
)

fitFrames([...document.querySelectorAll<HTMLElement>('.hotspot-frame')])

// Without this script there is nothing to focus for, so the tab stops are not in the HTML.
for (const trigger of document.querySelectorAll<HTMLElement>('.hotspot-trigger:not(a *, summary *)'))
  trigger.tabIndex = 0

document.addEventListener('scroll', () => showStandIn(current), { capture: true, passive: true })

followAddresses((trigger) => pointing.pin(trigger))
offerZoom('.hotspot-frame')
roveNames()
