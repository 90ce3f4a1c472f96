import { recall, remember } from '../page/storage'

/** Keeps the navigation scrolled where it was on the last page, and the current page in view. */
export function keepNavigationInPlace(): void {
  const container = document.querySelector<HTMLElement>('.nav-container')
  if (!container) return
  const key = `navigation:${container.dataset.version ?? ''}@${container.dataset.component ?? ''}`
  const showCurrent = () => {
    const link = container.querySelector('[aria-current="page"]')?.getBoundingClientRect()
    const box = container.getBoundingClientRect()
    const top = container.querySelector('.nav-panel-explore .dropdown')?.getBoundingClientRect().bottom ?? box.top
    if (link && (link.top < top || link.bottom > box.bottom)) container.scrollTop += link.top - box.top - box.height / 3
  }
  container.scrollTop = Number(recall(key, 'sessionStorage'))
  followSections(container)
  showCurrent()
  container.addEventListener('toggle', showCurrent)
  container.addEventListener('click', ({ target }) => {
    // A link to a section of this page loads nothing that would close the popover.
    if ((target as Element).closest('a') && container.matches(':popover-open')) container.hidePopover()
  })
  addEventListener('pagehide', () => remember(key, String(container.scrollTop), 'sessionStorage'))
}

/** An entry for a section is the current one while the address names that section. */
function followSections(container: Element): void {
  const links = [...container.querySelectorAll<HTMLAnchorElement>('a.nav-link')]
  const first = links.filter((link) => link.ariaCurrent)
  const update = () => {
    const addressed = links.filter(
      ({ hash, pathname }) => hash && hash === location.hash && pathname === location.pathname,
    )
    const current = addressed.length > 0 ? addressed : first
    for (const link of links) {
      const isCurrent = current.includes(link)
      link.ariaCurrent = isCurrent ? 'page' : null
      link.parentElement?.classList.toggle('is-current-page', isCurrent)
    }
  }
  if (location.hash) update()
  addEventListener('hashchange', update)
}
