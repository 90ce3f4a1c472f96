import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { messageOf } from '../../base/text/message-of'
import { quote } from '../../base/text/phrases'
import { newRegionsFileFor, regionsFilesOf } from '../../regions/file/file-names'
import { inspectRegions } from '../../regions/file/inspect-regions'
import type { PlacedFigure } from '../content/figures-of'
import type { Manual } from '../content/manual'
import { PageEdits } from '../content/page-edits'
import type { Item } from '../content/page-reading'
import { writeTogether } from '../disk/write-together'
import { addSuggestions } from './add-suggestions'
import { findUnknownConditions } from './find-conditions'
import { findExplanation } from './find-explanation'
import { suggestRegions, type Suggestions } from './suggest-regions'

/** Looks for the items' regions, and writes the regions file and the page together. Throws why it cannot. */
export async function adoptFigure(
  manual: Manual,
  figure: PlacedFigure,
  { writes }: { writes: boolean },
): Promise<Suggestions> {
  const [name, lists] = [basename(figure.image), findExplanation(figure)]
  const items = lists.flatMap((list) => list.items)
  const image = readFileSync(figure.image)
  const [regionsPath = newRegionsFileFor(figure.image)] = regionsFilesOf(figure.image)
  const readStored = () => {
    const stored = existsSync(regionsPath) ? readFileSync(regionsPath) : undefined
    const { file, isStale } = stored ? inspectRegions(stored, image, name) : {}
    if (isStale) throw new Error(`${name} has changed since its regions were drawn; run "antora-figures follow" first`)
    if (file && !file.document)
      throw new Error(`the regions file of ${name} has a fault: ${file.faults.at(-1)?.message ?? ''}`)
    return stored
  }
  readStored()
  const suggestions = await suggestRegions(image, items).catch((cause: unknown) =>
    Promise.reject(new Error(`${name} ${messageOf(cause)}`, { cause })),
  )
  if (!suggestions.items.some((it) => 'region' in it)) return suggestions

  // An earlier figure, or the writer, may have changed both files meanwhile.
  const [stored, reading] = [readStored(), manual.read(figure.reading.page)]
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
