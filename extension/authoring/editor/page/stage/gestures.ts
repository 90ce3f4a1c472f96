import { signal } from '@preact/signals'
import { boxOf, encloses, gapBetween, holds, padded } from '../../../../base/geometry/boxes'
import type { Point } from '../../../../base/geometry/types'
import { CLICK_REACH, followPointer, type Drag } from '../follow-pointer'
import type { Image } from '../state/files'
import { regions } from '../state/regions'
import { isFresh, isSelected, select, selection, type Part } from '../state/selection'
import { corners, isSpaceDown, tool, zoom } from '../state/view'
import { addOutline } from './add-regions'
import {
  boundsOf,
  circleThrough,
  keepOn,
  moved,
  polygonOf,
  rectangleBetween,
  type Handle,
  type Outline,
} from './geometry'
import { holdSelection, partsOf } from './outlines'
import { clickAt, pick } from './snap'

/** In pixels of the screen: how near a click closes a polygon, and how far outside a region a tool that draws still grabs it. */
const [CORNER_REACH, GRAB_REACH] = [9, 2]

/** The shape that is being dragged out. */
export const draft = signal<Outline | undefined>()

/** What a pointer went down on. */
export type Grabbed = Part | Handle | undefined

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
  followPointer(down, { ...chooseDrag(down, grabbed, surface), onStop: () => (draft.value = undefined) })
}

export function finishPolygon(image: Image, { joinsSelected = false } = {}): void {
  if (corners.value.length < 3) return
  addOutline(polygonOf(corners.value), image, { joinsSelected })
  corners.value = []
}

function chooseDrag(down: PointerEvent, grabbed: Grabbed, surface: Surface): Drag {
  const { image, pointAt } = surface
  if (down.button === 1 || isSpaceDown.value) return pan(down, surface)
  if (corners.value.length > 0)
    return { onEnd: (event) => addCorner(keepOn(image.size, pointAt(event)), image, event.shiftKey) }
  const [handle, part] = grabbed && 'drag' in grabbed ? [grabbed] : [undefined, grabbed]
  const [hold, isSelecting] = [holdSelection(image), tool.value === 'select']
  if (
    handle &&
    hold &&
    (isSelecting || holds(padded(boundsOf(hold.outline), GRAB_REACH / zoom.value), pointAt(down)))
  ) {
    return {
      // A circle may reach over the edge.
      onMove: (event) =>
        hold.reshape(
          handle.drag(hold.outline.kind === 'circle' ? pointAt(event) : keepOn(image.size, pointAt(event))),
          down,
        ),
      onClick: () => down.altKey && handle.without && hold.reshape(handle.without),
    }
  }
  const onClick = () => {
    if (tool.value === 'rectangle') clickAt(pointAt(down), part, image, down.shiftKey)
    else if (part) pick(part, down.shiftKey)
    else if (!down.shiftKey) select([])
  }
  if (part && !down.shiftKey && (isSelecting || (isSelected(part) && !isFresh.value)))
    return { ...move(down, part, surface), onClick }
  return isSelecting ? { ...marquee(down, surface), onClick } : draw(down, surface, onClick)
}

function draw(down: PointerEvent, { image, pointAt }: Surface, onClick: () => void): Drag {
  const onImage = (event: PointerEvent) => keepOn(image.size, pointAt(event))
  const [start, joinsSelected, kind] = [onImage(down), down.shiftKey, tool.value]
  if (kind === 'polygon') return { onEnd: (event) => addCorner(onImage(event), image, false) }
  if (kind === 'point')
    return { onEnd: () => addOutline({ kind, numbers: [start.x, start.y] }, image, { joinsSelected }) }
  return {
    onClick,
    onMove(event) {
      draft.value =
        kind === 'circle' ? circleThrough(start, pointAt(event), image.size) : rectangleBetween(start, onImage(event))
    },
    onEnd() {
      const isLargeEnough = draft.value?.numbers.slice(2).every((length) => length * zoom.value >= CLICK_REACH)
      if (draft.value && isLargeEnough) addOutline(draft.value, image, { joinsSelected })
    },
  }
}

function move(down: PointerEvent, part: Part, { image, pointAt }: Surface): Drag {
  select(isSelected(part) ? selection.value : [part])
  const [hold, from] = [holdSelection(image), pointAt(down)]
  return {
    onMove(event) {
      const to = pointAt(event)
      hold?.reshape(moved(hold.outline, { x: to.x - from.x, y: to.y - from.y }, image.size), down)
    },
  }
}

/** Selects what it touches, but not a region that it lies in. */
function marquee(down: PointerEvent, { image, pointAt }: Surface): Drag {
  const [start, before] = [pointAt(down), down.shiftKey ? selection.value : []]
  return {
    onMove(event) {
      const box = boxOf([start, pointAt(event)])
      draft.value = rectangleBetween(start, pointAt(event))
      const touched = partsOf(regions.value, image).filter(
        ({ outline }) => gapBetween(boundsOf(outline), box) <= 0 && !encloses(boundsOf(outline), box),
      )
      select([...before, ...touched.map(({ id, part }) => ({ id, part }))])
    },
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
