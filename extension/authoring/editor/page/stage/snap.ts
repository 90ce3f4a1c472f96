import { encloses, holds, padded, scaled } from '../../../../base/geometry/boxes'
import type { Box, Point } from '../../../../base/geometry/types'
import { BoxFinder } from '../../../vision/box-finder'
import type { Image } from '../state/files'
import { current, regionOf, tieToCurrent } from '../state/items'
import { naming, regions } from '../state/regions'
import { isFresh, select, selection, toggle, type Part } from '../state/selection'
import { zoom } from '../state/view'
import { addOutline } from './add-regions'
import { boundsOf, rectangleOf } from './geometry'
import { holdSelection, partsOf } from './outlines'

const MAX_PIXELS = 8e6
/** A drawing has no pixels of its own. */
const DRAWING_WIDTH = 1400
/** In pixels of the screen. */
const SAME_PLACE = 6

let looked: { url: string; finder: BoxFinder; scale: number } | undefined
/** The latest snap, for as long as its region is the fresh one. */
let latest: { selection: readonly Part[]; point: Point; boxes: Box[]; step: number } | undefined

/** A click of the rectangle tool: it takes the next larger box, or picks the region that is there, or makes one. */
export function clickAt(point: Point, hit: Part | undefined, image: Image, withShift: boolean): void {
  const again = isFresh.value && latest?.selection === selection.value ? latest : undefined
  if (again && Math.hypot(again.point.x - point.x, again.point.y - point.y) * zoom.value <= SAME_PLACE) {
    const next = again.boxes[++again.step % again.boxes.length]
    if (next) holdSelection(image)?.reshape(rectangleOf(next))
    naming.value = selection.value[0]?.id
    return
  }
  const boxes = holds({ x: 0, y: 0, ...image.size }, point) ? boxesAt(point, image) : []
  const [box] = boxes
  const outline =
    hit && partsOf(regions.value, image).find(({ id, part }) => id === hit.id && part === hit.part)?.outline
  const there = outline && boundsOf(outline)
  const isInside =
    box && there && encloses(padded(there, 1), box) && 3 * box.width * box.height < there.width * there.height
  // With no item to draw for, a click on a region is to pick it.
  if (hit && (withShift || !isInside || !current.value)) pick(hit, withShift)
  else if (!box) select([])
  else {
    addOutline(rectangleOf(box), image, { joinsSelected: withShift })
    latest = { selection: selection.value, point, boxes, step: 0 }
  }
}

/** A region that no item has goes to the one that waits. */
export function pick(part: Part, withShift: boolean): void {
  if (withShift) toggle(part)
  else select([part])
  const isFree = regions.value.some(({ id, items }) => id === part.id && items.length === 0)
  if (!withShift && isFree && !regionOf(current.value?.key)) tieToCurrent(part.id)
}

/** The whole image is no answer to a first click. */
function boxesAt({ x, y }: Point, image: Image): Box[] {
  if (looked?.url !== image.url) looked = lookAt(image)
  const { finder, scale } = looked
  const boxes = finder.boxesAt({ x: x * scale, y: y * scale }).map((box) => scaled(box, 1 / scale))
  return boxes.length > 1 ? boxes : []
}

function lookAt({ url, element, size, unit }: Image): NonNullable<typeof looked> {
  const scale = Math.min(
    unit === 'px' ? 1 : DRAWING_WIDTH / size.width,
    Math.sqrt(MAX_PIXELS / (size.width * size.height)),
  )
  const [width, height] = [Math.max(1, Math.floor(size.width * scale)), Math.max(1, Math.floor(size.height * scale))]
  const context = new OffscreenCanvas(width, height).getContext('2d')
  if (!context) throw new Error('The browser cannot read the pixels of the image.')
  context.fillStyle = '#fff'
  context.fillRect(0, 0, width, height)
  context.drawImage(element, 0, 0, width, height)
  return { url, scale, finder: new BoxFinder(context.getImageData(0, 0, width, height)) }
}
