import { renameIds, STYLE_SHEET } from '../../../base/html/rename-ids'
import { editFirstTag } from '../../../base/html/start-tag'
import { scopeCss } from './scope-css'

const ID = /(?<=\sid\s*=\s*["'])[^"']+/g
const PAGE_ID = /(?<=<(?:h[1-6]|div|table|a|span) id=")[^"]+/g
const EITHER_SCHEME = /(?<![\w-])color-scheme\s*:\s*(?:light\s+dark|dark\s+light)\s*;?/g
const SYSTEM_SCHEME = /\(\s*prefers-color-scheme\s*:\s*(dark|light)\s*\)/g

/** Who has each ID of a page: the contents of an SVG file, or nothing for the page itself. */
export type IdOwners = Map<string, string>

export function idsOfPage(html: string): IdOwners {
  return new Map(html.match(PAGE_ID)?.map((id) => [id, '']))
}

/**
 * Makes an SVG that stands in the page look as its file does, whatever else is there. `name` is its own on the page.
 * It keeps each ID that no other file has taken, since links may lead to it. Adds those to `owners`.
 */
export function isolateSvg(svg: string, name: string, owners: IdOwners): string {
  const [ids, contents] = [svg.match(ID) ?? [], svg.slice(svg.indexOf('>'))]
  for (const id of ids) if (!owners.has(id)) owners.set(id, contents)
  const own = new Set(ids.filter((id) => owners.get(id) !== contents))
  const renamed = own.size > 0 ? renameIds(svg, (id) => (own.has(id) ? `${name}-${id}` : id), own) : svg
  // It lies on the page's ground, which need not be dark when the system is.
  const themed = renamed.replace(/<svg[^<>]*>/g, (tag) => tag.replace(EITHER_SCHEME, ''))
  if (!/<style[\s>]/i.test(svg)) return themed

  const mark = `[data-svg=${name}]`
  const scoped = themed.replace(STYLE_SHEET, (_, start: string, css: string) => {
    const light = css
      .replace(EITHER_SCHEME, '')
      .replace(SYSTEM_SCHEME, (_, scheme) => (scheme === 'dark' ? '(max-width:0)' : '(min-width:0)'))
    return start + scopeCss(light, `${mark},${mark} *`)
  })
  const marked = (tag: string) => editFirstTag(tag, (element) => element.set('data-svg', name))
  // The copy that a `use` shows has no ancestors, so whatever can be used carries the mark too.
  return marked(/<use\s/.test(svg) ? scoped.replace(/<[a-z][^<>]*\sid\s*=[^<>]*>/gi, marked) : scoped)
}
