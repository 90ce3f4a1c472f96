import type { Position } from './block-watcher'
import type { Figure } from './page-reading'

/** How many blocks may stand between an image and the list that explains it. */
const MAX_BETWEEN = 2
const MAX_CANDIDATES = 8

/** For each figure, the blocks that may explain it. `blocks` has a gap for each that has regions already. */
export function findCandidates(
  figures: readonly Position[],
  blocks: readonly (Position | undefined)[],
): Pick<Figure, 'candidates' | 'explained'>[] {
  const isAfter = (figure: Position, block: Position) =>
    block.owner === figure.owner &&
    block.section === figure.section &&
    block.start > figure.end &&
    block.start - figure.end - 1 <= MAX_BETWEEN &&
    !figures.some(({ start }) => start > figure.start && start < block.start)
  const isBefore = (figure: Position, block: Position) =>
    block.owner === figure.owner &&
    block.section === figure.section &&
    block.end === figure.start - 1 &&
    !figures.some((other) => isAfter(other, block))

  return figures.map((figure) => {
    const ranked = blocks.flatMap((block, index) => {
      if (!block || block.section !== figure.section) return []
      const explained = isAfter(figure, block) ? 'after' : isBefore(figure, block) ? 'before' : undefined
      const distance = Math.max(block.start - figure.end, figure.start - block.end, 0)
      return { index, explained, cost: explained === 'after' ? distance - 9 : explained ? -1 : distance } as const
    })
    ranked.sort((a, b) => a.cost - b.cost)
    return { candidates: ranked.slice(0, MAX_CANDIDATES).map(({ index }) => index), explained: ranked[0]?.explained }
  })
}
