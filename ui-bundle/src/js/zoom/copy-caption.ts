import { copyOf } from '../hotspots/parts'
import { create } from '../page/create'

/** What a trigger says, inside an element with the classes of its article, so that the UI's own rules style it. */
export function copyCaption(trigger: HTMLElement): Node[] {
  const article = trigger.closest('.doc, article, main')
  const content = create('div', { className: `zoom-content ${article?.className ?? ''}` }, copyOf(trigger))
  const number = trigger.dataset.number ?? trigger.querySelector('.hotspot-number[data-shows=always]')?.textContent
  return number ? [create('span', { className: 'hotspot-number' }, number.trim()), content] : [content]
}

/** Gives the captions' panel the ground and the colour of text that the page has at `figure`. */
export function paintLikePage(panel: HTMLElement, figure: Element): void {
  let ground = 'Canvas'
  const start = figure.closest('.doc, article, main') ?? document.body
  for (let element: Element | null = start; element && ground === 'Canvas'; element = element.parentElement) {
    const { backgroundColor } = getComputedStyle(element)
    if (backgroundColor !== 'rgba(0, 0, 0, 0)') ground = backgroundColor
  }
  Object.assign(panel.style, { background: ground, color: getComputedStyle(start).color })
}
