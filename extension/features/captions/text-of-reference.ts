import type { Caption } from '../../model/captions'

/** What Asciidoctor writes for a reference within one page. */
export function textOfReference({ lead, title, reftext }: Caption, style: string | undefined): string {
  if (reftext) return reftext
  if (!lead || !title) return title
  const label = lead.endsWith('. ') ? lead.slice(0, -'. '.length) : lead
  if (style === 'full') return `${label}, &#8220;${title}&#8221;`
  return style === 'short' ? label : title
}
