import { writeAttributes } from '../../base/asciidoctor/opal/nodes'
import type { Registry } from '../../base/asciidoctor/types'

/**
 * An extension that makes a document's conditionals hold as for another back end. The assembler resolves them while it
 * loads a page as HTML, which would drop all that stands under `ifdef::backend-pdf[]`.
 */
export function posingAs(backend: string): { register(registry: Registry): void } {
  return {
    register: (registry) =>
      registry.preprocessor(function () {
        this.process((document) => {
          const own = String(document.getAttribute('backend'))
          writeAttributes(document, { backend, [`backend-${backend}`]: '', [`backend-${own}`]: undefined })
          return undefined
        })
      }),
  }
}
