import { attributeOf } from '../../base/asciidoctor/attributes'
import { itemsOf, setContext, sourceOf } from '../../base/asciidoctor/opal/nodes'
import { definedOnce } from '../../base/asciidoctor/opal/registry'
import { hasMacro } from '../../features/hotspots/read/scan-macros'

/** In DocBook a callout list refers to the callouts of a listing, so one that explains an image becomes a numbered list. */
export const registerPlainCallouts = definedOnce((registry) => {
  registry.treeProcessor(function () {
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
})
