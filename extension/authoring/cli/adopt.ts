import { statSync } from 'node:fs'
import { relative } from 'node:path'
import { messageOf } from '../../base/text/message-of'
import { openReadingsCache } from '../adopt/adopting'
import { loadAntora } from '../content/load-antora'
import { Manual } from '../content/manual'
import { recordPair } from '../content/record-dark'
import { Scope } from '../content/scope'
import { isPageName } from '../disk/paths'
import { findOcrPeers } from '../vision/ocr/load-models'
import { adoptLists } from './adopt-lists'
import { adoptNames } from './adopt-names'
import { AdoptOutcome } from './adopt-outcome'
import type { Content } from './open-content'
import { commandThatReviews } from './review-command'
import { UsageError } from './usage-error'

/**
 * Ties the lists and the names of pages to what their screenshots show.
 * A figure that it cannot adopt costs one message. Throws at the end if a file could not be written.
 */
export async function adopt(
  { paths, playbook, playbookPath }: Content,
  { writes }: { writes: boolean },
): Promise<void> {
  const stranger = paths.find((path) => !statSync(path).isDirectory() && !isPageName(path))
  if (stranger !== undefined)
    throw new UsageError(`"${stranger}" is not a page or a folder; adopt starts from the words of pages`)
  findOcrPeers()
  loadAntora()
  const manual = new Manual(new Scope(paths, playbook))
  const [adopting, outcome] = [{ manual, cache: openReadingsCache(), writes }, new AdoptOutcome()]
  const readings = manual.readAll((page, error) =>
    console.log(`${relative('.', page)}:1: cannot read it: ${messageOf(error)}`),
  )
  const ofLists = await adoptLists(adopting, readings, outcome)
  // The lists that have got hotspots have taken their names along.
  const readingsNow = manual.readAll(() => undefined)
  const ofNames = await adoptNames(adopting, readingsNow, outcome)
  await adopting.cache.close()
  for (const figure of writes ? readingsNow.flatMap(({ figures }) => figures) : []) {
    try {
      if (figure.image !== undefined && figure.dark !== undefined) recordPair(figure.image, figure.dark)
    } catch (error) {
      outcome.fail(figure, error)
    }
  }

  const ofFigures = outcome.figures.summarize(readingsNow, writes)
  console.log([...ofFigures, ...ofNames, ofLists].join('\n'))
  if (outcome.pages.size > 0)
    console.log(
      writes ? commandThatReviews([...outcome.pages], playbookPath) : 'Nothing was written. Add --write to adopt them.',
    )
  if (outcome.writeError) throw outcome.writeError
}
