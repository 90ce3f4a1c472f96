import { textAttributes } from '../../../base/asciidoctor/attributes'
import type { Registry } from '../../../base/asciidoctor/types'

export const LIST_MACRO = 'figures'
/** On the block that stands for `figures::[]`. It holds the macro's target. */
export const LIST_ATTRIBUTE = 'figures-list'

/** The macro becomes an empty open block, which keeps its title, ID and roles until the figures are known. */
export function registerListMacro(registry: Registry): void {
  registry.blockMacro(function () {
    this.named(LIST_MACRO)
    this.process((parent, target, given) => {
      const attributes = textAttributes(given)
      const role = `figure-list ${attributes.role ?? ''}`.trim()
      return this.createBlock(parent, 'open', '', { ...attributes, role, [LIST_ATTRIBUTE]: target })
    })
  })
}
