import { attributeOf } from '../../../base/asciidoctor/attributes'
import { itemsOf, sourceOf, wrapText } from '../../../base/asciidoctor/opal/nodes'
import type { AsciiDocNode, List } from '../../../base/asciidoctor/types'
import { quote } from '../../../base/text/phrases'
import type { ItemSource, Trigger, TriggerList } from '../../../model/page'
import type { PageReader } from '../../../model/page-reader'
import { fenceItems, ITEM_START } from './fence-items'
import { listNumbers } from './list-numbers'
import { chooseFigure, readSlots } from './read-slots'

/** Takes the empty macros off the front of an item's converted text. */
export type TakeLeadingMacros = (html: string) => { triggers: Trigger[]; html: string }

/** Converts a list, and makes triggers of the items that `hotspots=` or a leading macro gives a region. */
export function readList(node: List, convert: () => string, page: PageReader, takeMacros: TakeLeadingMacros): string {
  const items = itemsOf(node)
  const hasRegions = attributeOf(node, 'hotspots') !== undefined
  const diagram = node.getNodeName() === 'colist' ? page.unexplained : undefined
  if (diagram) page.unexplained = undefined
  const mayHaveMacros = () => items.flat().some((text) => /hotspot:|^\{/.test(sourceOf(text)))
  if (!(hasRegions || diagram || mayHaveMacros())) return convert()

  const list = triggerListOf(node, items)
  if (node.getNodeName() === 'colist') page.description.calloutLists.push(list)
  if (!page.settings.hotspots.enabled) return convert()

  const location = page.locate(node)
  const figure = chooseFigure(node, (hasRegions ? undefined : diagram?.figure) ?? page.latestFigure)
  const calloutSlot = (index: number) => (diagram?.callouts.includes(index + 1) ? `<${index + 1}>` : '')
  const slots = hasRegions ? readSlots(node, 'item', items.length, page) : items.map((_, index) => calloutSlot(index))
  const triggers = items.map((_, index): Trigger | undefined => {
    const region = slots[index]
    return region ? { kind: 'item', mark: page.newMark(), region, figure, item: { list, index }, location } : undefined
  })
  for (const trigger of triggers) if (trigger) page.description.triggers.push(trigger)

  const adopt = (macro: Trigger, index: number) => {
    if (triggers[index]) {
      const fix = 'give it one, and join parts with "+"'
      page.report(`item ${index + 1} has a second region, ${quote(macro.region)}; ${fix}`, macro.location)
      return
    }
    macro.kind = 'ledItem'
    macro.item = { list, index }
    if (macro.figure.by === 'position' && figure.by !== 'position') macro.figure = figure
    triggers[index] = macro
  }
  const unwrappers = items.flatMap((texts, index) =>
    texts.map((text, textIndex) =>
      wrapText(text, (converted) => {
        const taken = takeMacros(converted)
        for (const macro of taken.triggers) adopt(macro, index)
        return textIndex === 0 ? ITEM_START + taken.html : taken.html
      }),
    ),
  )
  const html = convert()
  for (const unwrap of unwrappers) unwrap()
  return fenceItems(
    html,
    triggers.map((trigger) => trigger?.mark),
  )
}

export function triggerListOf(list: List, items: readonly AsciiDocNode[][]): TriggerList {
  return { numbers: numbersOf(list, items.length), items: items.map(([first]) => itemSource(first)) }
}

function itemSource(item: AsciiDocNode | undefined): ItemSource {
  const [text = ''] = item ? sourceOf(item).split('\n', 1) : []
  return { form: 'text', text }
}

function numbersOf(list: List, length: number): string[] | undefined {
  const style = list.getStyle()
  if (list.getNodeName() === 'colist' || style === 'qanda') return listNumbers({ style: 'arabic', length })
  if (list.getNodeName() !== 'olist') return undefined
  const start = Number.parseInt(attributeOf(list, 'start') ?? '', 10)
  return listNumbers({
    style,
    length,
    start: Number.isSafeInteger(start) ? start : undefined,
    isReversed: list.isOption('reversed'),
  })
}
