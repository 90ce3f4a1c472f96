import { encloses, holds, padded, scaled } from '../../../../base/geometry/boxes'
import type { Box, Point } from '../../../../base/geometry/types'
import { BoxFinder } from '../../../vision/box-finder'
import type { Image } from '../state/files'
import { focus, select, selection, toggle, type Part } from '../state/focus'
import { regions, undo } from '../state/history'
import { current, tieToCurrent } from '../state/items'
import { tool, zoom } from '../state/view'
import { hasFlag } from '../work/region'
import { addOutline } from './add-regions'
import { boundsOf, rectangleOf } from './geometry'
import { holdSelection, partsOf } from './outlines'

const MAX_PIXELS = 8e6
/** A drawing has no pixels of its own. */
const DRAWING_WIDTH = 1400
/** In pixels of the screen. */
const SAME_PLACE = 6
/** A control in a region may reach this many pixels over its edge, and covers less than this share of it. */
const SLACK = 2
const MAX_SHARE_INSIDE = 0.55

let looked: { url: string; finder: BoxFinder; scale: number } | undefined
/** What a second click at the same place does, for as long as the region of the first is the one just drawn. */
let latest: { selection: readonly Part[]; point: Point; again: () => void } | undefined

/** A click of the rectangle tool: it takes the next larger box, or picks the region that is there, or makes one. */
export function clickAt(point: Point, hit: Part | undefined, image: Image, withShift: boolean): void {
  const last = focus.value === 'drawing' && latest?.selection === selection.value ? latest : undefined
  if (last && Math.hypot(last.point.x - point.x, last.point.y - point.y) * zoom.value <= SAME_PLACE) {
    last.again()
    return
  }
  const boxes = holds({ x: 0, y: 0, ...image.size }, point) ? boxesAt(point, image) : []
  const [box] = boxes
  const snap = () => {
    let step = 0
    const again = () =>
      holdSelection(image)?.reshape(rectangleOf(boxes[++step % boxes.length] ?? { x: 0, y: 0, ...image.size }))
    if (box) addOutline(rectangleOf(box), image, { joinsSelected: withShift })
    latest = { selection: selection.value, point, again }
  }
  const isSmaller = hit !== undefined && box !== undefined && isWellInside(box, hit, image)
  const isOfChosenItem = regions.value.some(
    ({ id, items }) => id === hit?.id && items.includes(current.value?.key ?? 0),
  )
  if (!hit) {
    if (box) snap()
    else if (focus.value !== 'item') select([])
  } else if (!withShift && focus.value === 'item' && !isOfChosenItem) {
    pick(hit, false)
    const again = () => {
      if (!isSmaller) return
      undo()
      snap()
    }
    latest = { selection: selection.value, point, again }
  } else if (!withShift && isSmaller && (current.value || (focus.value === 'drawing' && selection.value[0]))) snap()
  else pick(hit, withShift)
}

/** An item that was chosen takes any region. One that only waits takes a region that no other item has. */
export function pick(part: Part, withShift: boolean): void {
  if (withShift) {
    toggle(part)
    return
  }
  const [region, item] = [regions.value.find(({ id }) => id === part.id), current.value]
  const isWanted = focus.value === 'item' || (tool.value !== 'select' && region?.items.length === 0)
  if (region && item && isWanted && !hasFlag(region, 'redact') && !region.items.includes(item.key)) tieToCurrent(region)
  else select([part])
}

/** The box is a control of its own in the region, and not that region once more. */
function isWellInside(box: Box, { id, part }: Part, image: Image): boolean {
  const outline = partsOf(regions.value, image).find((it) => it.id === id && it.part === part)?.outline
  const there = outline && boundsOf(outline)
  if (!there || !encloses(padded(there, SLACK), box)) return false
  return box.width * box.height < MAX_SHARE_INSIDE * there.width * there.height
}

/** The whole image is no answer to a first click. */
function boxesAt({ x, y }: Point, image: Image): Box[] {
  if (looked?.url !== image.url) looked = lookAt(image)
  const { finder, scale } = looked
  const boxes = finder.choicesAt({ x: x * scale, y: y * scale }).map((box) => scaled(box, 1 / scale))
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
