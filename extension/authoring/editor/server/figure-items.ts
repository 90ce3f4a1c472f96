import { basename } from 'node:path'
import { count } from '../../../base/text/phrases'
import { traitsOf } from '../../../model/trigger-kinds'
import { labelKey } from '../../../regions/file/label-key'
import { nameFrom } from '../../content/name-from'
import type { Block, Item, PageName, PageReading } from '../../content/page-reading'
import type { Group, OpenedItem } from '../messages'
import { namesOfFigure } from './figure-names'
import type { Shown } from './workspace'

export interface FigureItem extends Item, Pick<OpenedItem, 'says' | 'group'> {
  /** The position of its block on the page. A name has none, since the regions file gives its region. */
  block?: number
  sentence?: PageName['sentence']
}

/** The items that a figure has or could have, in one row, as the editor's page counts them. */
export function itemsOfFigure(shown: Shown): { groups: Group[]; items: FigureItem[] } {
  const { reading } = shown
  const groups = groupsOf(shown)
  const ofBlocks = groups.flatMap((blocks, group) =>
    blocks.flatMap((block) => {
      const kind = block.stepOf ? 'step' : traitsOf(block).noun
      const position = reading.blocks.indexOf(block)
      return block.items.map((item) => ({ ...item, says: `${kind} ${item.text}`, group, block: position }))
    }),
  )
  const uses = namesOfFigure(shown)
  const names = uses
    .filter(({ text }, index) => uses.findIndex((other) => labelKey(other.text) === labelKey(text)) === index)
    .map(({ text, sentence }) => {
      const says = saysOfName(text)
      return { says, group: groups.length, text, name: nameFrom(text), controls: [], slot: '', sentence }
    })
  return {
    groups: groups.map((blocks) => ({ title: titleOf(blocks, reading.page), line: blocks[0]?.slotsInLine })),
    items: [...ofBlocks, ...names],
  }
}

/** The position of the item that the writer most likely came for. */
export function firstItemOf(shown: Shown, items: readonly FigureItem[]): number {
  const { reading, figure } = shown
  const { explained, step } = reading.figures[figure] ?? {}
  const uses = namesOfFigure(shown)
  const name = (isWanted: (use: (typeof uses)[number]) => boolean) =>
    items.findIndex(({ says }) => uses.some((use) => isWanted(use) && saysOfName(use.text) === says))
  const { stepOf } = reading.blocks[step ?? -1] ?? {}
  const isOwnStep = ({ block, numbering }: FigureItem) =>
    stepOf !== undefined && (block === step || (block === stepOf.block && numbering?.index === stepOf.index))
  // In a step that names its controls, a list that names none is a remark on the step.
  const isRemark = uses.some(({ isOwn }) => isOwn) && items.every((item) => item.group > 0 || item.name === undefined)
  const choices = [
    items.findIndex(({ slot }) => slot),
    explained && !isRemark && uses.every(({ lights }) => lights === undefined) ? 0 : -1,
    name(({ isOwn }) => isOwn),
    name(({ lights }) => lights === figure),
    items.findIndex(isOwnStep),
    name(() => true),
  ]
  return choices.find((position) => position >= 0) ?? 0
}

/** What a figure and the text that is closest to it say. */
export function surroundingsOf(shown: Shown): string[] {
  const { reading, figure } = shown
  const { use, step, explained, candidates = [] } = reading.figures[figure] ?? {}
  const close = reading.blocks.filter(
    (block, position) => block.figure === figure || position === step || (explained && position === candidates[0]),
  )
  const attributes = Object.entries({ ...use?.attributes, id: use?.id }).filter(([, value]) => value)
  const names = namesOfFigure(shown).filter(({ isOwn }) => isOwn)
  const texts = [...close.flatMap(({ items }) => items), ...names].map(({ text }) => text)
  return [...attributes.map((it) => it.join('=')), ...texts]
}

function saysOfName(text: string): string {
  return `name ${labelKey(text)}`
}

function groupsOf({ reading, figure }: Shown): Block[][] {
  const tied = reading.blocks.filter((block) => block.figure === figure)
  const phrases = tied.filter((block) => !traitsOf(block).block && !block.stepOf)
  const { candidates = [], explained, step } = reading.figures[figure] ?? {}
  const offered = step !== undefined && needsOwnMacro(reading, step) ? [step] : []
  const free = candidates.toSpliced(explained ? 1 : 0, 0, ...offered)
  return [
    ...tied.filter((block) => !phrases.includes(block)).map((block) => [block]),
    phrases,
    ...free.map((index) => reading.blocks.slice(index, index + 1)),
  ].filter((blocks) => blocks.length > 0)
}

/** The line of a list serves one figure. So a step is tied by itself where other steps have figures or regions. */
function needsOwnMacro({ blocks }: PageReading, position: number): boolean {
  const { stepOf, items: [item] = [] } = blocks[position] ?? {}
  const list = blocks[stepOf?.block ?? -1]
  if (!stepOf || !list || item?.slot || list.items[stepOf.index]?.slot) return false
  const steps = blocks.filter((block) => block.stepOf?.block === stepOf.block)
  const hasMacro = list.items[0]?.numbering?.list.items.some(({ text }) => text.startsWith('hotspot:')) === true
  return steps.length > 1 || hasMacro || list.figure !== undefined
}

function titleOf(blocks: readonly Block[], page: string): string {
  const [first] = blocks
  const traits = first && traitsOf(first)
  if (first?.stepOf)
    return `Step ${first.items[0]?.numbering?.list.numbers?.[first.stepOf.index] ?? first.stepOf.index + 1} alone`
  if (!first || !traits?.block) return `${count(blocks.length, 'hotspot')} in the text`
  const { items, file, line } = first
  const what = `${traits.block.noun.replace(/^./, (letter) => letter.toUpperCase())} of ${count(items.length, traits.noun)}`
  return `${what} at line ${line}${file === page ? '' : ` of ${basename(file)}`}`
}
