import { attributeOf } from '../../base/asciidoctor/attributes'
import { bodyRowsOf, itemsOf, sourceOf, substitute, textOf } from '../../base/asciidoctor/opal/nodes'
import type { AsciiDocNode, List } from '../../base/asciidoctor/types'
import { undoSubstitutions } from '../../base/asciidoctor/undo-substitutions'
import type { Location } from '../../base/text/location'
import { triggerListOf } from '../../features/hotspots/read/read-list'
import { rowListOf } from '../../features/hotspots/read/read-table'
import type { ImageUse } from '../../model/page'
import type { PageReader } from '../../model/page-reader'
import { kindInBlock, traitsOf } from '../../model/trigger-kinds'
import { PROBE_ATTRIBUTE, type Typed } from '../../model/typed'
import { splitSlots } from '../../regions/grammar/split-regions'
import { describeItem } from './describe-item'
import type { Block } from './page-reading'

/** These only hold others, so they put no distance between an image and a list. */
const WRAPPERS = /^(?:document|embedded|preamble|section|open|example|sidebar)$/

const BLOCK_SYNTAX = /^(?:\[.*\]|\w+::.*\]|[-=*.+]+)$|^[-*.]+ /gm

/** Where something stands on its page. Steps count the blocks before it. */
export interface Position {
  start: number
  end: number
  section: AsciiDocNode | undefined
  /** The list item, cell or document around it. */
  owner: AsciiDocNode | undefined
}

export interface WatchedBlock extends Position {
  node: AsciiDocNode
  kind: Block['kind']
  /** The triggers of its `hotspots=` line have this very object. */
  location: Location
  regionsLine: Typed | undefined
}

/** Notes every list, table and image of a page as it is converted. */
export class BlockWatcher {
  readonly blocks: WatchedBlock[] = []
  readonly images = new Map<ImageUse, Position>()
  private step = 0
  private previous = ''

  readonly watch = (node: AsciiDocNode, convert: () => string, page: PageReader): string => {
    const [name, previous, imageCount] = [node.getNodeName(), this.previous, page.description.images.length]
    if (!node.isInline() && !WRAPPERS.test(name)) [this.step, this.previous] = [this.step + 1, name]
    const position = () => ({
      start: this.step,
      end: this.step,
      section: around(node, /^section$/)[0],
      owner: around(node, /^(?:list_item|table_cell|document)$/)[0],
    })
    const kind = kindInBlock(name)
    const isOfListing = name === 'colist' && /^(?:listing|literal)$/.test(previous) && !hasLine(node)
    const block =
      kind && !isOfListing
        ? { ...position(), node, kind, location: page.locate(node), regionsLine: page.regionsLineOf(node) }
        : undefined
    if (block) this.blocks.push(block)
    const html = convert()
    if (block) block.end = this.step
    const image = /^(?:inline_)?image$/.test(name) ? page.description.images[imageCount] : undefined
    if (image) this.images.set(image, position())
    return html
  }
}

/** It converts each item's text again, so the page's description must be taken first. */
export function describeBlock({ node, kind, regionsLine }: WatchedBlock): Omit<Block, 'file' | 'line'> {
  const isTable = node.getNodeName() === 'table'
  const rows = isTable ? bodyRowsOf(node) : itemsOf(node as List)
  const list = isTable ? rowListOf(rows, []) : triggerListOf(node as List, rows)
  const delimiter: Typed = { form: 'table', text: attributeOf(node, PROBE_ATTRIBUTE) ?? '' }
  const start = traitsOf({ kind }).block?.isDelimited ? delimiter : list.items[0]
  const slots = splitSlots(undoSubstitutions(attributeOf(node, 'hotspots') ?? ''))
  return {
    kind,
    nodeName: node.getNodeName(),
    typed: (hasLine(node) ? regionsLine : start) ?? { form: 'line', text: '' },
    slotsInLine: hasLine(node) ? slots : [],
    items: rows.map((texts, index) => ({
      ...describeItem(texts.map(htmlOf)),
      slot: slots[index] ?? '',
      numbering: { list, index },
    })),
  }
}

/** Its items have their regions in their own text, and so take none from a line. */
export function hasOnlyLeadingMacros({ node }: WatchedBlock): boolean {
  if (node.getNodeName() === 'table' || hasLine(node)) return false
  return itemsOf(node as List).some(([text]) => text && /^hotspot:[^[]*\[(?:figure=[^\]]*)?\]/.test(sourceOf(text)))
}

/** The position of the item that is `owner`, if this is a list of steps or of bullets. */
export function indexOfStep({ node }: WatchedBlock, owner: AsciiDocNode | undefined): number {
  return /^[ou]list$/.test(node.getNodeName()) ? itemsOf(node as List).findIndex(([item]) => item === owner) : -1
}

/** A cell that holds blocks is read as one paragraph, since converting them would show its lists a second time. */
function htmlOf(text: AsciiDocNode): string {
  const holdsBlocks = text.getNodeName() === 'table_cell' && (text as List).getStyle() === 'asciidoc'
  return holdsBlocks ? substitute(text, sourceOf(text).replace(BLOCK_SYNTAX, ''), 'normal') : textOf(text)
}

function hasLine(node: AsciiDocNode): boolean {
  return attributeOf(node, 'hotspots') !== undefined
}

/** From the nearest. */
function around(node: AsciiDocNode, name: RegExp): AsciiDocNode[] {
  const parent = node.getNodeName() === 'document' ? undefined : node.getParent()
  return parent ? [...(name.test(parent.getNodeName()) ? [parent] : []), ...around(parent, name)] : []
}
