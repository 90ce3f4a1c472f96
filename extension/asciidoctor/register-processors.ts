import { HotspotReader } from '../hotspots/read/hotspot-reader'
import { MACRO_PATTERN } from '../hotspots/read/scan-macros'
import type { PageDescription } from '../model/page'
import type { Settings } from '../settings/options'
import { rootDocument, wrapConverter } from './opal/nodes'
import { hookParser } from './opal/parser'
import { PageReader } from './page-reader'
import type { Document, Registry } from './types'

/** Receives a converted page, whose HTML holds the marks that the description refers to. Returns the HTML to keep. */
export type OnConverted = (description: PageDescription, html: string) => string

/** Registers the processors that describe each document's figures. They read no file and wait for nothing. */
export function registerProcessors(registry: Registry, settings: Settings, onConverted: OnConverted): void {
  const readers = new WeakMap<Document, { page: PageReader; hotspots: HotspotReader }>()

  registry.preprocessor(function () {
    this.process((document) => {
      const page = new PageReader(document, settings)
      const hotspots = new HotspotReader(page)
      readers.set(document, { page, hotspots })
      document.setSourcemap(true)
      if (settings.hotspots.enabled) hookParser(document, hotspots)
      wrapConverter(document, (node, convert) => page.convert(node, () => hotspots.convert(node, convert)))
    })
  })

  if (settings.hotspots.enabled) {
    registry.inlineMacro('hotspot', function () {
      this.match(MACRO_PATTERN)
      this.process((parent, text) => {
        const html = readers.get(rootDocument(parent.getDocument()))?.hotspots.convertMacros(parent, text) ?? text
        return this.createInline(parent, 'quoted', html, { type: 'unquoted' })
      })
    })
  }

  registry.postprocessor(function () {
    this.process((document, html) => {
      const reader = readers.get(document)
      if (!reader) return html
      reader.page.checkAttributes()
      reader.hotspots.finish()
      return onConverted(reader.page.description, html)
    })
  })
}
