import { intersectionOf } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { edgesWithOverflow, type Edges } from './measure-overflow'
import type { ElementHandle } from './playwright-types'

/** As much of an element as `unclippedShare` uses, since Node's types have no DOM. */
interface PageElement {
  assignedSlot: PageElement | null
  parentNode: (PageElement & { host?: PageElement }) | null
  offsetParent?: PageElement | null
  ownerDocument: {
    body: PageElement
    documentElement: PageElement
    defaultView: { getComputedStyle(element: PageElement): Record<string, string | undefined> }
  }
  getBoundingClientRect(): Record<'left' | 'top' | 'right' | 'bottom' | 'width' | 'height', number>
  matches(selector: string): boolean
}

/**
 * The part of an element that no scrolled box or frame around it cuts off, in CSS pixels from the corner of the
 * page's viewport. Undefined if there is none.
 */
export async function measureElement(element: ElementHandle, withOverflow = false): Promise<Box | undefined> {
  const edges = withOverflow ? await element.evaluate(edgesWithOverflow) : undefined
  const [box, share, frame] = await Promise.all([
    element.boundingBox(),
    element.evaluate(unclippedShare, edges),
    element.ownerFrame(),
  ])
  if (!box || !(share.width > 0 && share.height > 0)) return undefined
  const own = {
    x: box.x + box.width * share.x,
    y: box.y + box.height * share.y,
    width: box.width * share.width,
    height: box.height * share.height,
  }
  if (!frame?.parentFrame()) return own
  const frameElement = await frame.frameElement()
  const around = await measureElement(frameElement).finally(() => frameElement.dispose())
  return around && intersectionOf(own, around)
}

/** Runs in the page, so it can use nothing outside itself. Shares hold however a frame is scaled. */
function unclippedShare(element: PageElement, edges: Edges | undefined): Box {
  const { body, documentElement, defaultView } = element.ownerDocument
  const box = element.getBoundingClientRect()
  let { left, top, right, bottom } = edges ?? box
  let inner = element
  while (inner !== documentElement) {
    const { position } = defaultView.getComputedStyle(inner)
    // An element that is out of the flow escapes the boxes between it and the one that it is placed in.
    const isPlaced = position === 'absolute' || position === 'fixed'
    const outer = isPlaced ? inner.offsetParent : (inner.assignedSlot ?? inner.parentNode?.host ?? inner.parentNode)
    if (!outer || inner.matches(':modal, :popover-open')) break
    inner = outer
    const style = defaultView.getComputedStyle(outer)
    const isViewport =
      outer === documentElement ||
      (outer === body && defaultView.getComputedStyle(documentElement).overflow === 'visible')
    if (isViewport || style.display === 'contents' || style.display === 'inline') continue
    const clip = outer.getBoundingClientRect()
    const [borderLeft = 0, borderRight = 0, borderTop = 0, borderBottom = 0] = ['Left', 'Right', 'Top', 'Bottom'].map(
      (side) => Number.parseFloat(style[`border${side}Width`] ?? '0'),
    )
    const containsPaint = /paint|strict|content/.test(style.contain ?? '')
    if (containsPaint || style.overflowX !== 'visible') {
      left = Math.max(left, clip.left + borderLeft)
      right = Math.min(right, clip.right - borderRight)
    }
    if (containsPaint || style.overflowY !== 'visible') {
      top = Math.max(top, clip.top + borderTop)
      bottom = Math.min(bottom, clip.bottom - borderBottom)
    }
  }
  return {
    x: (left - box.left) / box.width,
    y: (top - box.top) / box.height,
    width: (right - left) / box.width,
    height: (bottom - top) / box.height,
  }
}
