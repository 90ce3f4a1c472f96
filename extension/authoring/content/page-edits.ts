import { readFileSync } from 'node:fs'
import { messageOf } from '../../base/text/message-of'
import type { Drafts, Manual } from './manual'
import type { Block, PageReading } from './page-reading'
import { newRegionsLine, restateRegionsLine, type Regions } from './regions-line'
import { SourceText } from './source-text'

/** How many lines are tried, from the one that Asciidoctor gives outwards. */
const MAX_TRIES = 12
const ITEM_MARKER = /^\s*(?:[-•]|\*+|\.+|\d+\.|[a-z]\.|[ivx]+\)|<(?:\d+|\.)>)\s/i

/** Other regions for the items of one block, on the figure at this position. */
export interface Retie {
  block: number
  figure: number
  slots: readonly string[]
}

/** By file and index: what stands in place of a line. */
type Replacements = Map<string, Map<number, readonly string[]>>

/** A page cannot take a change. */
export class PageEditError extends Error {}

/**
 * Gathers changes to the regions that pages give, and writes nothing.
 * Asciidoctor's line numbers are not exact, so each edit is tried, and kept only if the page then reads as intended.
 */
export class PageEdits {
  private readonly sources = new Map<string, SourceText>()
  private readonly replacements: Replacements = new Map()

  /** `regionsFiles` are those that will be saved with the pages. One can make an inline image a figure. */
  constructor(
    private readonly manual: Manual,
    private readonly regionsFiles: Drafts,
  ) {}

  /** The changed files. */
  get drafts(): Map<string, Buffer> {
    return this.draftsOf(this.replacements)
  }

  /** Takes all of a page's changes, or throws and takes none. Several pages may make the same change to a partial. */
  add(reading: PageReading, reties: readonly Retie[]): void {
    let own: Replacements = new Map()
    let expected = reading.blocks
    for (const retie of reties) {
      const block = expected[retie.block]
      if (!block || block.items.every(({ slot }, index) => slot === retie.slots[index])) continue
      ;[own, expected] = this.tryLines({ ...reading, blocks: expected }, block, retie, own)
    }
    for (const [file, lines] of own) {
      const all = this.replacements.get(file)
      const clash = [...lines].find(([index, text]) => all?.has(index) && all.get(index)?.join() !== text.join())
      if (clash) throw this.refusal(file, clash[0] + 1, 'two pages that include it need it to say different things')
    }
    for (const [file, lines] of own)
      this.replacements.set(file, new Map([...(this.replacements.get(file) ?? []), ...lines]))
  }

  private tryLines(reading: PageReading, block: Block, retie: Retie, made: Replacements): [Replacements, Block[]] {
    const { slots } = retie
    const use = reading.figures[retie.figure]?.use
    const lines = this.sourceOf(block.file).lines.map((line, index) => made.get(block.file)?.get(index) ?? [line])
    const wishes: Regions[] = [
      { slots },
      ...(block.kind === 'phrase' ? [] : [{ slots, figure: use?.id ?? use?.target }]),
    ]
    const tries = [...lines.keys()]
      .sort((a, b) => Math.abs(a + 1 - block.line) - Math.abs(b + 1 - block.line))
      .flatMap((index) => {
        const [above, line] = [lines[index]?.slice(0, -1) ?? [], lines[index]?.at(-1) ?? '']
        const next = lines[index + 1]?.[0] ?? ''
        const edits = wishes.flatMap((wish) => editsOf([line, next], block, wish, use?.settings.hotspots.prefix ?? ''))
        return edits.map((edit) => ({ index, edit: [...above, ...edit] }))
      })
    for (const { index, edit } of tries.slice(0, MAX_TRIES * wishes.length)) {
      const next = new Map(made).set(block.file, new Map(made.get(block.file)).set(index, edit))
      const { blocks } = this.manual.read(reading.page, new Map([...this.regionsFiles, ...this.draftsOf(next)]))
      if (isAsIntended(reading.blocks, blocks, retie))
        return [next, blocks.map((it, at) => ({ ...it, line: reading.blocks[at]?.line ?? 1 }))]
    }
    const byHand = block.kind === 'phrase' ? `hotspot:${slots.join()}[…]` : newRegionsLine({ slots })
    throw this.refusal(
      block.file,
      block.line,
      `no edit of one line gives it these regions; write ${byHand} there yourself`,
    )
  }

  private draftsOf(replacements: Replacements): Map<string, Buffer> {
    return new Map(
      Array.from(replacements, ([file, lines]) => {
        try {
          return [file, this.sourceOf(file).with(lines)]
        } catch (error) {
          throw this.refusal(file, Math.max(...lines.keys()) + 1, messageOf(error))
        }
      }),
    )
  }

  private sourceOf(file: string): SourceText {
    const source = this.sources.get(file) ?? new SourceText(readFileSync(file))
    this.sources.set(file, source)
    return source
  }

  private refusal(file: string, line: number, why: string): PageEditError {
    return new PageEditError(`cannot change line ${line} of ${this.manual.scope.nameOf(file)}: ${why}`)
  }
}

/** What could stand in place of `line`, if that is the block's. */
function editsOf(
  [line, below]: [string, string],
  { kind, items, hasLine }: Block,
  wish: Regions,
  prefix: string,
): string[][] {
  const former = items.map(({ slot }) => slot)
  if (kind === 'phrase') {
    const [macro, next] = [`hotspot:${former.join()}[`, `hotspot:${wish.slots.join()}[`]
    const pieces = line.split(macro)
    return pieces
      .slice(1)
      .map((_, at) => [pieces.slice(0, at + 1).join(macro) + next + pieces.slice(at + 1).join(macro)])
  }
  if (hasLine) {
    const restated = restateRegionsLine(line, former, wish, prefix)
    return restated ? [restated] : []
  }
  const first = items[0]?.numbering?.list.items[0]?.text.trim() ?? ''
  // After an empty line, an attribute line would end the list around this one. Before it, it does not.
  const start = line.trim() ? line : below
  const isStart = {
    table: () => /^[|!,:]={3,}\s*$/.test(line),
    terms: () => start.trimStart().startsWith(first) && /::|;;/.test(start),
    list: () => ITEM_MARKER.test(start) && start.trimEnd().endsWith(first),
  }[kind]()
  return isStart ? [[newRegionsLine(wish), line]] : []
}

/** A partial that a page includes twice changes in both places. */
function isAsIntended(before: readonly Block[], after: readonly Block[], { block, figure, slots }: Retie): boolean {
  const shapeOf = ({ outline, items }: Block) => JSON.stringify([outline, items.map(({ text }) => text)])
  const tiesOf = (it: Block) => JSON.stringify([it.figure, it.items.map(({ slot }) => slot)])
  const target = before[block]
  return (
    before.length === after.length &&
    before.every((former, index) => {
      const now = after[index]
      if (!now || !target || shapeOf(now) !== shapeOf(former)) return false
      if (index === block) return tiesOf(now) === JSON.stringify([slots.some(Boolean) ? figure : undefined, slots])
      const isTwin = former.file === target.file && former.line === target.line && shapeOf(former) === shapeOf(target)
      return tiesOf(now) === tiesOf(former) || isTwin
    })
  )
}
