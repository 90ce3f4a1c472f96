import { textAttributes } from '../../../base/asciidoctor/attributes'
import { substitute } from '../../../base/asciidoctor/opal/nodes'
import type { Registry } from '../../../base/asciidoctor/types'
import { LANGUAGES } from './describe-diagram'
import type { DiagramSite } from './diagram-reader'

/** Returns the attributes of the image that stands for the diagram, or the text to show, or nothing if diagrams are off. */
export type OnDiagram = (site: Omit<DiagramSite, 'location'>) => Record<string, string> | string | undefined

/** Makes the function that registers a block and a block macro for each language. */
export function diagramProcessors(onDiagram: OnDiagram): (registry: Registry) => void {
  return (registry) => {
    for (const [name, language] of Object.entries(LANGUAGES)) {
      registry.block(function () {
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
      })
      registry.blockMacro(function () {
        this.named(name)
        this.positionalAttributes(['target', 'format'])
        this.process((parent, typed, given) => {
          const [attributes, target] = [textAttributes(given), substitute(parent, typed, 'attributes')]
          const image = onDiagram({ language, parent, attributes, source: { target } })
          if (typeof image === 'object') return this.createImageBlock(parent, image)
          if (image !== undefined) return this.createBlock(parent, 'literal', image, attributes)
          return this.createBlock(parent, 'paragraph', `${name}::${target}[]`, {})
        })
      })
    }
  }
}
