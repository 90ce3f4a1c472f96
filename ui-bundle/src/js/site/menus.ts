/** Closes a dropdown on Escape, on a choice and on a click elsewhere, and works the header's menu button. */
export function enhanceMenus(): void {
  const openDropdowns = () => document.querySelectorAll<HTMLDetailsElement>('.dropdown[open]')
  const burger = document.querySelector('.navbar-burger')
  // Older header partials name the menu in data-target.
  const menuId = burger?.getAttribute('aria-controls') ?? burger?.getAttribute('data-target') ?? 'topbar-nav'
  const setMenuOpen = (isOpen: boolean) => {
    burger?.setAttribute('aria-expanded', String(isOpen))
    for (const element of [burger, document.getElementById(menuId)]) element?.classList.toggle('is-active', isOpen)
  }

  burger?.addEventListener('click', () => setMenuOpen(!burger.matches('.is-active')))
  document.addEventListener('click', (event) => {
    const target = event.target as Element
    for (const dropdown of openDropdowns()) if (!dropdown.contains(target) || target.closest('a')) dropdown.open = false
    if (!target.closest('.navbar')) setMenuOpen(false)
  })
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return
    setMenuOpen(false)
    for (const dropdown of openDropdowns()) {
      if (dropdown.contains(document.activeElement)) dropdown.querySelector('summary')?.focus()
      dropdown.open = false
    }
  })
}
