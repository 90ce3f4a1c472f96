import { editStyleSheets } from '../../../base/html/edit-style-sheets'
import { keepDirection } from '../../../base/html/keep-direction'
import { Markup } from '../../../base/html/markup'
import { renameIds } from '../../../base/html/rename-ids'
import { allowsEitherScheme, keepLight } from './keep-light'
import { scopeCss } from './scope-css'

/** Who has each ID of a page: the contents of an SVG file, or nothing for the page itself. */
export type IdOwners = Map<string, string>

/**
 * Makes an SVG that stands in the page look as its file does, whatever else is there. `name` is its own on the page.
 * It keeps each ID that no other file has taken, since links may lead to it. Adds those to `owners`.
 */
export function isolateSvg(source: string, name: string, owners: IdOwners): string {
  const svg = new Markup(source)
  const [root] = svg.elements
  if (!root) return source
  const named = svg.elements.filter(({ tag }) => tag.get('id'))
  const ids = named.map(({ tag }) => tag.getText('id') ?? '')
  const contents = source.slice(root.content.start)
  for (const id of ids) if (!owners.has(id)) owners.set(id, contents)
  const taken = new Set(ids.filter((id) => owners.get(id) !== contents))
  if (taken.size > 0) renameIds(svg, (id) => (taken.has(id) ? `${name}-${id}` : id), taken)
  for (const { tag } of svg.named('svg')) tag.removeStyle(allowsEitherScheme)
  keepDirection(svg)
  if (svg.named('style').length === 0) return svg.toString()

  const mark = `[data-svg=${name}]`
  editStyleSheets(svg, (css) => scopeCss(keepLight(css), `${mark},${mark} *`))
  // The copy that a `use` shows has no ancestors, so whatever can be used carries the mark too.
  for (const { tag } of [root, ...(svg.named('use').length > 0 ? named : [])]) tag.set('data-svg', name)
  return svg.toString()
}
