import type { Registry } from '../../../base/asciidoctor/types'
import { addToBody, addToHead } from '../../../base/html/add-to-page'
import { decodeText } from '../../../base/text/decode-text'
import type { ContentFile, PageContext } from '../types'
import { registerDocinfoReader, type Docinfo } from './read-docinfo'

/** The docinfo that Antora drops: collected during conversion, and put into each page once it is composed. */
export class SiteDocinfo {
  private readonly byPage = new Map<ContentFile, Docinfo>()

  /** A second call for one page changes nothing. */
  collect(registry: Registry, { file, contentCatalog }: PageContext): void {
    registerDocinfoReader(registry, {
      readFile(name) {
        const partial = contentCatalog.resolveResource(name, file.src, 'partial', ['partial'])
        return partial ? decodeText(partial.contents).replaceAll('\r\n', '\n') : undefined
      },
      onDocinfo: (docinfo) => {
        if ((docinfo.head || docinfo.footer) && !this.byPage.has(file)) this.byPage.set(file, docinfo)
      },
    })
  }

  insert(): void {
    for (const [page, { head, footer }] of this.byPage) {
      const html = page.contents.toString()
      page.contents = Buffer.from(addToBody(addToHead(html, head && `${head}\n`), footer && `${footer}\n`))
    }
  }
}
