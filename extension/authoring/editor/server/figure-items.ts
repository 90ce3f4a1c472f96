import { basename } from 'node:path'
import { count } from '../../../base/text/phrases'
import { traitsOf } from '../../../model/trigger-kinds'
import { labelKey } from '../../../regions/file/label-key'
import { nameFrom } from '../../content/name-from'
import type { Block, Item, PageName } from '../../content/page-reading'
import { namesOfFigure } from './figure-names'
import type { Shown } from './workspace'

export interface FigureItem extends Item {
  key: string
  group: number
  /** The position of its block on the page. A name has none, since the regions file gives its region. */
  block?: number
  sentence?: PageName['sentence']
}

/** The items that a figure has or could have, in one row, as the editor's page counts them. */
export function itemsOfFigure(shown: Shown): { groups: string[]; firstGroup: number; items: FigureItem[] } {
  const { reading, figure } = shown
  const tied = reading.blocks.filter((block) => block.figure === figure)
  const phrases = tied.filter((block) => !traitsOf(block).block)
  const { candidates = [], explained } = reading.figures[figure] ?? {}
  const groups = [
    ...tied.filter((block) => !phrases.includes(block)).map((block) => [block]),
    phrases,
    ...candidates.map((index) => reading.blocks.slice(index, index + 1)),
  ].filter((blocks) => blocks.length > 0)
  const ofBlocks = groups.flatMap((blocks, group) =>
    blocks.flatMap((block) => {
      const position = reading.blocks.indexOf(block)
      return block.items.map((item, index) => ({ ...item, key: `${position}.${index}`, group, block: position }))
    }),
  )
  const uses = namesOfFigure(shown)
  const names = uses
    .filter(({ text }, index) => uses.findIndex((other) => labelKey(other.text) === labelKey(text)) === index)
    .map(({ text, sentence }) => {
      const key = `name ${labelKey(text)}`
      return { key, group: groups.length, text, name: nameFrom(text), controls: [], slot: '', sentence }
    })
  const hasOwnList = tied.length > 0 || (explained !== undefined && uses.every(({ lights }) => lights === undefined))
  return {
    groups: groups.map((blocks) => describe(blocks, reading.page)),
    firstGroup: names.length === 0 || hasOwnList ? 0 : groups.length,
    items: [...ofBlocks, ...names],
  }
}

function describe(blocks: readonly Block[], page: string): string {
  const [first] = blocks
  const traits = first && traitsOf(first)
  if (!first || !traits?.block) return `${count(blocks.length, 'hotspot')} in the text`
  const { items, file, line } = first
  const what = `${traits.block.noun.replace(/^./, (letter) => letter.toUpperCase())} of ${count(items.length, traits.noun)}`
  return `${what} at line ${line}${file === page ? '' : ` of ${basename(file)}`}`
}
