import { recall, remember } from './page/storage'

const root = document.documentElement
const DARK_MEDIA: Partial<Record<string, string>> = { dark: 'screen', light: 'not all' }

/** Empty for the system's. A theme that the site has fixed is in the HTML already. */
let theme = root.dataset.theme ?? recall('theme') ?? ''

function apply(): void {
  if (theme) root.dataset.theme = theme
  else delete root.dataset.theme
  const media = DARK_MEDIA[theme] ?? 'screen and (prefers-color-scheme: dark)'
  for (const source of document.querySelectorAll<HTMLSourceElement>('source[data-dark]')) {
    if (source.media !== media) source.media = media
  }
  for (const select of document.querySelectorAll<HTMLSelectElement>('.theme-switch select')) select.value = theme
}

apply()

// Each dark variant is set as the parser adds it, before its lazy image starts to load.
const parsing = new MutationObserver(apply)
if (theme) parsing.observe(root, { childList: true, subtree: true })
document.addEventListener('DOMContentLoaded', () => parsing.disconnect())

document.addEventListener('change', ({ target }) => {
  if (!(target instanceof HTMLSelectElement && target.matches('.theme-switch select'))) return
  remember('theme', (theme = target.value))
  apply()
})
