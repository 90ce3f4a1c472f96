/** The element of a hotspot that has `className`, from any other of its elements. */
export function partOf(source: Element, className: string): Element | null {
  return document.querySelector(
    `.${className}[data-hotspot="${CSS.escape(source.getAttribute('data-hotspot') ?? '')}"]`,
  )
}

/** What a trigger says, without its number or its nested lists. */
export function textOf(trigger: Element): string {
  const copy = trigger.cloneNode(true) as Element
  for (const extra of copy.querySelectorAll('.hotspot-number, .conum, .conum + b, ul, ol, .katex-mathml, style'))
    extra.remove()
  for (const term of copy.querySelectorAll('dt, .hdlist1')) term.append(term.nextElementSibling ? ':' : '')
  return copy.textContent.replace(/\s+/g, ' ').replace(/ :/g, ':').trim()
}
