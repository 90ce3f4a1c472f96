import { childElements, textOf, type Element, type Markup } from '../../../extension/base/html/markup'
import { stringFor } from '../strings'
import type { UiModel } from '../ui-model'

/** Gives a name to what Asciidoctor leaves without one. */
export function labelControls(article: Markup, model: UiModel): void {
  for (const element of article.named('a', 'input', 'iframe', 'object')) {
    const { name, tag } = element
    if (name === 'a' && tag.get('class') === 'anchor') tag.set('aria-hidden', 'true').set('tabindex', -1)
    else if (name === 'input') labelCheckbox(element, article)
    else if (name === 'iframe' && tag.get('title') === undefined) tag.setText('title', stringFor('video', model))
    else if (name === 'object' && tag.get('aria-label') === undefined) labelObject(element)
  }
  labelTabPanels(article)
}

function labelCheckbox(input: Element, article: Markup): void {
  const { parent } = input
  if (input.tag.get('type') === 'checkbox' && parent?.name === 'p' && parent.children[0] === input)
    article.rewrite(parent.content, (item) => `<label>${item}</label>`)
}

/** Its fallback says what it shows. */
function labelObject(object: Element): void {
  const [fallback] = childElements(object)
  const label = fallback?.tag.hasClass('alt') ? textOf(fallback) : fallback?.tag.getText('alt')
  if (label) object.tag.setText('aria-label', label)
}

/** In print and without JavaScript every panel shows, so each needs to say which tab it is. */
function labelTabPanels(article: Markup): void {
  if (!article.source.includes('tabpanel')) return
  const tabs = article.named('li').filter(({ tag }) => tag.hasClass('tab'))
  const labels = new Map(tabs.map((tab) => [tab.tag.get('id'), textOf(tab).trim()]))
  for (const { tag } of article.elements) {
    const ids = tag.hasClass('tabpanel') ? tag.get('aria-labelledby')?.split(' ') : undefined
    if (ids) tag.setText('data-label', ids.map((id) => labels.get(id) ?? '').join(', '))
  }
}
