import { lazily } from '../../../base/lazily'
import { hasFeatureOn, type Settings } from '../../../settings/options'
import type { SiteFigures } from '../site-figures'
import type { ComponentVersion, ContentCatalog, GeneratorContext } from '../types'
import type { AssemblerPages } from './assembler-pages'

const loadPages = lazily<typeof import('./assembler-pages.js')>(__dirname, './assembler-pages')

/**
 * With assembler-pages.ts, all that knows Antora's assembler, which makes PDFs. It relies on three things that hold from
 * 1.0.0-alpha.11 to the betas: the assembler loads each page again through the generator's `loadAsciiDoc`, with the
 * attribute `loader-assembler`; it takes the source lines of the result; and it copies images through `publishFiles`.
 */
export function serveAssembler(
  context: GeneratorContext,
  siteContent: ContentCatalog,
  settingsByVersion: ReadonlyMap<ComponentVersion, Settings>,
  getFigures: () => SiteFigures,
): void {
  const { loadAsciiDoc, publishFiles } = context.getFunctions()
  let pages: AssemblerPages | undefined
  context.replaceFunctions({
    loadAsciiDoc(page, contentCatalog, config) {
      const isAssembling = config?.attributes?.['loader-assembler'] !== undefined && page.src.family === 'page'
      const version = isAssembling && siteContent.getComponentVersion(page.src.component, page.src.version)
      const settings = version && settingsByVersion.get(version)
      if (!settings || !hasFeatureOn(settings)) return loadAsciiDoc(page, contentCatalog, config)
      return (pages ??= new (loadPages().AssemblerPages)(getFigures(), loadAsciiDoc)).load(page, config, settings)
    },
    async publishFiles(playbook, catalogs) {
      await pages?.paintings.finish()
      if ([catalogs].flat().includes(siteContent)) pages?.paintings.remove()
      return publishFiles(playbook, catalogs)
    },
  })
}
