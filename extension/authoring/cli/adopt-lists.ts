import { basename } from 'node:path'
import { count, quote } from '../../base/text/phrases'
import { adoptList } from '../adopt/adopt-list'
import type { Adopting } from '../adopt/adopting'
import { findExplanation } from '../adopt/find-explanation'
import type { Suggestions } from '../adopt/suggest-regions'
import { figuresOf } from '../content/figures-of'
import type { Item, PageReading } from '../content/page-reading'
import type { AdoptOutcome } from './adopt-outcome'
import { withProgress } from './progress'

/** Gives hotspots to the lists and tables that explain a figure. Resolves to its line of the summary. */
export async function adoptLists(
  adopting: Adopting,
  readings: readonly PageReading[],
  outcome: AdoptOutcome,
): Promise<string> {
  const figures = figuresOf(readings).filter((figure) => findExplanation(figure).length > 0)
  let [adopted, tiedItems] = [0, 0]
  for (const [index, figure] of figures.entries()) {
    const [name, { page }] = [basename(figure.image), figure.reading]
    const items = findExplanation(figure).flatMap((list) => list.items)
    const step = { index, total: figures.length, name, subject: 'lists' }
    try {
      const suggestions = await withProgress(step, () => adoptList(adopting, figure))
      const tied = items.filter((_, at) => suggestions?.items[at] && 'region' in suggestions.items[at])
      if (suggestions) outcome.say(figure, describe(name, items, suggestions, tied.length))
      if (tied.length === 0) continue
      adopted++
      tiedItems += tied.length
      outcome.pages.add(page)
      outcome.figures.setLive(figure)
      if (!adopting.writes)
        outcome.takenNames.set(page, [
          ...(outcome.takenNames.get(page) ?? []),
          ...tied.flatMap(({ controls }) => controls),
        ])
    } catch (error) {
      outcome.fail(figure, error)
    }
  }
  const done = `${adopted} ${adopting.writes ? 'adopted' : 'to adopt'} with ${count(tiedItems, 'item')}`
  return `${count(figures.length, 'figure')} with a list or table and no hotspots: ${done}, ${figures.length - adopted} left alone`
}

function describe(name: string, items: readonly Item[], suggestions: Suggestions, found: number): string {
  const { by, items: all } = suggestions
  const left = all.flatMap((it, index) =>
    'why' in it ? `\n  ${quote(shortened(items[index]?.text ?? ''))} is left alone: ${it.why}` : [],
  )
  if (found > 0) return `${name}: ${found} of ${count(all.length, 'item')}, by ${by}${left.join('')}`
  const doubts = new Set(
    all.flatMap((it) => ('why' in it && (by !== 'named controls' || /once|too many/.test(it.why)) ? it.why : [])),
  )
  return `${name} is left alone: ${[...doubts].join('; ') || 'no painted number or named control is found'}`
}

function shortened(text: string): string {
  return text.replace(/^(.{24}\S*)\s.*/su, '$1…')
}
