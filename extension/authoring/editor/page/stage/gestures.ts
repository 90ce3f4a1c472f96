import { signal } from '@preact/signals'
import type { Point } from '../../../../base/geometry/types'
import type { Image } from '../state/files'
import { selection } from '../state/regions'
import { corners, isSpaceDown, tool, zoom } from '../state/view'
import { circleThrough, keepOn, moved, polygonOf, rectangleBetween, type Handle, type Outline } from './geometry'
import { addOutline, reshapeSelected, selectedOutline } from './outlines'

/** In pixels of the screen: a pointer that moves less has clicked. */
const CLICK_REACH = 4
/** The same for a click on a polygon's first corner. */
const CORNER_REACH = 9

/** The shape that is being dragged out. */
export const draft = signal<Outline | undefined>()

/** What a pointer went down on. */
export type Grabbed = { id: number; part: number } | Handle | undefined

interface Drag {
  onMove?: (event: PointerEvent) => void
  onEnd?: (event: PointerEvent) => void
  onClick?: () => void
}

export interface Surface {
  image: Image
  scroller: HTMLElement
  /** In pixels of the image, which it may lie beside. */
  pointAt: (event: MouseEvent) => Point
}

export function startGesture(down: PointerEvent, grabbed: Grabbed, surface: Surface): void {
  if (down.button > 1 || !down.isPrimary) return
  down.preventDefault()
  down.stopPropagation()
  surface.scroller.focus({ preventScroll: true })
  follow(down, chooseDrag(down, grabbed, surface))
}

export function finishPolygon(image: Image, { joinsSelected = false } = {}): void {
  if (corners.value.length < 3) return
  addOutline(polygonOf(corners.value), image, { joinsSelected })
  corners.value = []
}

function chooseDrag(down: PointerEvent, grabbed: Grabbed, surface: Surface): Drag {
  const { image, pointAt } = surface
  const onImage = (event: PointerEvent) => keepOn(image.size, pointAt(event))
  const [start, joinsSelected] = [onImage(down), down.shiftKey]
  if (down.button === 1 || isSpaceDown.value) return pan(down, surface)
  if (corners.value.length > 0) return { onEnd: (event) => addCorner(onImage(event), image, event.shiftKey) }
  if (grabbed && 'drag' in grabbed) {
    // A circle may reach over the edge.
    const reach = selectedOutline(image)?.kind === 'circle' ? pointAt : onImage
    return {
      onMove: (event) => reshapeSelected(grabbed.drag(reach(event)), image, down),
      onClick: () => down.altKey && grabbed.without && reshapeSelected(grabbed.without, image),
    }
  }
  const isSelected = grabbed && grabbed.id === selection.value?.id
  if (grabbed && (tool.value === 'select' || (isSelected && !joinsSelected))) {
    selection.value = grabbed
    const [outline, from] = [selectedOutline(image), pointAt(down)]
    return {
      onMove(event) {
        const to = pointAt(event)
        if (outline) reshapeSelected(moved(outline, { x: to.x - from.x, y: to.y - from.y }, image.size), image, down)
      },
    }
  }
  const onClick = () => void (selection.value = grabbed)
  switch (tool.value) {
    case 'select':
      return { ...pan(down, surface), onClick }
    case 'polygon':
      return { onEnd: (event) => addCorner(onImage(event), image, false) }
    case 'point':
      return { onEnd: () => addOutline({ kind: 'point', numbers: [start.x, start.y] }, image, { joinsSelected }) }
    case 'rectangle':
    case 'circle': {
      const isCircle = tool.value === 'circle'
      return {
        onClick,
        onMove(event) {
          draft.value = isCircle
            ? circleThrough(start, pointAt(event), image.size)
            : rectangleBetween(start, onImage(event))
        },
        onEnd() {
          const isLargeEnough = draft.value?.numbers.slice(2).every((length) => length * zoom.value >= CLICK_REACH)
          if (draft.value && isLargeEnough) addOutline(draft.value, image, { joinsSelected })
        },
      }
    }
  }
}

/** A click on the first corner closes the polygon, and so does a second click on the last. */
function addCorner(point: Point, image: Image, joinsSelected: boolean): void {
  const isAt = (corner?: Point) =>
    corner && Math.hypot(corner.x - point.x, corner.y - point.y) * zoom.value < CORNER_REACH
  if (isAt(corners.value[0]) || isAt(corners.value.at(-1))) finishPolygon(image, { joinsSelected })
  else corners.value = [...corners.value, point]
}

function pan(down: PointerEvent, { scroller }: Surface): Drag {
  const { scrollLeft, scrollTop } = scroller
  return {
    onMove: ({ clientX, clientY }) =>
      scroller.scrollTo(scrollLeft + down.clientX - clientX, scrollTop + down.clientY - clientY),
  }
}

function follow(down: PointerEvent, { onMove, onEnd, onClick }: Drag): void {
  const listening = new AbortController()
  let hasMoved = false
  const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void) =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && listener(event), listening)
  const stop = () => {
    listening.abort()
    draft.value = undefined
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
