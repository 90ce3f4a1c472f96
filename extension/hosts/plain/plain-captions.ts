import type { Mark, Rewrites } from '../../base/html/marks'
import { FigureIndex } from '../../features/captions/figure-index'
import { freeIds, giveIds } from '../../features/captions/free-ids'
import { renderCaptions } from '../../features/captions/render/render-captions'
import type { PageCaptions } from '../../model/captions'

/** A lone document knows no other page, so its list of figures has its own. */
export function plainCaptions(captions: PageCaptions | undefined, html: string): Rewrites {
  if (!captions?.lists.length) return new Map<Mark, never>()
  const ids = freeIds(captions.figures, html)
  const index = new FigureIndex<PageCaptions>({
    captionsOf: (own) => own,
    countBefore: () => 0,
    resolve: () => undefined,
    idFor: ({ mark }) => ids.get(mark) ?? '',
  })
  const lists = renderCaptions(captions, { index, getListed: () => index.titledOn(captions), urlOf: () => '' })
  return new Map([...giveIds(ids), ...lists])
}
