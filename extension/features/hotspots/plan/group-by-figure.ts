import { quote } from '../../../base/text/phrases'
import { suggest } from '../../../base/text/suggest'
import type { ReportFault } from '../../../model/fault'
import type { FigureChoice, ImageUse, Trigger } from '../../../model/page'

/** Hands each trigger to its figure. A list that has none is reported once, as its items share a message and place. */
export function groupByFigure(
  triggers: readonly Trigger[],
  figures: readonly ImageUse[],
  report: ReportFault,
): Map<ImageUse, Trigger[]> {
  const groups = new Map(figures.map((figure) => [figure, [] as Trigger[]]))
  const byName = new Map<string, ImageUse[]>()
  for (const figure of figures) {
    for (const name of new Set([figure.id?.normalize(), figure.label?.normalize()])) {
      if (name === undefined) continue
      const namesakes = byName.get(name) ?? []
      namesakes.push(figure)
      byName.set(name, namesakes)
    }
  }
  for (const trigger of triggers) {
    const figure = findFigure(trigger, byName)
    const group = figure && groups.get(figure)
    if (group) group.push(trigger)
    else report(explainMissing(trigger.figure, [...byName.keys()]), trigger.location)
  }
  return groups
}

function findFigure({ figure: choice, mark }: Trigger, byName: ReadonlyMap<string, ImageUse[]>): ImageUse | undefined {
  if (choice.by === 'position') return choice.figure
  // Above an image, Asciidoctor reads what follows the dot in [hover-v1.2] as a role.
  const name = (choice.by === 'id' ? choice.id.replace(/^#/, '') : choice.label).normalize()
  const candidates = byName.get(name) ?? (choice.by === 'label' ? byName.get(name.replace(/\..*/, '')) : undefined)
  // A partial that is included twice repeats its label, and each list goes with its own copy.
  return candidates?.findLast((candidate) => candidate.mark < mark) ?? candidates?.[0]
}

function explainMissing(choice: FigureChoice, names: readonly string[]): string {
  if (choice.by === 'position') {
    return 'no block image comes before this hotspot; put an image:: macro above it, or name one with figure=ID'
  }
  const [what, name, example] =
    choice.by === 'id' ? ['ID', choice.id, `[#${choice.id}]`] : ['label', choice.label, `[${choice.label}]`]
  const fix = suggest(name, names, 'figures') || `; put ${example} on the line above an image:: macro`
  return `no figure on this page has the ${what} ${quote(name)}${fix}`
}
