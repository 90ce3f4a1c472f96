import { recall, remember } from '../page/storage'

/** Keeps the navigation scrolled where it was on the last page, and the current page in view. */
export function keepNavigationInPlace(): void {
  const container = document.querySelector<HTMLElement>('.nav-container')
  if (!container) return
  const key = `navigation:${container.dataset.version ?? ''}@${container.dataset.component ?? ''}`
  const showCurrent = () => {
    const link = container.querySelector('[aria-current="page"]')?.getBoundingClientRect()
    const box = container.getBoundingClientRect()
    if (link && (link.top < box.top || link.bottom > box.bottom))
      container.scrollTop += link.top - box.top - box.height / 3
  }
  container.scrollTop = Number(recall(key, 'sessionStorage'))
  showCurrent()
  container.addEventListener('toggle', showCurrent)
  container.addEventListener('click', ({ target }) => {
    // A link to a section of this page loads nothing that would close the popover.
    if ((target as Element).closest('a') && container.matches(':popover-open')) container.hidePopover()
  })
  addEventListener('pagehide', () => remember(key, String(container.scrollTop), 'sessionStorage'))
}
