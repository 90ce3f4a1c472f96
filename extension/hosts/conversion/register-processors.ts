import { Attached } from '../../base/asciidoctor/attached'
import { rootDocument, wrapConverter } from '../../base/asciidoctor/opal/nodes'
import { definedOnce, documentOf } from '../../base/asciidoctor/opal/registry'
import type { AsciiDocNode, Document, Registry } from '../../base/asciidoctor/types'
import { registerListMacro } from '../../features/captions/read/list-processor'
import { languagesWith } from '../../features/diagrams/engines/engines'
import { diagramProcessors } from '../../features/diagrams/read/diagram-processors'
import { MACRO_PATTERN } from '../../features/hotspots/read/scan-macros'
import type { DiagramLanguage } from '../../model/diagram'
import { DocumentReader } from './document-reader'
import type { Host } from './host'

const hosts = new Attached<Registry, Host>()
const readers = new Attached<Document, DocumentReader>()

/** Registers the processors that describe each document's figures. They wait for nothing. */
export function registerProcessors(registry: Registry, host: Host): void {
  hosts.set(registry, host)
  registerReader(registry)
  registerList(registry)
  if (host.settings.hotspots.enabled) registerMacro(registry)
  if (host.settings.diagrams.enabled && !host.leavesDiagrams)
    for (const language of languagesWith(host.engines ?? [])) registerDiagrams(language, registry)
}

function readerOf(node: AsciiDocNode): DocumentReader | undefined {
  return readers.get(rootDocument(node.getDocument()))
}

const registerReader = definedOnce((registry) => {
  registry.preprocessor(function () {
    this.process((document, lines) => {
      const host = hosts.get(document.getExtensions())
      if (!host) return
      const reader = new DocumentReader(document, lines, host)
      readers.set(document, reader)
      if (document.isBasebackend('html')) wrapConverter(document, (node, convert) => reader.convert(node, convert))
    })
  })
  registry.postprocessor(function () {
    this.process((document, html) => readers.get(document)?.finish(html) ?? html)
  })
})

/** A site that has a `figures` macro of its own keeps it. */
const registerList = definedOnce(registerListMacro, () => true)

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

const registrars: Partial<Record<DiagramLanguage, (registry: Registry) => void>> = {}

function registerDiagrams(language: DiagramLanguage, registry: Registry): void {
  registrars[language] ??= definedOnce(
    diagramProcessors(language, (use) => readerOf(use.parent)?.readDiagram(use)),
    (active) => readers.get(documentOf(active))?.drawsDiagrams === false,
  )
  registrars[language](registry)
}
