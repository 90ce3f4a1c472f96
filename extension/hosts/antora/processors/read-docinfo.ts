import { Attached } from '../../../base/asciidoctor/attached'
import { attributeOf } from '../../../base/asciidoctor/attributes'
import { substitute } from '../../../base/asciidoctor/opal/nodes'
import { definedOnce, processorDocinfo } from '../../../base/asciidoctor/opal/registry'
import type { Document, Registry } from '../../../base/asciidoctor/types'

/** HTML for the end of a page's head, and of its body. */
export type Docinfo = Record<'head' | 'footer', string>

export interface DocinfoHost {
  /** The text of a docinfo file, by its name. */
  readFile(name: string): string | undefined
  onDocinfo(docinfo: Docinfo): void
}

const FILE_NAMES: Docinfo = { head: 'docinfo.html', footer: 'docinfo-footer.html' }

const hosts = new Attached<Registry, DocinfoHost>()

/** Collects the docinfo of a document that is converted without its head and footer. */
export function registerDocinfoReader(registry: Registry, host: DocinfoHost): void {
  if (hosts.get(registry)) return
  hosts.set(registry, host)
  registerReader(registry)
}

const registerReader = definedOnce((registry) => {
  registry.postprocessor(function () {
    this.process((document, html) => {
      const host = hosts.get(document.getExtensions())
      host?.onDocinfo({ head: read(document, 'head', host), footer: read(document, 'footer', host) })
      return html
    })
  })
})

function read(document: Document, location: keyof Docinfo, host: DocinfoHost): string {
  const file = wantsFile(document, location) ? host.readFile(FILE_NAMES[location]) : undefined
  const own = file ? substitute(document, file, attributeOf(document, 'docinfosubs') ?? 'attributes') : ''
  return [own, ...processorDocinfo(document, location)]
    .map((html) => html.trim())
    .filter(Boolean)
    .join('\n')
}

/** A value such as `shared-head` asks for one place only. */
function wantsFile(document: Document, location: keyof Docinfo): boolean {
  const value = ['docinfo', 'docinfo1', 'docinfo2']
    .map((name) => attributeOf(document, name))
    .find((it) => it !== undefined)
  return value?.split(',').some((kind) => !kind.includes('-') || kind.includes(`-${location}`)) ?? false
}
