// On a phone the viewer looks like a page, so Back must close it and not leave the page behind it.

let isInHistory = false
let isGoingBack = false

const openViewer = () => document.querySelector<HTMLDialogElement>('.zoom-viewer[open]')

addEventListener('popstate', () => {
  const wasOurs = isGoingBack
  isInHistory = isGoingBack = false
  if (!wasOurs) openViewer()?.close()
  // It was opened again before the browser had gone back.
  else if (openViewer()) enterHistory()
})

export function enterHistory(): void {
  if (isInHistory || !matchMedia('(hover: none), (width < 48em)').matches) return
  history.pushState(history.state, '')
  isInHistory = true
}

export function leaveHistory(): void {
  if (!isInHistory || isGoingBack || openViewer()) return
  isGoingBack = true
  history.back()
}

/** A link in a caption takes the viewer's place in the history. Returns whether it has been followed. */
export function followFromHistory(link: HTMLAnchorElement): boolean {
  if (!isInHistory || link.target) return false
  isInHistory = false
  location.replace(link.href)
  return true
}
