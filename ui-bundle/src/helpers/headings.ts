import type { HelperOptions } from '../ui-model'

const SECTION =
  /(?:<div class="sect[1-5][^"]*">\s*<h([2-6])|<h1(?=[^>]* class="sect0)) id="([^"]+)"[^>]*>([^]*?)<\/h\d>/g
const KEPT_TAG = /^<\/?(?:code|em|sub|sup)>$/

/** The sections of the page, as deep as `page-toclevels` says. Discrete headings are no sections. */
export default function headings({ data }: HelperOptions): { level: number; id: string; html: string }[] {
  const { contents, attributes, role } = data.root.page
  if (/(?:^| )-toc(?: |$)/.test(String(attributes.role ?? role))) return []
  const wanted = Number.parseInt(String(attributes.toclevels), 10)
  const depth = Number.isNaN(wanted) ? 2 : wanted
  return Array.from(contents?.toString().matchAll(SECTION) ?? [], ([, rank = '1', id = '', title = '']) => ({
    level: Number(rank) - 1,
    id,
    html: title
      .replace(/<sup class="footnote[^]*?<\/sup>|<span class="hotspot-number"[^]*?<\/span>/g, '')
      .replace(/<[^<>]*>/g, (tag) => (KEPT_TAG.test(tag) ? tag : '')),
  })).filter(({ level, html }) => level <= depth && html.trim())
}
