import { create } from '../page/create'

/** The element of a hotspot that has `className`, from any other of its elements. */
export function partOf(source: Element, className: string): Element | undefined {
  return partsOf(source, className)[0]
}

/** A control may have several names. */
export function partsOf(source: Element, className: string): Element[] {
  return [
    ...document.querySelectorAll(
      `.${className}[data-hotspot="${CSS.escape(source.getAttribute('data-hotspot') ?? '')}"]`,
    ),
  ]
}

/** A name alone says no more than its control does. So it comes with its paragraph, its row, or its description. */
function contentOf(trigger: Element): Node[] {
  const holder = (trigger.matches('.is-label') && trigger.closest('p, dt, td, div')) || trigger
  const cell =
    holder.textContent.trim() === trigger.textContent.trim() && holder !== trigger && holder.closest('td, th, dt')
  const nodes = cell ? [cell, cell.nextElementSibling ?? []].flat() : [...holder.childNodes]
  return nodes.map((node) => node.cloneNode(true))
}

/** A copy of what a trigger says, without its number. It answers to none of the page's IDs and keys. */
export function copyOf(trigger: Element): HTMLElement {
  const copy = create('div', {}, ...contentOf(trigger))
  for (const name of copy.querySelectorAll<HTMLElement>('.is-label'))
    name.className = name.dataset.hotspot === trigger.getAttribute('data-hotspot') ? 'hotspot-name' : ''
  for (const extra of copy.querySelectorAll(
    '.hotspot-number, .hotspot-preview, .source-toolbox, button, :scope > [rowspan]',
  ))
    extra.remove()
  // A row with a number of its own has that in its first cell.
  if (trigger.matches('tr[data-number]')) copy.firstElementChild?.remove()
  for (const part of copy.querySelectorAll(':not(svg *)'))
    for (const name of ['id', 'data-hotspot', 'tabindex']) part.removeAttribute(name)
  for (const cell of copy.querySelectorAll(':scope > :is(td, th)'))
    if (!(cell.textContent.trim() || cell.querySelector('img'))) cell.remove()
  return copy
}

/** The same as one line of text, without the blocks that are attached to it. */
export function textOf(trigger: Element): string {
  const copy = copyOf(trigger)
  for (const extra of copy.querySelectorAll(
    'ul, ol, .imageblock, details, .tabs, .listingblock, .conum, .conum + b, style',
  ))
    extra.remove()
  for (const term of copy.querySelectorAll('dt, :scope > :is(td, th):first-child'))
    term.append(term.nextElementSibling ? ':' : '')
  const name = copy.querySelector('.hotspot-name:not(td *, th *, dt *)')
  name?.append('\0')
  const text = copy.textContent.replace(/\s+/g, ' ').replace(/ :/g, ':').trim()
  // Of a name's paragraph, only its own sentence.
  return (text.split(/(?<=[.!?]) (?=\p{Lu})/u).find((it) => it.includes('\0')) ?? text).replace('\0', '')
}

/** The element that shows a frame's image. */
export function mediaOf(frame: Element): HTMLElement | null {
  return frame.querySelector('img, object, svg')
}
