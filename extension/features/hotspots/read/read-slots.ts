import { attributeOf } from '../../../base/asciidoctor/attributes'
import type { AsciiDocNode } from '../../../base/asciidoctor/types'
import { undoSubstitutions } from '../../../base/asciidoctor/undo-substitutions'
import { count, quote } from '../../../base/text/phrases'
import type { FigureChoice, ImageUse } from '../../../model/page'
import { LABEL_ATTRIBUTE, type PageReader } from '../../../model/page-reader'
import { traitsOf, type TriggerKind } from '../../../model/trigger-kinds'
import { splitSlots } from '../../../regions/grammar/split-regions'

// What the attribute line of a list or a table says.

export function chooseFigure(block: AsciiDocNode, nearest: ImageUse | undefined): FigureChoice {
  const id = attributeOf(block, 'figure')
  if (id !== undefined) return { by: 'id', id }
  const label = attributeOf(block, LABEL_ATTRIBUTE)
  return label === undefined ? { by: 'position', figure: nearest } : { by: 'label', label }
}

/** The region for each of `length` items or rows. An empty one is skipped. */
export function readSlots(block: AsciiDocNode, kind: TriggerKind, length: number, page: PageReader): string[] {
  const regions = undoSubstitutions(attributeOf(block, 'hotspots') ?? '')
  const slots = splitSlots(regions)
  while (slots.length > length && slots.at(-1) === '') slots.pop()
  if (slots.length !== length) {
    const traits = traitsOf({ kind })
    const one = `${/^[aeiou]/.test(traits.noun) ? 'an' : 'a'} ${traits.noun}`
    // A table also has rows in its head and foot, which take no region.
    const counted = count(length, traits.block?.isDelimited ? `body ${traits.noun}` : traits.noun)
    const fix =
      slots.length < length
        ? `add an empty slot (";") for ${one} without one`
        : `remove ${quote(slots.slice(length).join('; '))}, or add ${one}`
    page.report(
      `the ${traits.block?.noun ?? 'block'} has ${counted} but ${count(slots.length, 'region')} in ${quote(regions)}; ${fix}`,
      page.locate(block),
    )
  }
  return slots
}
