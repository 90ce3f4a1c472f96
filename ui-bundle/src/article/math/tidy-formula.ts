import { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import { adaptor } from '../../../../extension/base/math/typeset'

/** Makes MathJax's markup fit for a page that is published as it is. */
export function tidyFormula(container: LiteElement): LiteElement {
  for (const element of descendantsOf(container))
    for (const { name } of adaptor.allAttributes(element))
      if (name.startsWith('data-latex')) adaptor.removeAttribute(element, name)
  for (const drawn of adaptor.tags(container, 'mjx-math')) {
    // The keyboard reaches a link, so a screen reader must too.
    for (const link of adaptor.tags(drawn, 'a')) {
      adaptor.setAttribute(link, 'aria-label', adaptor.textContent(link))
      adaptor.removeAttribute(drawn, 'aria-hidden')
    }
    for (const element of descendantsOf(drawn)) {
      moveTextToAttribute(element)
      suitColours(element)
    }
  }
  return container
}

/** The author chose colours for white paper. On a dark page, text is made lighter, and a coloured box stays as on paper. */
function suitColours(element: LiteElement): void {
  const colour = adaptor.getStyle(element, 'color')
  const ground = adaptor.getStyle(element, 'background-color') || adaptor.getStyle(element, 'background')
  const isBox = ground !== '' && ground !== 'transparent'
  const added = [
    ...(isBox
      ? ['color-scheme:light', 'color:#000', ...(element.kind === 'mjx-mstyle' ? ['display:inline-block'] : [])]
      : []),
    ...(colour ? [`color:light-dark(${colour},color-mix(in srgb,${colour} 45%,#fff))`] : []),
  ]
  if (added.length > 0)
    adaptor.setAttribute(
      element,
      'style',
      [String(adaptor.getAttribute(element, 'style')).replace(/;\s*$/, ''), ...added].join(';'),
    )
}

/** The stylesheet paints it from there. A search index or a copied sentence then has the formula once, as MathML. */
function moveTextToAttribute(element: LiteElement): void {
  const text = adaptor.textContent(element)
  if (!text || element.children.some((child) => child instanceof LiteElement)) return
  adaptor.setAttribute(element, 'data-c', text)
  element.children = []
}

function descendantsOf(element: LiteElement): LiteElement[] {
  return element.children.flatMap((child) => (child instanceof LiteElement ? [child, ...descendantsOf(child)] : []))
}
