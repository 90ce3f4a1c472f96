import { escapeAttribute } from 'entities/escape'
import { stringFor } from '../strings'
import type { UiModel } from '../ui-model'

/** Gives a name to what Asciidoctor leaves without one. */
export function labelControls(html: string, model: UiModel): string {
  const frameTitle = escapeAttribute(stringFor('video', model))
  return labelTabPanels(html)
    .replaceAll('<a class="anchor" href=', '<a class="anchor" aria-hidden="true" tabindex="-1" href=')
    .replace(/(?<=<p>)<input type="checkbox"[^]*?(?=<\/p>)/g, (item) => `<label>${item}</label>`)
    .replace(/<iframe(?![^<>]* title=)/g, () => `<iframe title="${frameTitle}"`)
    .replace(
      /<object (?=[^<>]*>(?:<span class="alt">([^<"]+)|<img [^<>]*?alt="([^"]+)))/g,
      (_, text?: string, alt?: string) => {
        return `<object aria-label="${text ?? alt ?? ''}" `
      },
    )
}

/** In print and without JavaScript every panel shows, so each needs to say which tab it is. */
function labelTabPanels(html: string): string {
  if (!html.includes('class="tabpanel')) return html
  const tabs = html.matchAll(/<li id="([^"]+)" class="tab(?: [^"]*)?">\s*<p>([^]*?)<\/p>/g)
  const labels = new Map(
    Array.from(tabs, ([, id, label = '']) => [id, label.replace(/<[^<>]*>/g, '').replaceAll('"', '&quot;')]),
  )
  return html.replace(/ class="tabpanel[^"]*" aria-labelledby="([^"]+)"/g, (attributes, ids: string) => {
    return `${attributes} data-label="${ids
      .split(' ')
      .map((id) => labels.get(id) ?? '')
      .join(', ')}"`
  })
}
