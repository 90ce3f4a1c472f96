import type { RefObject } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { clamp } from '../../../../base/geometry/clamp'
import type { Size } from '../../../../base/geometry/types'
import { chosenZoom, corners, fittingZoom, zoom, zoomBy } from '../state/view'

/** In pixels: for rounding, and for the width of a scroll bar. */
const SLACK = 2
const SCROLL_BAR = 16
/** An image that would fit whole only at less than this share of the zoom for its width is scrolled. */
const MIN_SHARE_OF_WIDTH = 0.5

type Element = RefObject<HTMLElement | null>

/** Fits the image to the stage, and zooms about the pointer, or else about the middle. Panning is plain scrolling. */
export function useZoom(scroller: Element, sheet: Element, size: Size): void {
  /** A place on the screen, and the shares of the image that are to stay there. */
  const anchor = useRef<{ x: number; y: number; across: number; down: number } | undefined>(undefined)

  useLayoutEffect(() => {
    const [stage, image] = [scroller.current, sheet.current]
    if (!stage || !image) return undefined
    const hold = (x: number, y: number) => {
      const { left, top, width, height } = image.getBoundingClientRect()
      anchor.current ??= { x, y, across: (x - left) / width, down: (y - top) / height }
    }
    const fit = () => {
      const margin = 2 * Number.parseFloat(getComputedStyle(image.parentElement ?? image).paddingLeft) + SLACK
      const across = (stage.offsetWidth - margin) / size.width
      const whole = Math.min(across, (stage.offsetHeight - margin) / size.height)
      const scrolled = Math.min((stage.offsetWidth - margin - SCROLL_BAR) / size.width, 1)
      fittingZoom.value = Math.max(whole < MIN_SHARE_OF_WIDTH * scrolled ? scrolled : whole, 0.01)
    }
    const onWheel = (event: WheelEvent) => {
      if (!event.ctrlKey && !event.metaKey) return
      event.preventDefault()
      const former = zoom.value
      hold(event.clientX, event.clientY)
      zoomBy(Math.exp(-clamp(event.deltaY, -25, 25) / 100))
      if (zoom.value === former) anchor.current = undefined
    }
    chosenZoom.value = undefined
    corners.value = []
    fit()
    const observer = new ResizeObserver(fit)
    observer.observe(stage, { box: 'border-box' })
    stage.addEventListener('wheel', onWheel, { passive: false })
    let shownZoom = zoom.value
    const unsubscribe = zoom.subscribe((next) => {
      const { left, top } = stage.getBoundingClientRect()
      if (next !== shownZoom) hold(left + stage.clientWidth / 2, top + stage.clientHeight / 2)
      shownZoom = next
    })
    return () => {
      observer.disconnect()
      unsubscribe()
    }
  }, [])

  useLayoutEffect(() => {
    if (!anchor.current || !sheet.current) return
    const { x, y, across, down } = anchor.current
    const { left, top, width, height } = sheet.current.getBoundingClientRect()
    scroller.current?.scrollBy(left + width * across - x, top + height * down - y)
    anchor.current = undefined
  }, [zoom.value])
}
