import { writeFileSync } from 'node:fs'
import type { GeneratorContext } from '../../extension/hosts/antora/types'

/** An Antora extension that writes down each page as it is converted, by the path of its source, and stops the build. */
export function register(this: GeneratorContext & { stop(): void }): void {
  this.on('documentsConverted', ({ contentCatalog }) => {
    const pages = contentCatalog.getPages(({ out, src }) => out && src.abspath)
    const entries = pages.map(({ src, contents }) => [src.abspath, contents.toString()])
    writeFileSync(process.env.RECORDED_PAGES ?? '', JSON.stringify(entries))
    this.stop()
  })
}
