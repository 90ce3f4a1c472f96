import { create } from '../page/create'
import { inUi, loadScript } from '../page/load'
import { translate } from '../page/translate'
import { MATCHES_PARAMETER } from '../search/matches-parameter'

/** Gives `#search-input` its shortcuts, and loads the scripts of search when they are first needed. */
export function offerSearch(): void {
  const input = document.querySelector<HTMLInputElement>('#search-input')
  const settings = document.getElementById('search-settings')?.dataset
  if (!input || !settings) return
  if (new URLSearchParams(location.search).has(MATCHES_PARAMETER)) void loadScript(inUi('js/search-matches.js'))
  const status = create('p', { className: 'search-status', role: 'status' })
  const panel = create('div', { className: 'search-result-dropdown-menu', hidden: true }, status)
  input.after(panel)
  input.ariaKeyShortcuts = '/ Control+K Meta+K'

  let loading: Promise<unknown> | undefined
  const load = () => {
    if (loading) return
    status.textContent = translate('search-loading')
    const scripts = [
      'js/vendor/lunr.js',
      ...(settings.languages ? ['js/vendor/lunr-languages.js'] : []),
      'js/search.js',
    ]
    loading = Promise.all([...scripts.map(inUi), `${settings.siteRoot ?? ''}/search-index.js`].map(loadScript)).catch(
      () => {
        status.textContent = translate('search-failed')
        loading = undefined
      },
    )
  }
  // A header partial may give the field autofocus, which is not the reader's doing.
  input.addEventListener('focus', () => {
    if (!input.autofocus) load()
  })
  input.addEventListener('input', () => {
    load()
    panel.hidden = !input.value.trim()
  })

  const focus = () => {
    input.focus({ preventScroll: true })
    input.select()
  }
  document.addEventListener('keydown', (event) => {
    const isTyping = (event.target as Element).closest('input, textarea, select, [contenteditable], dialog')
    const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping
    if (!isShortcut) return
    event.preventDefault()
    focus()
  })
  document.querySelector('.not-found-search')?.addEventListener('click', () => {
    input.value ||= wordsOfAddress()
    focus()
    input.dispatchEvent(new Event('input'))
  })
}

/** The name of the page that was not found. */
function wordsOfAddress(): string {
  const name = /([^/]*?)(?:\/index)?(?:\.html)?\/?$/.exec(location.pathname)?.[1] ?? ''
  return name === '404' ? '' : (new URLSearchParams(`name=${name}`).get('name') ?? '').replace(/[-_]+/g, ' ')
}
