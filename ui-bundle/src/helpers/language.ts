import type { HelperOptions } from '../ui-model'

const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']

/** The page's `lang` attribute, and the direction that goes with it unless `page-dir` says otherwise. */
export default function language({ data }: HelperOptions): { lang: string; dir: string } {
  const { page, contentCatalog } = data.root
  const { component, version, module, relativeSrcPath: relative } = page
  // The 404 page belongs to no component.
  const file = component
    ? contentCatalog.getById({ component: component.name, version, module, family: 'page', relative })
    : contentCatalog.getSiteStartPage()
  const attribute = file?.asciidoc?.attributes.lang
  const lang = typeof attribute === 'string' && attribute ? attribute.replaceAll('_', '-') : 'en'
  return { lang, dir: String(page.attributes.dir ?? directionOf(lang)) }
}

function directionOf(lang: string): string {
  try {
    return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(lang).maximize().script ?? '') ? 'rtl' : 'ltr'
  } catch {
    return 'ltr'
  }
}
