import type { AsciiDocNode, Document } from '../types'
import { locate, sourceOf } from './nodes'

interface Block extends AsciiDocNode {
  blocks: Block[]
  title: unknown
  findBy(selector: object): Block[]
  hasRole(name: string): boolean
}

/** The sections of a document and the blocks that stand directly in them, in order. Each has its first line. */
export function topBlocksOf(document: Document): { name: string; line: number }[] {
  const within = ({ blocks }: Block): { name: string; line: number }[] =>
    blocks.flatMap((block) => {
      const name = block.getNodeName()
      if (name === 'preamble') return within(block)
      const own = { name, line: locate(block).line ?? 0 }
      return name === 'section' ? [own, ...within(block)] : own
    })
  return within(document as unknown as Block)
}

/** All of a document's blocks with their IDs, titles and text, but for those of one role. Two that read alike have the same. */
export function outlineOf(document: Document, without: string): string {
  const blocks = (document as unknown as Block).findBy({}).filter((block) => !block.hasRole(without))
  const titleOf = ({ title }: Block) => (typeof title === 'string' ? title : '')
  return JSON.stringify(blocks.map((block) => [block.getNodeName(), block.getId(), titleOf(block), sourceOf(block)]))
}
