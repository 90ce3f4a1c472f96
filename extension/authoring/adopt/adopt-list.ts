import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { quote } from '../../base/text/phrases'
import type { PlacedFigure } from '../content/figures-of'
import { PageEdits } from '../content/page-edits'
import type { Item } from '../content/page-reading'
import { writeTogether } from '../disk/write-together'
import { addSuggestions } from './add-suggestions'
import { findUnknownConditions } from './find-conditions'
import { findExplanation } from './find-explanation'
import { isLegend } from './is-legend'
import type { Adopting } from './adopting'
import { readImage } from './read-image'
import { readStored } from './read-stored'
import { suggestByControls, suggestByNumbers, type Suggestions } from './suggest-regions'

/**
 * Ties a list to the numbers that are painted on its image, or a legend to its controls. It writes the regions file and
 * the page together, and throws why it cannot. Undefined for any other list, whose names get labels instead.
 */
export async function adoptList(
  { manual, cache, writes }: Adopting,
  figure: PlacedFigure,
): Promise<Suggestions | undefined> {
  const [name, lists] = [basename(figure.image), findExplanation(figure)]
  const items = lists.flatMap((list) => list.items)
  const image = readFileSync(figure.image)
  readStored(figure.image, image)
  const suggestions = await readImage(
    { name, contents: image, cache },
    async (reader) =>
      (await suggestByNumbers(reader, items)) ?? (isLegend(items) ? suggestByControls(reader, items) : undefined),
  )
  if (!suggestions?.items.some((it) => 'region' in it)) return suggestions

  // An earlier figure, or the writer, may have changed both files meanwhile.
  const { path: regionsPath, stored } = readStored(figure.image, image)
  const reading = manual.read(figure.reading.page)
  const itemsNow = lists.flatMap(({ block }) => reading.blocks[block]?.items ?? [])
  const textOf = (some: readonly Item[]) => JSON.stringify(some.map(({ text, slot }) => [text, slot]))
  if (reading.figures[figure.position]?.image !== figure.image || textOf(itemsNow) !== textOf(items))
    throw new Error(`the list for ${name} has changed meanwhile, or has got its regions through another page`)
  const [condition] = findUnknownConditions(
    manual,
    reading,
    lists.flatMap(({ block }) => reading.blocks[block] ?? []),
  )
  if (condition !== undefined)
    throw new Error(`${name} is left alone: its items depend on the attribute ${quote(condition)}; pass --playbook`)
  const { contents, slots } = addSuggestions({ image, stored }, items, suggestions)
  const files = new Map(contents === stored ? [] : [[regionsPath, contents]])
  const edits = new PageEdits(manual, figure.image, files)
  edits.add(
    reading,
    lists.map((list) => ({ block: list.block, figure: figure.position, slots: slots.splice(0, list.items.length) })),
  )
  const drafts = edits.finish()
  if (writes) writeTogether(drafts)
  return suggestions
}
