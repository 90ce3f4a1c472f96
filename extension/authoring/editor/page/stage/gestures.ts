import { signal } from '@preact/signals'
import { boxOf, encloses, gapBetween } from '../../../../base/geometry/boxes'
import type { Point } from '../../../../base/geometry/types'
import { CLICK_REACH, followPointer, type Drag } from '../follow-pointer'
import type { Image } from '../state/files'
import { toggleFlag } from '../state/flags'
import { focus, isSelected, select, selection, type Part } from '../state/focus'
import { regions } from '../state/history'
import { corners, isSpaceDown, tool, zoom } from '../state/view'
import { hasFlag } from '../work/region'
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
import { holdSelection, partsOf, type Hold } from './outlines'
import { clickAt, pick } from './snap'

/** In pixels of the screen: how near a click closes a polygon. */
const CORNER_REACH = 9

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
  if (handle && hold) {
    return {
      onMove(event) {
        // A handle may stand beside its edge, so the edge moves as far as the pointer does.
        const [from, now] = [pointAt(down), pointAt(event)]
        const to = { x: handle.x + now.x - from.x, y: handle.y + now.y - from.y }
        // A circle may reach over the edge.
        hold.reshape(handle.drag(hold.outline.kind === 'circle' ? to : keepOn(image.size, to)), down)
      },
      onClick: () => down.altKey && handle.without && hold.reshape(handle.without),
    }
  }
  const onClick = () => {
    const hit = regions.value.find(({ id }) => id === part?.id)
    if (tool.value === 'redact' && hit && !hasFlag(hit, 'redact')) toggleFlag(hit, 'redact')
    else if (tool.value === 'rectangle' || tool.value === 'redact') clickAt(pointAt(down), part, image, down.shiftKey)
    else if (part) pick(part, down.shiftKey)
    else if (!down.shiftKey) select([])
  }
  if (part && !down.shiftKey && (isSelecting || (isSelected(part) && focus.value !== 'drawing')))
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
  const from = pointAt(down)
  let hold: Hold | undefined
  return {
    onMove(event) {
      // Only now is it sure that this is no click, which may tie the region.
      if (!hold) select(isSelected(part) ? selection.value : [part])
      hold ??= holdSelection(image)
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
