import { readFileSync } from 'node:fs'
import { decodeText } from '../../base/text/decode-text'
import type { Manual } from '../content/manual'
import type { Block, PageReading } from '../content/page-reading'

const CONDITIONAL = /^ifn?def::([^[\s]+)\[/gm
/** These tell a site from other places where a page is shown, and no playbook changes them. */
const OF_THE_TOOL = /^(?:env|backend|basebackend|doctype|site-gen|safe-mode|asciidoctor)(?:-|$)/

/**
 * Without a playbook, the attributes that it sets are not known. If setting those that a page asks for gives `blocks`
 * other items, regions that go by the order of items would be wrong. Returns such attributes.
 */
export function findUnknownConditions(manual: Manual, reading: PageReading, blocks: readonly Block[]): string[] {
  if (manual.scope.playbook) return []
  const asked = [...reading.sources.keys()]
    .flatMap((file) => [...decodeText(readFileSync(file)).matchAll(CONDITIONAL)])
    .flatMap(([, names = '']) => names.split(/[,+]/))
  return [...new Set(asked)]
    .filter((name) => !OF_THE_TOOL.test(name))
    .filter((name) => {
      const others = manual.read(reading.page, undefined, { [name]: '@' }).blocks
      return blocks.some((block) => hasOtherItems(block, others))
    })
}

function hasOtherItems(block: Block, others: readonly Block[]): boolean {
  const textsOf = ({ items }: Block) => items.map(({ numbering }) => numbering?.list.items[numbering.index]?.text)
  const own = textsOf(block)
  const versions = others.map(textsOf).filter((texts) => texts.some((text) => own.includes(text)))
  return versions.length > 0 && versions.every((texts) => JSON.stringify(texts) !== JSON.stringify(own))
}
