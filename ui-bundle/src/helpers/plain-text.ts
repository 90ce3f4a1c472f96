import { Markup, textOf } from '../../../extension/base/html/markup'

/** The text of some HTML, for a place where Handlebars escapes it. */
export default function plainText(html: string | undefined): string {
  return html && /[<&]/.test(html) ? textOf(new Markup(html)) : (html ?? '')
}
