/** In pixels of the screen: a pointer that moves less has clicked. */
export const CLICK_REACH = 4

export interface Drag {
  onMove?: (event: PointerEvent) => void
  /** The pointer went up, whether it had moved or not. */
  onEnd?: (event: PointerEvent) => void
  onClick?: () => void
  /** It is over, in any way. */
  onStop?: () => void
}

/** Follows a pointer from where it went down, until it goes up or Escape is pressed. */
export function followPointer(down: PointerEvent, { onMove, onEnd, onClick, onStop }: Drag): void {
  const listening = new AbortController()
  let hasMoved = false
  const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void) =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && listener(event), listening)
  const stop = () => {
    listening.abort()
    onStop?.()
  }
  listen('pointermove', (event) => {
    hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= CLICK_REACH
    if (hasMoved) onMove?.(event)
  })
  listen('pointerup', (event) => {
    if (!hasMoved) onClick?.()
    onEnd?.(event)
    stop()
  })
  listen('pointercancel', stop)
  addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), listening)
}
