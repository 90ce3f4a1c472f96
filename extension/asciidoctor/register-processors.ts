import { HotspotReader } from '../hotspots/read/hotspot-reader'
import { MACRO_PATTERN } from '../hotspots/read/scan-macros'
import type { PageDescription } from '../model/page'
import type { Settings } from '../settings/options'
import { rootDocument, wrapConverter } from './opal/nodes'
import { hookParser } from './opal/parser'
import { PageReader } from './page-reader'
import type { Document, InlineMacroDsl, PostprocessorDsl, PreprocessorDsl, Registry } from './types'

/** Receives a converted page, whose HTML holds the marks that the description refers to. Returns the HTML to keep. */
export type OnConverted = (description: PageDescription, html: string) => string

const registrations = new WeakMap<Registry, { settings: Settings; onConverted: OnConverted }>()
const readers = new WeakMap<Document, { page: PageReader; hotspots: HotspotReader; onConverted: OnConverted }>()

/** Registers the processors that describe each document's figures. They read no file and wait for nothing. */
export function registerProcessors(registry: Registry, settings: Settings, onConverted: OnConverted): void {
  registrations.set(registry, { settings, onConverted })
  registry.preprocessor(startReading())
  if (settings.hotspots.enabled) registry.inlineMacro(hotspotMacro())
  registry.postprocessor(finishReading())
}

const startReading = definedOnce(function (this: PreprocessorDsl) {
  this.process((document) => {
    const registration = registrations.get(document.getExtensions())
    if (!registration) return
    const page = new PageReader(document, registration.settings)
    const hotspots = new HotspotReader(page)
    readers.set(document, { page, hotspots, onConverted: registration.onConverted })
    document.setSourcemap(true)
    if (registration.settings.hotspots.enabled) hookParser(document, hotspots)
    wrapConverter(document, (node, convert) => page.convert(node, () => hotspots.convert(node, convert)))
  })
})

const hotspotMacro = definedOnce(function (this: InlineMacroDsl) {
  this.named('hotspot')
  this.match(MACRO_PATTERN)
  this.process((parent, text) => {
    const html = readers.get(rootDocument(parent.getDocument()))?.hotspots.convertMacros(parent, text) ?? text
    return this.createInline(parent, 'quoted', html, { type: 'unquoted' })
  })
})

const finishReading = definedOnce(function (this: PostprocessorDsl) {
  this.process((document, html) => {
    const reader = readers.get(document)
    if (!reader) return html
    reader.page.checkAttributes()
    reader.hotspots.finish()
    return reader.onConverted(reader.page.description, html)
  })
})

/**
 * Gives the definition of a processor the first time, and after that the processor which Asciidoctor made from it.
 * Antora has a registry for each page, and defining a processor anew makes Opal slower at everything for a while.
 */
function definedOnce<Dsl>(define: (this: Dsl) => void): () => Dsl | ((this: Dsl) => void) {
  const made: Dsl[] = []
  return () =>
    made[0] ??
    function () {
      made.push(this)
      define.call(this)
    }
}
