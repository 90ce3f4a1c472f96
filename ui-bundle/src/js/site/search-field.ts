import { create } from '../page/create'
import { inUi, loadScript } from '../page/load'
import { translate } from '../page/translate'

/** Gives `#search-input` its shortcuts, and loads the search the first time that it has focus. */
export function offerSearch(): void {
  const input = document.querySelector<HTMLInputElement>('#search-input')
  const settings = document.getElementById('search-settings')?.dataset
  if (!input || !settings) return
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

  document.addEventListener('keydown', (event) => {
    const isTyping = (event.target as Element).closest('input, textarea, select, [contenteditable], dialog')
    const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping
    if (!isShortcut) return
    event.preventDefault()
    input.focus()
    input.select()
  })
}
