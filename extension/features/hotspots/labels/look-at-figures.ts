import { readFence, type Mark } from '../../../base/html/marks'
import { childElements, findAncestor, type Element, type Markup, type Node } from '../../../base/html/markup'
import type { Span } from '../../../base/text/edits'
import type { ImageUse, Trigger } from '../../../model/page'
import { traitsOf } from '../../../model/trigger-kinds'
import { findNames, type Name } from './find-names'

/** A name, and the figures of its section that it looks at. */
export interface Look {
  name: Name
  /** The last before it and the first after it, if there are such. The one that wins if both have its label is first. */
  figures: ImageUse[]
  /** The figure in its own list item, or right after its paragraph. */
  own?: ImageUse
  /** Its paragraph, term or cell, and the list item around that. */
  paragraph: Element
  step?: Element
}

interface PlacedFigure extends Span {
  image: ImageUse
  section: Element | undefined
}

/** The names of a page that is still fenced, but for those in a trigger or around one. */
export function lookAtFigures(page: Markup, figures: readonly ImageUse[], triggers: readonly Trigger[]): Look[] {
  const fences = fencesOf(page)
  const placed = figures
    .flatMap((image): PlacedFigure | [] => {
      const fenced = fences.get(image.mark)
      return fenced ? { image, start: fenced.start, end: fenced.end, section: sectionOf(fenced.opening) } : []
    })
    .sort((a, b) => a.start - b.start)
  const taken = placeTriggers(page, triggers, fences)
  const texts = page.leaves.filter(({ kind, content }) => kind === 'text' && content.trim())

  return findNames(page).flatMap((name) => {
    if (taken.some(({ start, end }) => start < name.end && name.start < end)) return []
    const section = sectionOf(name.element)
    const inSection = placed.filter((figure) => figure.section === section)
    const before = inSection.findLast(({ start }) => start < name.start)
    const after = inSection.find(({ start }) => start >= name.end)
    const paragraph = paragraphOf(name)
    const step = stepOf(name.element)
    const isInStep = step !== undefined && after !== undefined && after.start < endOfStep(step)
    const isNext = after !== undefined && !texts.some(({ start }) => start >= paragraph.end && start < after.start)
    const own = isInStep || isNext ? after : undefined
    const ranked = (own ? [after, before] : [before, after]).flatMap((figure) => figure?.image ?? [])
    return ranked.length > 0 ? { name, figures: ranked, own: own?.image, paragraph, step } : []
  })
}

/** Where each trigger stands in a page that is still fenced. */
export function placeTriggers(
  page: Markup,
  triggers: readonly Trigger[],
  fences = fencesOf(page),
): (Span & { trigger: Trigger })[] {
  const starts = new Map(page.elements.map((element) => [element.start, element]))
  return triggers.flatMap((trigger) => {
    const fenced = fences.get(trigger.mark)
    // The fence of an item or a row holds only its opening.
    const span = traitsOf(trigger).markup === 'element' ? starts.get(fenced?.opening.end ?? -1) : fenced
    return span ? { trigger, start: span.start, end: span.end } : []
  })
}

/** Of each mark, where it first stands. */
function fencesOf({ leaves }: Markup): Map<Mark, Span & { opening: Node }> {
  const fences = new Map<Mark, Span & { opening: Node; isClosed?: boolean }>()
  for (const leaf of leaves) {
    const { mark, opens } = readFence(leaf) ?? {}
    if (mark === undefined) continue
    const known = fences.get(mark)
    if (opens && !known) fences.set(mark, { start: leaf.start, end: leaf.end, opening: leaf })
    else if (!opens && known && !known.isClosed) Object.assign(known, { end: leaf.end, isClosed: true })
  }
  return fences
}

/** Undefined before the first section. */
function sectionOf(node: Node): Element | undefined {
  return findAncestor(node, ({ name, tag }) => name === 'div' && /\bsect[1-6]\b/.test(tag.get('class') ?? ''))
}

function paragraphOf({ element, form }: Name): Element {
  if (form === 'term' || form === 'cell') return element
  return findAncestor(element, ({ name }) => /^(?:p|dt|td|th|div|li|caption)$/.test(name)) ?? element
}

/** A callout list and a horizontal list are tables, with a row for each item. */
function stepOf(element: Element): Element | undefined {
  const isItem = ({ name, parent }: Element) =>
    /^(?:li|dt|dd)$/.test(name) || (name === 'tr' && parent?.name === 'table' && isListTable(parent))
  return isItem(element) ? element : findAncestor(element, isItem)
}

function isListTable({ parent }: Element): boolean {
  return ['colist', 'hdlist'].some((className) => parent?.tag.hasClass(className))
}

/** A term's item goes on to the end of its description. */
function endOfStep(step: Element): number {
  const siblings = step.name === 'dt' && step.parent ? childElements(step.parent) : []
  return (siblings.find(({ name, start }) => name === 'dd' && start > step.start) ?? step).end
}
