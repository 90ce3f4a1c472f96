import { pageAttribute } from '../page-attribute'
import type { HelperOptions } from '../ui-model'

const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']

/** The page's `lang` attribute, and the direction that goes with it unless `page-dir` says otherwise. */
export default function language({ data }: HelperOptions): { lang: string; dir: string } {
  const attribute = pageAttribute('lang', data.root)
  const lang = typeof attribute === 'string' && attribute ? attribute.replaceAll('_', '-') : 'en'
  return { lang, dir: String(data.root.page.attributes.dir ?? directionOf(lang)) }
}

function directionOf(lang: string): string {
  try {
    return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(lang).maximize().script ?? '') ? 'rtl' : 'ltr'
  } catch {
    return 'ltr'
  }
}
