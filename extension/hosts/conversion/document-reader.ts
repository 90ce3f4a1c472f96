import { watchIncludes } from '../../base/asciidoctor/opal/includes'
import { locate } from '../../base/asciidoctor/opal/nodes'
import { hookParser, locateBlock } from '../../base/asciidoctor/opal/parser'
import type { AsciiDocNode, Document } from '../../base/asciidoctor/types'
import { CaptionReader } from '../../features/captions/read/caption-reader'
import type { OnDiagram } from '../../features/diagrams/read/diagram-processors'
import { hintAtEngine } from '../../features/diagrams/read/hint-at-engine'
import { pointAtDiagram } from '../../features/diagrams/read/named-diagram'
import { readDiagram } from '../../features/diagrams/read/diagram-reader'
import { HotspotReader } from '../../features/hotspots/read/hotspot-reader'
import { PageReader } from '../../model/page-reader'
import type { Host } from './host'

/** Hands what the processors meet in one document to the feature that reads it. */
export class DocumentReader {
  private readonly page: PageReader
  private readonly hotspots: HotspotReader
  private readonly captions: CaptionReader

  constructor(
    private readonly document: Document,
    lines: object,
    private readonly host: Host,
  ) {
    this.page = new PageReader(document, host.settings, watchIncludes(lines))
    this.hotspots = new HotspotReader(this.page)
    this.captions = new CaptionReader(document, this.page, host.countsThrough ?? false)
    document.setSourcemap(true)
    hookParser(document, this.hotspots)
  }

  convert(node: AsciiDocNode, convert: () => string): string {
    if (this.host.lacksImage) pointAtDiagram(node, this.page.description.diagrams, this.host.lacksImage)
    if (this.host.engines) hintAtEngine(node, this.page)
    const read = () =>
      this.captions.convert(node, () => this.page.convert(node, () => this.hotspots.convert(node, convert)))
    return this.host.watch ? this.host.watch(node, read, this.page) : read()
  }

  convertMacros(parent: AsciiDocNode, text: string): string {
    return this.hotspots.convertMacros(parent, text)
  }

  get drawsDiagrams(): boolean {
    return this.page.settings.diagrams.enabled
  }

  readDiagram(use: Parameters<OnDiagram>[0]): ReturnType<OnDiagram> {
    const { page, document, host } = this
    if (!this.drawsDiagrams) return undefined
    if (document.isBasebackend('html'))
      return readDiagram(
        { ...use, location: 'isInline' in use.source ? locate(use.parent) : locateBlock(document) },
        page,
        host.findText,
      )
    return 'text' in use.source ? use.source.text : host.findText(use.source.target)?.text.trimEnd()
  }

  finish(html: string): string {
    if (!this.document.isBasebackend('html')) return html
    this.hotspots.finish()
    const description = this.page.finish(html)
    return this.host.onConverted({ ...description, captions: this.captions.finish(description.order) }, html)
  }
}
