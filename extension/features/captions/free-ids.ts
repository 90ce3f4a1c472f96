import { editFirstTag } from '../../base/html/edit-tags'
import { idsOfPage } from '../../base/html/ids-of-page'
import type { Mark, Rewrites } from '../../base/html/marks'
import type { CaptionedFigure } from '../../model/captions'

/** An ID for each titled figure that has none. It goes by the figure's place on its page, so no other page changes it. */
export function freeIds(figures: readonly CaptionedFigure[], html: string): Map<Mark, string> {
  const taken = new Set(html.includes('figure-') ? idsOfPage(html) : [])
  const ids = new Map<Mark, string>()
  for (const [index, { id, mark }] of figures.filter(({ title }) => title).entries()) {
    if (id !== undefined) continue
    let free = `figure-${index + 1}`
    for (let suffix = 2; taken.has(free); suffix++) free = `figure-${index + 1}-${suffix}`
    ids.set(mark, free)
  }
  return ids
}

export function giveIds(ids: ReadonlyMap<Mark, string>): Rewrites {
  return new Map(Array.from(ids, ([mark, id]) => [mark, (html) => editFirstTag(html, (tag) => tag.set('id', id))]))
}
