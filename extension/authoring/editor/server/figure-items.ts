import { basename } from 'node:path'
import { count } from '../../../base/text/phrases'
import { traitsOf } from '../../../model/trigger-kinds'
import type { Block, Item } from '../../content/page-reading'
import type { Shown } from './workspace'

export interface FigureItem extends Item {
  key: string
  group: number
  /** The position of its block on the page. */
  block: number
}

/** The items that a figure has or could have, in one row, as the editor's page counts them. */
export function itemsOfFigure({ reading, figure }: Shown): { groups: string[]; items: FigureItem[] } {
  const tied = reading.blocks.filter((block) => block.figure === figure)
  const phrases = tied.filter((block) => !traitsOf(block).block)
  const { candidates = [] } = reading.figures[figure] ?? {}
  const groups = [
    ...tied.filter((block) => !phrases.includes(block)).map((block) => [block]),
    phrases,
    ...candidates.map((index) => reading.blocks.slice(index, index + 1)),
  ].filter((blocks) => blocks.length > 0)
  return {
    groups: groups.map((blocks) => describe(blocks, reading.page)),
    items: groups.flatMap((blocks, group) =>
      blocks.flatMap((block) => {
        const position = reading.blocks.indexOf(block)
        return block.items.map((item, index) => ({ ...item, key: `${position}.${index}`, group, block: position }))
      }),
    ),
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
