import { quote } from '../../../base/text/phrases'
import { suggest } from '../../../base/text/suggest'
import type { ReportFault } from '../../../model/fault'
import type { FindImage } from '../../../model/image'
import type { FigureChoice, ImageUse, PageDescription, Trigger } from '../../../model/page'

/**
 * Hands each trigger to its figure. A list that has none is reported once, as its items share a message and place.
 * Block images come first in the result, so that their positions, which are in addresses, do not depend on inline ones.
 */
export function groupByFigure(
  { images, triggers }: Pick<PageDescription, 'images' | 'triggers'>,
  findImage: FindImage,
  report: ReportFault,
  typedTargetOf = ({ target }: ImageUse) => target,
): Map<ImageUse, Trigger[]> {
  const groups = new Map(images.filter(({ isBlock }) => isBlock).map((figure) => [figure, [] as Trigger[]]))
  const figures = images.filter(({ isBlock, isAlone }) => isBlock || isAlone)
  const byName = new Map<string, ImageUse[]>()
  for (const figure of figures) {
    for (const name of new Set([figure.id?.normalize(), figure.label?.normalize()])) {
      if (name === undefined) continue
      const namesakes = byName.get(name) ?? []
      namesakes.push(figure)
      byName.set(name, namesakes)
    }
  }
  const named = new Map(
    triggers.map((trigger) => [trigger, findByName(trigger, byName) ?? findByTarget(trigger, figures, typedTargetOf)]),
  )
  const chosen = new Set(named.values())
  const hasRegionsFile = (image: ImageUse) => {
    const source = findImage(image.target, image)
    return source.kind === 'file' && source.getNamedShapes?.() !== undefined
  }
  const isFigure = (image: ImageUse) => image.isBlock || chosen.has(image) || hasRegionsFile(image)
  /** A lone inline image may be a logo or an icon, so it yields to any image before it that is surely a figure. */
  const nearest = (image: ImageUse | undefined) => {
    if (!image || image.isBlock) return image && groups.has(image) ? image : undefined
    const position = figures.indexOf(image)
    return figures.slice(0, position + 1).findLast(isFigure) ?? figures[position]
  }

  for (const trigger of triggers) {
    const figure = trigger.figure.by === 'position' ? nearest(trigger.figure.figure) : named.get(trigger)
    const passed = trigger.figure.by === 'position' ? trigger.figure.figure : figure
    if (figure && passed && passed !== figure) report(explainPassed(passed), passed.location, 'info')
    if (!figure) report(explainMissing(trigger.figure, [...byName.keys()]), trigger.location)
    else if (groups.has(figure)) groups.get(figure)?.push(trigger)
    else groups.set(figure, [trigger])
  }
  return groups
}

function findByName({ figure: choice, mark }: Trigger, byName: ReadonlyMap<string, ImageUse[]>): ImageUse | undefined {
  if (choice.by === 'position') return undefined
  // Above an image, Asciidoctor reads what follows the dot in [hover-v1.2] as a role.
  const name = (choice.by === 'id' ? choice.id.replace(/^#/, '') : choice.label).normalize()
  const candidates = byName.get(name) ?? (choice.by === 'label' ? byName.get(name.replace(/\..*/, '')) : undefined)
  // A partial that is included twice repeats its label, and each list goes with its own copy.
  return candidates?.findLast((candidate) => candidate.mark < mark) ?? candidates?.[0]
}

/** An image needs no ID to be named. Of several showings, it is the nearest. */
function findByTarget(
  { figure: choice, mark }: Trigger,
  figures: readonly ImageUse[],
  targetOf: (image: ImageUse) => string,
): ImageUse | undefined {
  const showings = figures.filter(
    (image) => choice.by === 'id' && targetOf(image).normalize() === choice.id.normalize(),
  )
  return showings.sort((a, b) => Math.abs(a.mark - mark) - Math.abs(b.mark - mark))[0]
}

function explainMissing(choice: FigureChoice, names: readonly string[]): string {
  if (choice.by === 'position') {
    return 'no block image comes before this hotspot; put an image:: macro above it, or an image: in a paragraph of its own, or name one with figure=ID'
  }
  const [what, name, example] =
    choice.by === 'id' ? ['ID', choice.id, `[#${choice.id}]`] : ['label', choice.label, `[${choice.label}]`]
  const fix = suggest(name, names, 'figures') || `; put ${example} on the line above an image:: macro`
  return `no figure on this page has the ${what} ${quote(name)}${fix}`
}

function explainPassed({ target }: ImageUse): string {
  return `hotspots after the inline image ${target} go to a figure before it; if they are for that image, write image:: or name it with figure=ID`
}
