import { create } from '../page/create'
import { findRoom } from './find-room'
import { partOf, partsOf, textOf } from './parts'
import { createPreview } from './preview'

const MAX_CAPTION_LENGTH = 240

let shown: { source: Element; element: HTMLElement } | undefined

export const shownStandIn = (): Element | undefined => shown?.element

/** Shows by `source` what it lights up, if that is off screen: the region's preview, or the item's text. */
export function showStandIn(source: Element | undefined): void {
  // It must not hide from the probes below what lies under it.
  if (shown) shown.element.inert = true
  const region = source && partOf(source, 'hotspot-region')
  const isTrigger = source?.matches('.hotspot-trigger')
  const triggers = source ? partsOf(source, 'hotspot-trigger') : []
  const trigger = isTrigger ? source : (triggers.find((other) => isInView(other, 0.6)) ?? triggers[0])
  const [near, far] = isTrigger ? [trigger, region] : [region, trigger]
  const isNeeded = near && far && isInView(near, 0) && !isInView(far, 0.6)
  if (shown && (!isNeeded || shown.source !== near)) {
    shown.element.remove()
    shown = undefined
  }
  if (!isNeeded) return
  const element = shown?.element ?? (isTrigger ? createPreview(far) : createCaption(far))
  if (!element) return
  // A screen reader has the item's text already.
  element.ariaHidden = 'true'
  element.inert = true
  // A phone has no empty ground, so there the text makes room for a preview.
  const holder = isTrigger && matchMedia('(hover: none) and (width < 48em)').matches && holderOf(near)
  if (!shown) (holder || document.body).append(element)
  shown = { source: near, element }
  const { x, y } = findRoom(element, near)
  element.style.cssText += holder ? 'position:relative;z-index:0;margin:.7em 2px' : `left:${x}px;top:${y}px`
  element.inert = false
}

function holderOf(trigger: Element): Element | null {
  return trigger.matches('tr') ? trigger.lastElementChild : trigger.closest('li, p, td, div')
}

function createCaption(trigger: Element): HTMLElement {
  const text = textOf(trigger)
  const cut = text.length > MAX_CAPTION_LENGTH ? `${text.slice(0, MAX_CAPTION_LENGTH)}…` : text
  return create('div', { className: 'hotspot-caption', hidden: !text }, cut)
}

/** Whether `share` of an element is in the window, and not under a sticky header or in a closed collapsible. */
export function isInView(element: Element, share: number): boolean {
  const box = element.getClientRects()[0]
  if (!box) return false
  const [top, bottom] = [Math.max(box.top, 0), Math.min(box.bottom, innerHeight)]
  if (bottom - top < share * Math.min(box.height, innerHeight / 2)) return false
  if (share === 0) return true
  const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2
  return (element.closest('.hotspot-frame') ?? element).contains(document.elementFromPoint(x, (top + bottom) / 2))
}
