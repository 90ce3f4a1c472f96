import { attributeOf } from '../asciidoctor/attributes'
import { definedOnce } from '../asciidoctor/defined-once'
import { itemsOf, setContext, sourceOf } from '../asciidoctor/opal/nodes'
import type { Registry, TreeProcessorDsl } from '../asciidoctor/types'
import { hasMacro } from '../hotspots/read/scan-macros'

const processor = definedOnce(function (this: TreeProcessorDsl) {
  this.process((document) => {
    if (document.isBasebackend('html')) return document
    for (const list of document.findBy({ context: 'colist', traverse_documents: true })) {
      const hasRegions =
        attributeOf(list, 'hotspots') !== undefined ||
        itemsOf(list)
          .flat()
          .some((item) => hasMacro(sourceOf(item)))
      if (hasRegions) setContext(list, 'olist')
    }
    return document
  })
})

/** In DocBook a callout list refers to the callouts of a listing, so one that explains an image becomes a numbered list. */
export function registerPlainCallouts(registry: Registry): void {
  registry.treeProcessor(processor())
}
