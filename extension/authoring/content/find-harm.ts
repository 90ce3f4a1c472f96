import { Markup } from '../../base/html/markup'
import { rewriteMarks } from '../../base/html/marks'
import type { Block, PageReading } from './page-reading'
import { ITEM_START } from './regions-line'

/**
 * What an edit does to a page beyond giving regions of `image` to `edited` blocks, in words that follow the page's name.
 * Undefined if the page means the same otherwise.
 */
export function findHarm(
  before: PageReading,
  after: PageReading,
  image: string,
  edited: readonly Block[],
): string | undefined {
  if (before.blocks.length !== after.blocks.length || withoutHotspots(before.html) !== withoutHotspots(after.html))
    return 'would show other text'
  if (after.faultCount > before.faultCount) return 'would get a warning, since it lacks the image or has other items'
  const isHarmed = (now: Block, index: number) => {
    const former = before.blocks[index]
    if (!former || slotsOf(former) === slotsOf(now)) return former?.figure !== now.figure
    if (now.figure === undefined) return false
    return after.figures[now.figure]?.image !== image || !edited.some((block) => textsOf(block) === textsOf(now))
  }
  return after.blocks.some(isHarmed) ? 'would light the wrong image or the wrong items' : undefined
}

export function slotsOf({ items }: Block): string {
  return JSON.stringify(items.map(({ slot }) => slot))
}

/** As they are typed, since an attribute in an item may have another value on each page. */
function textsOf({ items }: Block): string {
  return JSON.stringify(
    items.map(({ numbering }) => numbering?.list.items[numbering.index]?.text.replace(ITEM_START, '')),
  )
}

/** Regions add fences to a page, and an element around each term and its description. */
function withoutHotspots(html: string): string {
  const page = new Markup(rewriteMarks(html, []))
  for (const group of page.named('div').filter(({ tag }) => tag.hasClass('hotspot-group'))) {
    page.replace(group.tag, '')
    page.replace({ start: group.content.end, end: group.end }, '')
  }
  return page.toString().replace(/\n+/g, '\n')
}
