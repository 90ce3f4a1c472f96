import { statSync } from 'node:fs'
import { basename, relative } from 'node:path'
import { messageOf } from '../../base/text/message-of'
import { count, quote } from '../../base/text/phrases'
import { adoptFigure } from '../adopt/adopt-figure'
import { findExplanation } from '../adopt/find-explanation'
import type { Suggestions } from '../adopt/suggest-regions'
import { figuresOf, type PlacedFigure } from '../content/figures-of'
import { loadAntora } from '../content/load-antora'
import { Manual } from '../content/manual'
import { Scope } from '../content/scope'
import { isPageName } from '../disk/paths'
import { WriteError } from '../disk/write-together'
import { findOcrPeers } from '../vision/ocr/load-models'
import type { Content } from './open-content'
import { withProgress } from './progress'
import { commandThatReviews } from './review-command'
import { UsageError } from './usage-error'

/**
 * Ties the lists of pages to what their screenshots show.
 * A figure that it cannot adopt costs one message. Throws at the end if a file could not be written.
 */
export async function adopt(
  { paths, playbook, playbookPath }: Content,
  { writes }: { writes: boolean },
): Promise<void> {
  const stranger = paths.find((path) => !statSync(path).isDirectory() && !isPageName(path))
  if (stranger !== undefined)
    throw new UsageError(`"${stranger}" is not a page or a folder; adopt starts from the lists of pages`)
  findOcrPeers()
  loadAntora()
  const manual = new Manual(new Scope(paths, playbook))
  const figures = findFigures(manual)
  const unwritten: WriteError[] = []
  const adopted: { page: string; items: number }[] = []
  for (const [index, figure] of figures.entries()) {
    const place = `${relative('.', figure.file)}:${figure.line}`
    const step = { index, total: figures.length, name: basename(figure.image) }
    try {
      const suggestions = await withProgress(step, () => adoptFigure(manual, figure, { writes }))
      const items = suggestions.items.filter((it) => 'region' in it).length
      console.log(`${place}: ${describe(figure, suggestions, items)}`)
      if (items > 0) adopted.push({ page: figure.reading.page, items })
    } catch (error) {
      console.log(`${place}: ${messageOf(error)}`)
      if (error instanceof WriteError) unwritten.push(error)
    }
  }

  const items = count(
    adopted.reduce((sum, it) => sum + it.items, 0),
    'item',
  )
  const done = `${adopted.length} ${writes ? 'adopted' : 'to adopt'} with ${items}, ${figures.length - adopted.length} left alone`
  console.log(`${count(figures.length, 'figure')} with a list or table and no hotspots: ${done}`)
  if (adopted.length > 0)
    console.log(
      writes
        ? commandThatReviews(
            adopted.map(({ page }) => page),
            playbookPath,
          )
        : 'Nothing was written. Add --write to adopt them.',
    )
  if (unwritten[0]) throw unwritten[0]
}

function findFigures(manual: Manual): PlacedFigure[] {
  const readings = manual.readAll((page, error) =>
    console.log(`${relative('.', page)}:1: cannot read it: ${messageOf(error)}`),
  )
  return figuresOf(readings).filter((figure) => findExplanation(figure).length > 0)
}

function describe(figure: PlacedFigure, { by, items }: Suggestions, found: number): string {
  const name = basename(figure.image)
  const texts = findExplanation(figure).flatMap((list) => list.items.map(({ text }) => text))
  const left = items.flatMap((it, index) =>
    'why' in it ? `\n  ${quote(shortened(texts[index] ?? ''))} is left alone: ${it.why}` : [],
  )
  if (found > 0) return `${name}: ${found} of ${count(items.length, 'item')}, by ${by}${left.join('')}`
  const doubts = new Set(
    items.flatMap((it) => ('why' in it && (by === 'painted numbers' || /once|too many/.test(it.why)) ? it.why : [])),
  )
  return `${name} is left alone: ${[...doubts].join('; ') || 'no painted number or named control is found'}`
}

function shortened(text: string): string {
  return text.replace(/^(.{24}\S*)\s.*/su, '$1…')
}
