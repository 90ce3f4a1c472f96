import { applyEdits, replacement } from '../text/edits'
import type { StartTag } from './start-tag'
import { findStartTag, startTagsOf } from './tokenize'

/** Applies `edit` to the first start tag, and reads no further. */
export function editFirstTag(html: string, edit: (tag: StartTag) => unknown): string {
  const tag = findStartTag(html)
  if (!tag) return html
  edit(tag)
  return html.slice(0, tag.start) + tag.toString() + html.slice(tag.end)
}

/** Applies `edit` to each start tag, in order. */
export function editTags(html: string, edit: (tag: StartTag) => unknown): string {
  const tags = startTagsOf(html)
  for (const tag of tags) edit(tag)
  const edits = tags.filter(({ isEdited }) => isEdited).map((tag) => replacement(tag, tag.toString()))
  return applyEdits(html, edits)
}
