import type { ImageUse, Trigger } from '../../model/page'
import { indexOfStep, type BlockWatcher } from './block-watcher'
import type { Block } from './page-reading'

export interface Step {
  block: Block
  /** The positions of the figures that it holds. */
  figures: number[]
  /** The macro that it starts with. */
  trigger: Trigger | undefined
}

/**
 * The list items that hold a figure, each as a block. A list has one line for its regions, and so one figure.
 * Its steps can each have their own, through a leading macro. `lists` describes the watcher's blocks.
 */
export function findSteps(
  watcher: BlockWatcher,
  lists: readonly Block[],
  uses: readonly ImageUse[],
  triggers: readonly Trigger[],
): Step[] {
  return watcher.blocks.flatMap((watched, list) => {
    const indexes = uses.map((use) => indexOfStep(watched, watcher.images.get(use)?.owner))
    const { items = [], file = '', line = 1 } = lists[list] ?? {}
    return items.flatMap((item, index): Step | [] => {
      const figures = indexes.flatMap((held, figure) => (held === index ? figure : []))
      const start = item.numbering?.list.items[index]
      const number = uses[figures[0] ?? -1]?.steps?.[0]
      if (number === undefined || !start || !item.text) return []
      const trigger = triggers.find(({ kind, step }) => kind === 'ledItem' && step === number)
      const block: Block = {
        kind: 'ledItem',
        typed: trigger ? { form: 'macro', text: trigger.region } : start,
        items: [{ ...item, slot: trigger?.region ?? '' }],
        stepOf: { block: list, index },
        file,
        line,
      }
      return { block, figures, trigger }
    })
  })
}
