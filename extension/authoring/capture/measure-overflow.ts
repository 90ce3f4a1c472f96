export type Edges = Record<'left' | 'top' | 'right' | 'bottom', number>

/** As much of an element or a text as `edgesWithOverflow` uses, since Node's types have no DOM. */
interface PageNode {
  nodeName: string
  childNodes: Iterable<PageNode>
  shadowRoot?: { childNodes: Iterable<PageNode> } | null
  getBoundingClientRect?: () => Edges
  ownerDocument: {
    createRange(): { selectNodeContents(node: PageNode): void; getBoundingClientRect(): Edges }
    defaultView: { getComputedStyle(element: PageNode): Record<string, string | undefined> }
  }
}

/**
 * Around an element and all that it lets reach out of it, such as an address that is too long for its cell.
 * It runs in the page, so it can use nothing outside itself.
 */
export function edgesWithOverflow(element: PageNode): Edges {
  /** In ems: how far an italic letter leans out of its place. */
  const lean = 0.2
  const page = element.ownerDocument
  const edgesOfText = (text: PageNode, { fontStyle, fontSize = '0' }: Record<string, string | undefined>): Edges => {
    const range = page.createRange()
    range.selectNodeContents(text)
    const { left, top, right, bottom } = range.getBoundingClientRect()
    const reach = fontStyle === 'normal' ? 0 : lean * Number.parseFloat(fontSize)
    return { left: left - reach, top, right: right + reach, bottom }
  }
  const edgesOf = (node: PageNode, own: Edges): Edges => {
    const style = page.defaultView.getComputedStyle(node)
    const inner = [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].flatMap((child) => {
      if (child.nodeName === '#text') return edgesOfText(child, style)
      return child.getBoundingClientRect ? edgesOf(child, child.getBoundingClientRect()) : []
    })
    // Words for screen readers are often put far to the left of the page.
    const shown = [own, ...inner].filter(({ left, top, right, bottom }) => right > Math.max(left, 0) && bottom > top)
    const letsOut = (overflow?: string) => overflow === 'visible' || /^(?:inline|contents)$/.test(style.display ?? '')
    const across = letsOut(style.overflowX) && shown.length > 0 ? shown : [own]
    const down = letsOut(style.overflowY) && shown.length > 0 ? shown : [own]
    return {
      left: Math.min(...across.map(({ left }) => left)),
      top: Math.min(...down.map(({ top }) => top)),
      right: Math.max(...across.map(({ right }) => right)),
      bottom: Math.max(...down.map(({ bottom }) => bottom)),
    }
  }
  return edgesOf(element, element.getBoundingClientRect?.() ?? { left: 0, top: 0, right: 0, bottom: 0 })
}
