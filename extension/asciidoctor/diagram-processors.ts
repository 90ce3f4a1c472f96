import { LANGUAGES } from '../diagrams/read/describe-diagram'
import type { DiagramSite } from '../diagrams/read/diagram-reader'
import { textAttributes } from './attributes'
import { definedOnce } from './defined-once'
import { substitute } from './opal/nodes'
import type { AsciiDocNode, BlockDsl, BlockMacroDsl, Registry } from './types'

/** Returns the attributes of the image that stands for the diagram, or the text to show, or nothing if diagrams are off. */
export type OnDiagram = (site: Omit<DiagramSite, 'location'>) => Record<string, string> | string | undefined

/** Makes the function that registers a block and a block macro for each language. */
export function diagramProcessors(onDiagram: OnDiagram): (registry: Registry) => void {
  const processors = Object.entries(LANGUAGES).map(([name, language]) => ({
    block: definedOnce(function (this: BlockDsl) {
      this.named(name)
      this.onContexts('literal', 'listing', 'open')
      this.parseContentAs('raw')
      this.positionalAttributes(['target', 'format'])
      this.process((parent, reader, given) => {
        const [attributes, text] = [textAttributes(given), reader.getString()]
        const image = onDiagram({ language, parent, attributes, source: { text } })
        if (typeof image === 'object') return this.createImageBlock(parent, image)
        return this.createBlock(parent, 'literal', text, attributes)
      })
    }),
    macro: definedOnce(function (this: BlockMacroDsl) {
      this.named(name)
      this.positionalAttributes(['target', 'format'])
      this.process((parent: AsciiDocNode, typed, given) => {
        const [attributes, target] = [textAttributes(given), substitute(parent, typed, 'attributes')]
        const image = onDiagram({ language, parent, attributes, source: { target } })
        if (typeof image === 'object') return this.createImageBlock(parent, image)
        if (image !== undefined) return this.createBlock(parent, 'literal', image, attributes)
        return this.createBlock(parent, 'paragraph', `${name}::${target}[]`, {})
      })
    }),
  }))
  return (registry) => {
    for (const { block, macro } of processors) {
      registry.block(block())
      registry.blockMacro(macro())
    }
  }
}
