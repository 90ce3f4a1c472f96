import { basename } from 'node:path'
import { count, quote } from '../../base/text/phrases'
import { adoptLabels } from '../adopt/adopt-labels'
import type { Adopting } from '../adopt/adopting'
import { LabelPlan, type NameUse, type Wanted } from '../adopt/label-plan'
import { DOUBTS } from '../adopt/suggest-regions'
import type { Figure, PageReading } from '../content/page-reading'
import type { AdoptOutcome } from './adopt-outcome'
import { withProgress } from './progress'

/** Writes labels for the images that names look at. Resolves to its lines of the summary. */
export async function adoptNames(
  adopting: Adopting,
  readings: readonly PageReading[],
  outcome: AdoptOutcome,
): Promise<string[]> {
  const uses = readings.flatMap((reading) => {
    const taken = outcome.takenNames.get(reading.page) ?? []
    return reading.getNames().flatMap((name) => (taken.includes(name.text) ? [] : { name, reading }))
  })
  for (const { name, reading } of uses) {
    outcome.figures.setLive(reading.figures[name.lights ?? -1])
    for (const position of name.figures) outcome.figures.addReason(reading.figures[position]?.image ?? '', 'elsewhere')
  }
  const plan = new LabelPlan(uses, adopting.cache)
  const { images } = plan
  const all: Wanted[] = []
  let labelled = 0
  for (const [index, image] of images.entries()) {
    const figure = figureOf(image, plan.usesOf(image)[0])
    if (!figure) continue
    const step = { index, total: images.length, name: basename(image), subject: 'names' }
    try {
      const wanted = await withProgress(step, () => adoptLabels(adopting, plan, image))
      const lines = describe(basename(image), wanted)
      if (lines) outcome.say(figure, lines)
      for (const it of wanted) record(image, it, outcome)
      if (wanted.some(({ suggestion }) => 'region' in suggestion)) labelled++
      all.push(...wanted)
    } catch (error) {
      outcome.fail(figure, error)
    }
  }
  return summarize(all, `${adopting.writes ? 'written for' : 'to write for'} ${count(labelled, 'image')}`)
}

function figureOf(image: string, use: NameUse | undefined): Figure | undefined {
  return use?.name.figures.map((position) => use.reading.figures[position]).find((figure) => figure?.image === image)
}

function record(image: string, { suggestion, uses }: Wanted, { figures, pages }: AdoptOutcome): void {
  if ('why' in suggestion) figures.addReason(image, suggestion.why)
  for (const use of 'why' in suggestion ? [] : uses) {
    figures.setLive(figureOf(image, use))
    pages.add(use.reading.page)
  }
}

/** A name that the image does not show is normal, since an image often shows the result of its step. */
function describe(name: string, wanted: readonly Wanted[]): string {
  const suggestions = wanted.map(({ suggestion }) => suggestion)
  const found = suggestions.filter((it) => 'region' in it).map(({ label }) => quote(label))
  const notes = suggestions.flatMap((it) => {
    if ('region' in it)
      return it.isDoubtful ? `\n  ${quote(it.label)} is to review: it has the icon that is marked` : []
    return it.why === 'repeated' || it.why === 'crowded'
      ? `\n  ${quote(it.label)} is left alone: it ${DOUBTS[it.why]}`
      : []
  })
  if (found.length + notes.length === 0) return ''
  return `${name}: ${found.length > 0 ? `${count(found.length, 'label')}: ${found.join(', ')}` : 'no new label'}${notes.join('')}`
}

function summarize(all: readonly Wanted[], done: string): string[] {
  const suggestions = all.map(({ suggestion }) => suggestion)
  const found = suggestions.filter((it) => 'region' in it)
  const doubtful = found.filter(({ isDoubtful }) => isDoubtful).length
  const unread = suggestions.find((it) => 'why' in it && it.why === 'script')
  return [
    ...(unread
      ? [
          `Names such as ${quote(unread.label)} were not looked for: only Latin and Chinese letters are read. Tie them in the editor.`,
        ]
      : []),
    `${count(found.length, 'label')} ${done}${doubtful > 0 ? `, ${doubtful} to review` : ''}`,
  ]
}
