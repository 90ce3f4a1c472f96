import { childElements, Markup, withoutTags, type Element } from '../../../extension/base/html/markup'
import type { HelperOptions } from '../ui-model'

interface Heading {
  level: number
  id: string
  html: string
}

const KEPT_ELEMENTS = ['code', 'em', 'sub', 'sup']

/** Several partials ask for one page's headings, one after the other. */
let latest: { contents: unknown; headings: Heading[] } | undefined

/** The sections of the page, as deep as `page-toclevels` says. Discrete headings are no sections. */
export default function headings({ data }: HelperOptions): Heading[] {
  const { contents, attributes, role } = data.root.page
  if (/(?:^| )-toc(?: |$)/.test(String(attributes.role ?? role))) return []
  const wanted = Number.parseInt(String(attributes.toclevels), 10)
  const depth = Number.isNaN(wanted) ? 2 : wanted
  if (!latest || latest.contents !== contents) latest = { contents, headings: headingsOf(contents?.toString() ?? '') }
  return latest.headings.filter(({ level, html }) => level <= depth && html.trim())
}

function headingsOf(article: string): Heading[] {
  if (!article.includes('sect')) return []
  return new Markup(article, { skipsDrawings: true })
    .named('h1', 'h2', 'h3', 'h4', 'h5', 'h6')
    .filter(startsSection)
    .map((heading) => ({
      level: levelOf(heading),
      id: heading.tag.get('id') ?? '',
      html: withoutTags(heading, { keeps: ({ name }) => KEPT_ELEMENTS.includes(name), drops: isNumber }),
    }))
}

function startsSection(heading: Element): boolean {
  const { tag, parent } = heading
  if (!tag.get('id')) return false
  if (levelOf(heading) === 0) return tag.hasClass('sect0')
  const isInSection = parent?.tag.classes.some((name) => /^sect[1-5]$/.test(name)) === true
  return isInSection && childElements(parent)[0] === heading
}

function levelOf({ name }: Element): number {
  return Number(name.slice(1)) - 1
}

function isNumber({ tag }: Element): boolean {
  return ['footnote', 'footnoteref', 'hotspot-number'].some((className) => tag.hasClass(className))
}
