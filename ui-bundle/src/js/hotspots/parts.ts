/** The element of a hotspot that has `className`, from any other of its elements. */
export function partOf(source: Element, className: string): Element | null {
  return document.querySelector(
    `.${className}[data-hotspot="${CSS.escape(source.getAttribute('data-hotspot') ?? '')}"]`,
  )
}

/** What a trigger says, without its number or the blocks that are attached to it. */
export function textOf(trigger: Element): string {
  const copy = trigger.cloneNode(true) as Element
  for (const extra of copy.querySelectorAll(
    '.hotspot-number, .conum, .conum + b, ul, ol, .imageblock, details, .tabs, .listingblock, button, annotation, .katex-html, style',
  ))
    extra.remove()
  for (const term of copy.querySelectorAll('dt, .hdlist1')) term.append(term.nextElementSibling ? ':' : '')
  return copy.textContent.replace(/\s+/g, ' ').replace(/ :/g, ':').trim()
}
