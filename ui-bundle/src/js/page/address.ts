/** Calls `listener` with the element that the address points at: now, and whenever it is addressed again. */
export function onAddressed(listener: (target: HTMLElement) => void): void {
  const notify = () => {
    const target = findTarget(location.hash.slice(1))
    if (target) listener(target)
  }
  notify()
  addEventListener('hashchange', notify)
  // A UI may set up its tabs later than this runs, and so hide the target again.
  addEventListener('load', () => {
    if (findTarget(location.hash.slice(1))?.checkVisibility() === false) notify()
  })
  // A link to the address that the page has already changes no hash.
  document.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a')?.href === location.href) setTimeout(notify)
  })
}

/** Opens the collapsibles and tabs that hide `element`. Returns whether there were any. */
export function reveal(element: Element): boolean {
  let wasHidden = false
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    if (parent instanceof HTMLDetailsElement && !parent.open) {
      parent.open = wasHidden = true
    } else if (parent.matches('.tabpanel[hidden]')) {
      document.getElementById(parent.getAttribute('aria-labelledby')?.split(' ')[0] ?? '')?.click()
      wasHidden = true
    }
  }
  return wasHidden
}

function findTarget(fragment: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(fragment))
  } catch {
    return document.getElementById(fragment)
  }
}
