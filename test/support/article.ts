import { Markup } from '../../extension/base/html/markup'

/** What one step of the theme's `enhance` makes of some HTML. */
export function afterStep(step, html) {
  const article = new Markup(html)
  step(article)
  return article.toString()
}
