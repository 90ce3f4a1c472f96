import { readFileSync } from 'node:fs'
import { MissingPeerError } from '../../base/optional-peer'
import { messageOf } from '../../base/text/message-of'
import { locate } from '../../hosts/conversion/locate'
import { traitsOf } from '../../model/trigger-kinds'
import type { Typed } from '../../model/typed'
import { findHarm, slotsOf } from './find-harm'
import { editedLines, editsFor, type LineEdit, type LinePlace } from './line-edits'
import { editsOfMacro, isRestated, macroByHand, type Restatement } from './macro-edits'
import { LineEndError, type Drafts, type Manual } from './manual'
import type { Block, PageReading } from './page-reading'
import { newLeadingMacro, newRegionsLine, type Regions } from './regions-line'
import { SourceText } from './source-text'

/** What Antora puts in place of an include that it cannot find. */
const UNRESOLVED = 'Unresolved include directive in'

/** Other regions for the items of one block, on the figure at this position. */
export interface Retie {
  block: number
  figure: number
  slots: readonly string[]
}

/** A page cannot take a change. */
export class PageEditError extends Error {}

/**
 * Gathers changes to the regions and the marks that pages give on one image, and writes nothing.
 * Each is tried on a copy, and kept only if every page that it reaches still means the same but for those regions.
 */
export class PageEdits {
  private readonly sources = new Map<string, SourceText>()
  private readonly edits: LineEdit[] = []
  private readonly edited: Block[] = []

  /** `given` are files that will be saved with these edits, such as a regions file that makes an inline image a figure. */
  constructor(
    private readonly manual: Manual,
    private readonly image: string,
    private readonly given: Drafts,
  ) {}

  /** Takes all of a page's changes, or throws and takes none. Several pages may make the same change to a partial. */
  add(reading: PageReading, reties: readonly Retie[]): void {
    const due = reties.flatMap((retie) => {
      const block = reading.blocks[retie.block]
      return block && slotsOf(block) !== JSON.stringify(retie.slots) ? { retie, block } : []
    })
    const places = this.locate(
      reading,
      ({ blocks: all }) => all.map(({ typed }) => typed),
      due.map(({ retie }) => retie.block),
    )
    const blocks = due.map(({ block }) => block)
    const own: LineEdit[] = []
    for (const { retie, block } of due) {
      const place = places.get(retie.block)
      if (block.items.some(({ text }) => text.includes(UNRESOLVED)))
        throw this.refusal(block, 'it has an include that is not found, so its items are not known; pass --playbook')
      const edit = place && this.findEdit(reading, retie, place, own, blocks)
      if (!edit)
        throw this.refusal({ ...block, ...(place && { file: place.file, line: place.line + 1 }) }, byHand(block, retie))
      if (!own.some((other) => isSamePlace(other, edit))) own.push(edit)
    }
    this.take(own)
    this.edited.push(...blocks)
  }

  /** The same for the attributes of image macros. */
  restateImages(reading: PageReading, restatements: readonly Restatement[]): void {
    const due = restatements.filter(({ attributes }) => Object.keys(attributes).length > 0)
    const targetsOf = ({ images }: PageReading) => images.map(({ use }): Typed => ({ form: 'image', text: use.target }))
    const places = this.locate(
      reading,
      targetsOf,
      due.map(({ image }) => image),
    )
    const own = due.map((restatement) => {
      const place = places.get(restatement.image)
      const edits = place ? editsOfMacro(restatement, place, this.sourceOf(place.file).lines[place.line] ?? '') : []
      const edit = edits.find((it) =>
        isRestated(reading, this.manual.read(reading.page, this.draftsOf([it])), restatement),
      )
      if (edit) return edit
      throw this.refusal(reading.images[restatement.image] ?? { file: reading.page, line: 1 }, macroByHand(restatement))
    })
    this.take(own)
  }

  /** The regions files and the changed pages, unchecked. */
  get drafts(): Map<string, Buffer> {
    return this.draftsOf(this.edits)
  }

  /** The same. Throws if that would harm any page of the manual. */
  finish(): Map<string, Buffer> {
    const { manual, image, drafts } = this
    if (drafts.size === 0) return drafts
    for (const before of manual.readAll(refuseUnread, manual.allPages)) {
      const edit = this.edits.find(({ file }) => before.sources.has(file))
      if (!edit && !before.figures.some((figure) => figure.image === image && !figure.use.isBlock)) continue
      const harm = findHarm(manual.read(before.page), manual.read(before.page, drafts), image, this.edited)
      if (harm === undefined) continue
      const page = manual.scope.nameOf(before.page)
      if (edit) throw this.refusal({ ...edit, line: edit.line + 1 }, `${page} includes it, and ${harm}`)
      throw new PageEditError(`a regions file would make the image a figure on ${page}, which then ${harm}`)
    }
    return drafts
  }

  private take(edits: readonly LineEdit[]): void {
    const clash = edits.find((edit) => this.edits.some((other) => isSamePlace(other, edit) && other.text !== edit.text))
    if (clash)
      throw this.refusal(
        { ...clash, line: clash.line + 1 },
        'two pages that include it need it to say different things',
      )
    for (const edit of edits) if (!this.edits.some((other) => isSamePlace(other, edit))) this.edits.push(edit)
  }

  /** Where the `wanted` ones among the things of a page are typed, by their positions. */
  private locate(
    reading: PageReading,
    thingsOf: (reading: PageReading) => Typed[],
    wanted: readonly number[],
  ): Map<number, LinePlace> {
    if (wanted.length === 0) return new Map()
    const sources = new Map([...reading.sources.keys()].map((file) => [file, this.sourceOf(file).lines.join('\n')]))
    const read = (changed: ReadonlyMap<string, string>) => {
      const drafts = new Map([...changed].map(([file, text]) => [file, Buffer.from(text)]))
      return thingsOf(
        this.manual.read(reading.page, new Map([...[...this.given].filter(([file]) => sources.has(file)), ...drafts])),
      )
    }
    const places = locate({ sources, things: thingsOf(reading), read }, wanted)
    return new Map(
      [...places].map(([thing, { file, offset }]) => {
        const before = (sources.get(file) ?? '').slice(0, offset).split('\n')
        return [thing, { file, line: before.length - 1, column: before.at(-1)?.length ?? 0 }]
      }),
    )
  }

  /** The first that gives the block its regions on the right figure, after those that are `made`. */
  private findEdit(
    reading: PageReading,
    retie: Retie,
    place: LinePlace,
    made: readonly LineEdit[],
    edited: readonly Block[],
  ) {
    const { slots, figure } = retie
    const block = reading.blocks[retie.block]
    const use = reading.figures[figure]?.use
    if (!block || !use) return undefined
    const isNewMacro = block.stepOf !== undefined && block.typed.form === 'text'
    const named = isNewMacro || traitsOf(block).regionIn === 'line' ? [{ slots, figure: use.id ?? use.target }] : []
    const wishes: Regions[] = [{ slots, ...(isNewMacro && { figure: 'next' }) }, ...named]
    const { lines } = this.sourceOf(place.file)
    return wishes
      .flatMap((wish) => editsFor(block, wish, place, lines, use.settings.hotspots.prefix))
      .find((edit) => {
        const others = made.filter((other) => !isSamePlace(other, edit))
        const after = this.manual.read(reading.page, this.draftsOf([...others, edit]))
        const now = after.blocks[retie.block]
        const isTied =
          now && slotsOf(now) === JSON.stringify(slots) && now.figure === (slots.some(Boolean) ? figure : undefined)
        return isTied && findHarm(reading, after, this.image, edited) === undefined
      })
  }

  private draftsOf(edits: readonly LineEdit[]): Map<string, Buffer> {
    const drafts = new Map(this.given)
    for (const file of new Set(edits.map((edit) => edit.file))) {
      const own = edits.filter((edit) => edit.file === file)
      try {
        drafts.set(file, this.sourceOf(file).with(editedLines(own, this.sourceOf(file).lines)))
      } catch (error) {
        throw this.refusal({ file, line: Math.max(...own.map(({ line }) => line)) + 1 }, messageOf(error))
      }
    }
    return drafts
  }

  private sourceOf(file: string): SourceText {
    return this.sources.getOrInsertComputed(file, () => new SourceText(this.given.get(file) ?? readFileSync(file)))
  }

  private refusal({ file, line }: { file: string; line: number }, why: string): PageEditError {
    return new PageEditError(`cannot change line ${line} of ${this.manual.scope.nameOf(file)}: ${why}`)
  }
}

/** Without Antora the editor has said that it knows only images. Any other page that is not read might be harmed. */
export function refuseUnread(page: string, cause: unknown): void {
  if (cause instanceof MissingPeerError || cause instanceof LineEndError) return
  throw new PageEditError(`${page} may use what changes, and cannot be read: ${messageOf(cause)}`, { cause })
}

function byHand(block: Block, { slots }: Retie): string {
  const macro = block.stepOf ? newLeadingMacro({ slots, figure: 'next' }) : `hotspot:${slots.join()}[…]`
  const text = traitsOf(block).regionIn === 'macro' ? macro : newRegionsLine({ slots })
  return `no edit of one line gives it these regions and keeps the rest of the page; write ${text} there yourself`
}

function isSamePlace(a: LineEdit, b: LineEdit): boolean {
  return a.file === b.file && a.line === b.line && a.start === b.start
}
