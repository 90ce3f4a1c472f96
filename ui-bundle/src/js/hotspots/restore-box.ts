const WIDTHS = ['width', 'min-width', 'max-width']
const MARGINS = ['margin-left', 'margin-right']
const SIDES = ['padding-left', 'padding-right', 'border-left-width', 'border-right-width']
const OTHERS = 'margin-top margin-bottom height max-height padding border border-radius box-sizing object-fit'.split(
  ' ',
)
const UNSTYLED = /^(?:0px(?: none.*)?|none|content-box|fill|inline|)$/

/**
 * Gives an image in a frame what the UI gives one outside, and returns the way back.
 * Most rules reach it through the stand-in for its parent. Left are those that name more parents, and those that go by
 * the width of the column, which the frame takes on.
 */
export function restoreBox(frame: HTMLElement, media: HTMLElement): () => void {
  const [outside, inside] = [styleBeside(frame, media), styleBeside(media, media)]
  const undoings: (() => void)[] = []
  const set = ({ style }: HTMLElement, name: string, value: string) => {
    const former = style.getPropertyValue(name)
    undoings.unshift(() => style.setProperty(name, former))
    style.setProperty(name, value)
  }
  const isBlock = outside.get('display') === 'block'
  if (isBlock) set(frame, 'display', 'block')
  if (isBlock && !frame.style.width) set(frame, 'width', 'fit-content')
  const sides = outside.get('box-sizing') === 'border-box' ? '0px' : SIDES.map((name) => outside.get(name)).join(' + ')
  for (const [name, value] of outside) {
    if (media.style.getPropertyValue(name) || UNSTYLED.test(value)) continue
    if (WIDTHS.includes(name) && value.includes('%') && name + value !== 'max-width100%') {
      set(frame, name, `calc(min(${value}, 100% - var(--hotspot-sides, 0px)) + ${sides})`)
      set(media, name, `calc(100% - (${sides}))`)
    } else if (MARGINS.includes(name) && value === 'auto' && isBlock) set(frame, name, value)
    else if (value !== inside.get(name)) set(media, name, value)
  }
  return () => {
    for (const undo of undoings) undo()
  }
}

/** What the style sheets make of an empty copy of `media` that stands beside `neighbour`. */
function styleBeside(neighbour: Element, media: HTMLElement): Map<string, string> {
  const copy = document.createElementNS(media.namespaceURI, media.localName) as HTMLElement
  for (const { name, value } of media.attributes)
    if (!/^(?:src|srcset|data|style)$/.test(name)) copy.setAttribute(name, value)
  neighbour.before(copy)
  const style = getComputedStyle(copy)
  const values = new Map([['display', style.display]])
  // What has no box reports its lengths as they were written.
  copy.style.setProperty('display', 'none', 'important')
  for (const name of [...WIDTHS, ...MARGINS, ...OTHERS, ...SIDES]) values.set(name, style.getPropertyValue(name))
  copy.remove()
  return values
}
