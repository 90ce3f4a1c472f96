import { renameFragment, renameIdsInSheet, renameIdsInUrls } from '../css/rename-ids-in-css'
import { editStyleSheets } from './edit-style-sheets'
import type { Markup } from './markup'
import type { StartTag } from './start-tag'

type Rename = (id: string) => string

const HOLDS_IDS = /^(?:for|headers|aria-(?:labelledby|describedby|details|controls|owns|flowto))$/
/** The last four are the values of an animation. */
const HOLDS_CSS = /^(?:style|fill|stroke|filter|mask|clip-path|cursor|marker(?:-\w+)?|values|from|to|by)$/
/** What an animation waits for, as in `fade.end+1s`. */
const TIMED_ID = /[^\s;.]+(?=\.[a-z])/g

/**
 * Renames the IDs of an SVG, and what refers to them. A link stays as it is, unless it leads to one of `links`.
 * It edits `svg`.
 */
export function renameIds(svg: Markup, rename: Rename, links: ReadonlySet<string> = new Set()): void {
  const renameLinked: Rename = (id) => (links.has(id) ? rename(id) : id)
  const renamed = (tag: StartTag, name: string, value: string) => {
    if (name === 'id') return rename(value)
    if (HOLDS_IDS.test(name)) return value.replace(/\S+/g, (id) => rename(id))
    if (name === 'begin' || name === 'end') return value.replace(TIMED_ID, (id) => rename(id))
    if (name === 'href' || name.endsWith(':href'))
      return renameFragment(value, tag.name === 'a' ? renameLinked : rename)
    return HOLDS_CSS.test(name) ? renameIdsInUrls(value, rename) : value
  }
  for (const { tag } of svg.elements)
    for (const name of tag.attributeNames) tag.setText(name, renamed(tag, name, tag.getText(name) ?? ''))
  editStyleSheets(svg, (css) => renameIdsInSheet(css, rename))
}
