import { highlightedLinesOf } from '../../../base/asciidoctor/opal/nodes'
import { definedOnce } from '../../../base/asciidoctor/opal/registry'
import type { Listing } from '../../../base/asciidoctor/types'
import type { PageContext } from '../types'

export function mayHaveLineOptions({ file, config }: PageContext): boolean {
  const hasSign = /linenums|highlight *=|include::/.test(file.contents.toString())
  return hasSign || config.attributes?.['source-linenums-option'] !== undefined
}

/** Asciidoctor writes nothing of `linenums`, `start` and `highlight` for highlight.js, so they become roles. */
export const registerLineRoles = definedOnce((registry) => {
  registry.treeProcessor(function () {
    this.process((document) => {
      for (const listing of document.findBy({ context: 'listing', traverse_documents: true }))
        for (const role of rolesFor(listing)) listing.addRole(role)
      return document
    })
  })
})

function rolesFor(listing: Listing): string[] {
  const isNumbered = listing.getAttribute('linenums') !== undefined || listing.isOption('linenums')
  const start = isNumbered ? Math.max(1, Number.parseInt(String(listing.getAttribute('start')), 10) || 1) : 1
  const highlight = listing.getAttribute('highlight')
  const lines = typeof highlight === 'string' ? highlightedLinesOf(listing, highlight, start) : []
  return [
    isNumbered ? 'linenums' : '',
    start > 1 ? `linenums-from-${start}` : '',
    lines.length > 0 ? `highlight-lines-${lines.join('-')}` : '',
  ].filter(Boolean)
}
