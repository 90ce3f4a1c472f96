import { partOf } from './parts'

const STEPS: Partial<Record<string, number>> = { ArrowRight: 1, ArrowLeft: -1 }

/**
 * Gives the names of each figure one stop for the Tab key between them. The left and right arrow keys go from name to
 * name. Where names are all that a figure has, its zoom button is one of them, so that the figure adds no second stop.
 */
export function roveNames(): void {
  const groups = new Map<Element | null | undefined, HTMLElement[]>()
  for (const name of document.querySelectorAll<HTMLElement>('.hotspot-trigger.is-label')) {
    const frame = partOf(name, 'hotspot-region')?.closest('.hotspot-frame')
    groups.set(frame, [...(groups.get(frame) ?? []), name])
  }
  for (const [frame, stops] of groups) {
    const button = frame?.parentElement?.querySelector<HTMLElement>(':scope > .zoom-button')
    if (button && !frame?.querySelector('.hotspot-region:not(.is-label)')) stops.push(button)
    const rest = (at: HTMLElement | undefined) => {
      for (const stop of stops) stop.tabIndex = stop === at ? 0 : -1
    }
    // A name in a closed collapsible or a hidden tab cannot take the focus, and the reader may close or hide one.
    const restInSight = () => {
      const shown = stops.filter((stop) => stop.checkVisibility())
      rest(shown.find((stop) => stop.tabIndex === 0) ?? shown[0] ?? stops[0])
    }
    restInSight()
    document.addEventListener('keydown', ({ key }) => key === 'Tab' && restInSight())
    for (const stop of stops) {
      stop.toggleAttribute('data-roves', stops.length > 1)
      stop.addEventListener('focus', () => rest(stop))
      stop.addEventListener('keydown', (event) => {
        const step = (STEPS[event.key] ?? 0) * (stop.matches(':dir(rtl)') ? -1 : 1)
        if (!step || event.altKey || event.metaKey || event.shiftKey) return
        const shown = stops.filter((other) => other.checkVisibility())
        shown.at((shown.indexOf(stop) + step) % shown.length)?.focus()
        event.preventDefault()
      })
    }
  }
}
