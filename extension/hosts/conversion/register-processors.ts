import { Attached } from '../../base/asciidoctor/attached'
import { watchIncludes, type Inclusion } from '../../base/asciidoctor/opal/includes'
import { attributesAsText, isImage, rootDocument, wrapConverter } from '../../base/asciidoctor/opal/nodes'
import { countPreprocessors, definedOnce } from '../../base/asciidoctor/opal/registry'
import type { AsciiDocNode, Document, Registry } from '../../base/asciidoctor/types'
import { lazily } from '../../base/lazily'
import { diagramProcessors } from '../../features/diagrams/read/diagram-processors'
import { MACRO_PATTERN } from '../../features/hotspots/read/scan-macros'
import type { DocumentReader } from './document-reader'
import type { Host } from './host'

/** Text without any of this holds nothing of ours. An include that opens a table cell is not seen when it happens. */
export const SIGN = /image:|hotspot|hover|plantuml|graphviz|ditaa|figures-|\| *include::/

/** A page is read only from its first sign of a figure on, so one of text alone costs next to nothing. */
interface Watch {
  host: Host
  inclusions: Inclusion[]
  reader?: DocumentReader
}

const hosts = new Attached<Registry, Host>()
const watches = new Attached<Document, Watch>()
const loadReader = lazily<typeof import('./document-reader.js')>(__dirname, './document-reader')

/** Registers the processors that describe each document's figures. They wait for nothing. */
export function registerProcessors(registry: Registry, host: Host): void {
  hosts.set(registry, host)
  registerWatch(registry)
  if (host.settings.hotspots.enabled) registerMacro(registry)
  if (host.settings.diagrams.enabled && !host.leavesDiagrams) registerDiagrams(registry)
}

function readerOf(node: AsciiDocNode): DocumentReader | undefined {
  const document = rootDocument(node.getDocument())
  const watch = watches.get(document)
  return watch && (watch.reader ??= new (loadReader().DocumentReader)(document, watch.host, watch.inclusions))
}

const registerWatch = definedOnce((registry) => {
  registry.preprocessor(function () {
    this.process((document, reader) => {
      const host = hosts.get(document.getExtensions())
      if (!host) return
      const watch: Watch = { host, inclusions: [] }
      watches.set(document, watch)
      const look = (text: string) => watch.reader ?? (SIGN.test(text) && readerOf(document))
      // Another preprocessor may bring in text that is not seen here.
      if (countPreprocessors(document.getExtensions()) > 1) readerOf(document)
      if (!look(document.getSourceLines()?.join('\n') ?? '')) look(attributesAsText(document))
      watchIncludes(reader, (inclusion, isAsciiDoc) => {
        look(inclusion.text)
        if (!isAsciiDoc) watch.inclusions.push(inclusion)
      })
      if (!document.isBasebackend('html')) return
      wrapConverter(document, (node, convert) => {
        // Another extension may make an image out of nothing.
        const own = watch.reader ?? (isImage(node) ? readerOf(node) : undefined)
        return own ? own.convert(node, convert) : convert()
      })
    })
  })
  registry.postprocessor(function () {
    this.process((document, html) => watches.get(document)?.reader?.finish(html) ?? html)
  })
})

const registerMacro = definedOnce((registry) => {
  registry.inlineMacro(function () {
    this.named('hotspot')
    this.match(MACRO_PATTERN)
    this.process((parent, text) => {
      const html = readerOf(parent)?.convertMacros(parent, text) ?? text
      return this.createInline(parent, 'quoted', html, { type: 'unquoted' })
    })
  })
})

const registerDiagrams = definedOnce(diagramProcessors((site) => readerOf(site.parent)?.readDiagram(site)))
