import { textAttributes } from '../../../base/asciidoctor/attributes'
import { substitute } from '../../../base/asciidoctor/opal/nodes'
import type { Registry } from '../../../base/asciidoctor/types'
import type { DiagramLanguage } from '../../../model/diagram'
import { ENGINES } from '../engines/engines'
import type { DiagramUse } from './diagram-reader'

/** Returns the attributes of the image that stands for the diagram, or the text to show, or nothing if diagrams are off. */
export type OnDiagram = (use: Omit<DiagramUse, 'location'>) => Record<string, string> | string | undefined

/** The pattern for the start of an inline macro. In `xref:plantuml:index.adoc[]`, the name is a module's. */
export function inlineStart(names: string): string {
  return String.raw`(?<![\w:/@$.#-])(?:${names}):(?!:)`
}

/** Makes the function that registers a block, a block macro and an inline macro for each name of a language. */
export function diagramProcessors(language: DiagramLanguage, onDiagram: OnDiagram): (registry: Registry) => void {
  return (registry) => {
    for (const name of ENGINES[language].names) {
      registry.block(function () {
        this.named(name)
        this.onContexts('literal', 'listing', 'open')
        this.parseContentAs('raw')
        this.positionalAttributes(['target', 'format'])
        this.process((parent, reader, given) => {
          const [attributes, text] = [attributesOf(given), reader.getString()]
          const image = onDiagram({ language, parent, attributes, source: { text } })
          if (typeof image === 'object') return this.createImageBlock(parent, image)
          return this.createBlock(parent, 'literal', text, attributes)
        })
      })
      registry.blockMacro(function () {
        this.named(name)
        this.positionalAttributes(['target', 'format'])
        this.process((parent, typed, given) => {
          const [attributes, target] = [attributesOf(given), substitute(parent, typed, 'attributes')]
          const image = onDiagram({ language, parent, attributes, source: { target } })
          if (typeof image === 'object') return this.createImageBlock(parent, image)
          if (image !== undefined) return this.createBlock(parent, 'literal', image, attributes)
          return this.createBlock(parent, 'paragraph', `${name}::${target}[]`, {})
        })
      })
      registry.inlineMacro(function () {
        this.named(name)
        this.match(new RegExp(String.raw`\\?${inlineStart(name)}([^\s[]+)\[(|.*?[^\\])\]`))
        this.positionalAttributes(['target', 'format'])
        this.process((parent, target, given) => {
          const image = onDiagram({
            language,
            parent,
            attributes: attributesOf(given),
            source: { target, isInline: true },
          })
          if (typeof image === 'object')
            return this.createInline(parent, 'image', undefined, {
              type: 'image',
              target: image.target,
              attributes: image,
            })
          return this.createInline(parent, 'quoted', `${name}:${target}[]`, { type: 'unquoted' })
        })
      })
    }
  }
}

/** A bare word after the name and the format is an option, as in `[ditaa,name,svg,round-corners]`. */
function attributesOf(given: Record<string, unknown>): Record<string, string> {
  const [attributes, words] = [textAttributes(given), Array.isArray(given.$positional) ? given.$positional : []]
  const named = [attributes.style, attributes.target, attributes.format]
  const options = words.slice(2).filter((word): word is string => typeof word === 'string' && !named.includes(word))
  return { ...Object.fromEntries(options.map((word) => [`${word}-option`, ''])), ...attributes }
}
