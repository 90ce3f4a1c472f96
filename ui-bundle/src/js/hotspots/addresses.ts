import { onAddressed, reveal } from '../page/address'
import { partOf } from './parts'
import { isInView } from './stand-in'

/** In pixels: for a header that the UI keeps at the top, and for a part of the item at the foot of the window. */
const HEADER = 112
const FOOT = 120

let pinnedKey = ''
let formerHash = ''

/** Puts a pinned hotspot in the address bar, ready to be shared. Releasing it brings back what was there. */
export function updateAddress(key: string): void {
  if (key === pinnedKey) return
  const address = new URL(location.href)
  const isOurs = address.hash === `#${encodeURI(pinnedKey)}`
  if (!isOurs) formerHash = address.hash === `#${encodeURI(key)}` ? '' : address.hash
  address.hash = key || formerHash
  if (key || isOurs) history.replaceState(history.state, '', address)
  pinnedKey = key
}

/** Shows a hotspot that the address names, with its region if the window has room for both, and calls `pin` with it. */
export function followAddresses(pin: (trigger: Element) => void): void {
  onAddressed((target) => {
    const trigger = target.closest<HTMLElement>('.hotspot-trigger')
    if (trigger?.dataset.hotspot !== target.id) return
    const region = partOf(trigger, 'hotspot-region') ?? trigger
    // The trigger comes last, in case the two are in tabs of one set.
    reveal(region)
    reveal(trigger)
    const show = () => {
      const topOf = (element: Element) => element.getBoundingClientRect().top
      const padding = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0
      const above = Math.max(0, topOf(trigger) - topOf(region.closest('svg') ?? region)) + HEADER
      // The browser scrolls to the address again while the page loads, and heeds this too.
      target.style.scrollMarginTop = `${Math.min(above, innerHeight - FOOT) - padding}px`
      target.scrollIntoView({ behavior: 'instant' })
    }
    show()
    pin(trigger)
    // So does Antora's default UI, which does not.
    addEventListener('load', () => setTimeout(() => isInView(trigger, 0) && !isInView(region, 0.6) && show()))
  })
}
