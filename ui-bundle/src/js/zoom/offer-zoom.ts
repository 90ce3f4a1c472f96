import { create } from '../page/create'
import { inUi, loadScript, loadStylesheet } from '../page/load'
import { translate } from '../page/translate'

declare global {
  interface Window {
    /** Set by `js/zoom.js`. */
    antoraFiguresZoom?: (zoomable: HTMLElement) => void
  }
}

let viewer: Promise<unknown> | undefined

/**
 * Lets a click, or a button that shows on focus, open the viewer on each image or frame that `selector` matches.
 * `isWorthwhile` is asked again whenever an image changes its size.
 */
export function offerZoom(selector: string, isWorthwhile: (zoomable: HTMLElement) => boolean = () => true): void {
  const label = translate('zoom-open', 'Enlarge image')
  for (const zoomable of document.querySelectorAll<HTMLElement>(`:is(${selector}):not(a *, summary *, .no-zoom *)`)) {
    const button = create('button', { type: 'button', className: 'zoom-button', hidden: true }, label)
    const refresh = () => {
      button.hidden = !zoomable.classList.toggle('is-zoomable', isWorthwhile(zoomable))
    }
    // A UI's lightbox may take the first child of `.image` for the image.
    zoomable[zoomable.matches('.image > .hotspot-frame') ? 'after' : 'before'](button)
    button.addEventListener('click', () => void zoom(zoomable))
    zoomable.addEventListener('click', ({ target, defaultPrevented }) => {
      if (defaultPrevented) return
      const isOwnClick = !(target as Element).closest('[data-hotspot], a')?.matches('.imageblock *, .image *')
      if (isOwnClick && !button.hidden) void zoom(zoomable)
    })
    refresh()
    if (zoomable instanceof HTMLImageElement) {
      zoomable.addEventListener('load', refresh)
      new ResizeObserver(refresh).observe(zoomable)
    }
  }
}

async function zoom(zoomable: HTMLElement): Promise<void> {
  if (!window.antoraFiguresZoom) {
    viewer ??= loadStylesheet(inUi('css/zoom.css')).then(() => loadScript(inUi('js/zoom.js')))
    // After a failed download, the next click tries again.
    await viewer.finally(() => (viewer = undefined))
  }
  window.antoraFiguresZoom?.(zoomable)
}
