import { Markup, textOf } from './markup'

/** Each style sheet of an SVG, as plain CSS. */
export function styleSheetsOf(svg: Markup): string[] {
  return svg.named('style').map(({ content }) => textOf(new Markup(svg.slice(content))))
}

/** Passes each style sheet of an SVG through `change`, as plain CSS: without its entities and CDATA brackets. */
export function editStyleSheets(svg: Markup, change: (css: string) => string): void {
  for (const { content } of svg.named('style')) {
    svg.rewrite(content, (typed) => {
      const css = textOf(new Markup(typed))
      const changed = change(css)
      return changed === css ? typed : changed.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    })
  }
}
