import { readDiagram } from '../diagrams/read/diagram-reader'
import { HotspotReader } from '../hotspots/read/hotspot-reader'
import { MACRO_PATTERN } from '../hotspots/read/scan-macros'
import type { FindText } from '../model/diagram'
import type { PageDescription } from '../model/page'
import type { Settings } from '../settings/options'
import { definedOnce } from './defined-once'
import { diagramProcessors } from './diagram-processors'
import { watchIncludes } from './opal/includes'
import { rootDocument, wrapConverter } from './opal/nodes'
import { hookParser, locateBlock } from './opal/parser'
import { PageReader } from './page-reader'
import type { AsciiDocNode, Document, InlineMacroDsl, PostprocessorDsl, PreprocessorDsl, Registry } from './types'

/** What the processors need from whoever runs Asciidoctor. */
export interface Host {
  settings: Settings
  findText: FindText
  /** Another extension has registered them. */
  leavesDiagrams?: boolean
  /** Receives a converted page, whose HTML holds the marks that the description refers to. Returns the HTML to keep. */
  onConverted(description: PageDescription, html: string): string
}

const hosts = new WeakMap<Registry, Host>()
const readers = new WeakMap<Document, { page: PageReader; hotspots: HotspotReader; host: Host }>()

const readerOf = (node: AsciiDocNode) => readers.get(rootDocument(node.getDocument()))

/** Registers the processors that describe each document's figures. They wait for nothing. */
export function registerProcessors(registry: Registry, host: Host): void {
  hosts.set(registry, host)
  registry.preprocessor(startReading())
  if (host.settings.hotspots.enabled) registry.inlineMacro(hotspotMacro())
  if (host.settings.diagrams.enabled && !host.leavesDiagrams) registerDiagrams(registry)
  registry.postprocessor(finishReading())
}

const startReading = definedOnce(function (this: PreprocessorDsl) {
  this.process((document, reader) => {
    const host = hosts.get(document.getExtensions())
    if (!host) return
    const page = new PageReader(document, host.settings)
    const hotspots = new HotspotReader(page)
    readers.set(document, { page, hotspots, host })
    document.setSourcemap(true)
    hookParser(document, hotspots)
    watchIncludes(reader, (inclusion) => page.inclusions.push(inclusion))
    if (!document.isBasebackend('html')) return
    wrapConverter(document, (node, convert) => page.convert(node, () => hotspots.convert(node, convert)))
  })
})

const hotspotMacro = definedOnce(function (this: InlineMacroDsl) {
  this.named('hotspot')
  this.match(MACRO_PATTERN)
  this.process((parent, text) => {
    const html = readerOf(parent)?.hotspots.convertMacros(parent, text) ?? text
    return this.createInline(parent, 'quoted', html, { type: 'unquoted' })
  })
})

const registerDiagrams = diagramProcessors((site) => {
  const reader = readerOf(site.parent)
  if (!reader?.page.settings.diagrams.enabled) return undefined
  const { source, parent } = site
  if (!parent.getDocument().isBasebackend('html'))
    return 'text' in source ? source.text : reader.host.findText(source.target)?.text.trimEnd()
  return readDiagram({ ...site, location: locateBlock(site.parent.getDocument()) }, reader.page, reader.host.findText)
})

const finishReading = definedOnce(function (this: PostprocessorDsl) {
  this.process((document, html) => {
    const reader = readers.get(document)
    if (!reader || !document.isBasebackend('html')) return html
    reader.page.checkAttributes()
    reader.hotspots.finish()
    return reader.host.onConverted(reader.page.description, html)
  })
})
