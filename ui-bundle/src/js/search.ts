import { attachResults } from './search/attach-results'
import { createFinder } from './search/find-hits'
import type { IndexData, Lunr } from './search/search-index'

/** The index, which loads next, calls this by name. */
function initSearch(lunr: Lunr, data: IndexData): void {
  const input = document.querySelector<HTMLInputElement>('#search-input')
  const panel = document.querySelector<HTMLElement>('.search-result-dropdown-menu')
  const { siteRoot = '', component = '', version = '' } = document.getElementById('search-settings')?.dataset ?? {}
  if (input && panel)
    attachResults(input, panel, createFinder(lunr, data), { siteRoot, home: `${component}/${version}` })
}

Object.assign(window, { antoraSearch: { initSearch } })
