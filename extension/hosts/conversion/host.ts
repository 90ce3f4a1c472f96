import type { AsciiDocNode } from '../../base/asciidoctor/types'
import type { FindText } from '../../model/diagram'
import type { PageDescription } from '../../model/page'
import type { PageReader } from '../../model/page-reader'
import type { OptionalEngine, Settings } from '../../settings/options'

/** What the processors need from whoever runs Asciidoctor. */
export interface Host {
  settings: Settings
  findText: FindText
  /** Given by a host that draws diagrams, where an image may name one. */
  lacksImage?: (target: string) => boolean
  /** The optional ones that are on. Given by a host that can list more. */
  engines?: readonly OptionalEngine[]
  /** Another extension has registered them. */
  leavesDiagrams?: boolean
  /** The host numbers figures across pages, and puts those numbers in place of the stand-ins that the page gets. */
  countsThrough?: boolean
  /** Wraps the conversion of each node. */
  watch?: (node: AsciiDocNode, convert: () => string, page: PageReader) => string
  /** Receives a converted page, whose HTML holds the marks that the description refers to. Returns the HTML to keep. */
  onConverted(description: PageDescription, html: string): string
}
