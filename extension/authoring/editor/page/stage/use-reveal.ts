import type { RefObject } from 'preact'
import { useEffect } from 'preact/hooks'

/** Scrolls to the selected mark whenever `subject` changes, unless a part of the mark shows already. */
export function useReveal(scroller: RefObject<HTMLElement | null>, subject: unknown[]): void {
  useEffect(() => {
    const view = scroller.current?.getBoundingClientRect()
    const mark = scroller.current?.querySelector('.is-selected')?.getBoundingClientRect()
    if (!view || !mark) return
    const across = mark.right > view.left && mark.left < view.right
    const down = mark.bottom > view.top && mark.top < view.bottom
    scroller.current?.scrollBy(
      across ? 0 : mark.left + mark.width / 2 - view.left - view.width / 2,
      down ? 0 : mark.top + mark.height / 2 - view.top - view.height / 2,
    )
  }, subject)
}
