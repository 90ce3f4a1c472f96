import type { Markup } from '../../../extension/base/html/markup'

/** Puts each table in an element that can scroll. A floated one is left out, as the wrapper would end its float. */
export function wrapTables(article: Markup): void {
  for (const table of article.named('table')) {
    const { tag } = table
    if (tag.hasClass('tableblock') && !tag.hasClass('left') && !tag.hasClass('right'))
      article.rewrite(table, (html) => `<div class="table-scroll">${html}</div>`)
  }
}
