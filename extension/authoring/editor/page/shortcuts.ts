import type { Point } from '../../../base/geometry/types'
import { paste } from './paste'
import { addOutline, duplicateSelected, removeSelected, splittable } from './stage/add-regions'
import { grown, moved, polygonOf, type Outline } from './stage/geometry'
import { finishPolygon } from './stage/gestures'
import { holdSelection, partsOf, stepOf } from './stage/outlines'
import { MARKS, TOOLS, ZOOM_STEP } from './stage/toolbar'
import { image, type Image } from './state/files'
import { toggleFlag } from './state/flags'
import { cursor, focus, select, selection } from './state/focus'
import { redo, regions, undo } from './state/history'
import { skip } from './state/items'
import { askToOpen, isOpening, nextFigure } from './state/open'
import { naming, selected } from './state/regions'
import { isStopped } from './state/reports'
import { save } from './state/save'
import { asksToSplit, chooseTool, chosenZoom, corners, isSpaceDown, showsHelp, tool, zoomBy } from './state/view'

type Action = () => unknown

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}

const PLAIN_KEYS: Partial<Record<string, Action>> = {
  ...Object.fromEntries(TOOLS.map(({ name, key }) => [key.toLowerCase(), () => chooseTool(name)])),
  ...Object.fromEntries(
    MARKS.map(({ flag, key }) => [key.toLowerCase(), () => image.value?.page && toggleFlag(selected.value, flag)]),
  ),
  '+': () => zoomBy(ZOOM_STEP),
  '=': () => zoomBy(ZOOM_STEP),
  '-': () => zoomBy(1 / ZOOM_STEP),
  '0': () => (chosenZoom.value = undefined),
  '1': () => (chosenZoom.value = 1),
  '?': () => (showsHelp.value = true),
  n: () => askToOpen(nextFigure.value),
  f2: () => (naming.value = selected.value?.id),
  escape: stepBack,
  delete: erase,
  backspace: erase,
}

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const action = image.value && takesKeys() && actionFor(event, image.value)
    if (!action) return
    event.preventDefault()
    action()
  })
  addEventListener('keyup', ({ key }) => key === ' ' && (isSpaceDown.value = false))
  addEventListener('blur', () => (isSpaceDown.value = false))
  addEventListener('paste', ({ target, clipboardData }) => {
    if (!(target instanceof HTMLInputElement) && image.value && takesKeys()) paste(clipboardData?.getData('text') ?? '')
  })
}

function takesKeys(): boolean {
  return !isStopped.value && !isOpening.value && !document.querySelector('dialog[open]')
}

function actionFor(event: KeyboardEvent, opened: Image): Action | undefined {
  const key = event.key.toLowerCase()
  const { target } = event
  // A field that holds no region has an undo of its own.
  const hasOwnUndo = target instanceof HTMLInputElement && target.type !== 'checkbox' && !target.closest('.regions')
  if (event.ctrlKey || event.metaKey) {
    const ofRegions = {
      y: redo,
      z: event.shiftKey ? redo : undo,
      d: () => duplicateSelected(opened),
      '/': () => (asksToSplit.value = !!splittable(opened)),
      ...(!(target instanceof HTMLInputElement) && { a: () => select(partsOf(regions.value, opened)) }),
    }
    return { s: save, ...(!hasOwnUndo && ofRegions) }[key]
  }
  if (key === 'pagedown' && !hasOwnUndo) return skip
  if (!(target instanceof Element) || target.closest('input, select, .preview, pre')) return undefined
  const [arrow, hold] = [ARROWS[event.key], holdSelection(opened)]
  if (arrow && hold && !target.closest('nav')) {
    const { outline } = hold
    const step = stepOf(opened) * (event.shiftKey ? 10 : 1)
    const by = { x: arrow.x * step, y: arrow.y * step }
    const next = event.altKey ? grown(outline, by, opened.size, stepOf(opened)) : moved(outline, by, opened.size)
    return () => hold.reshape(next, selection.value)
  }
  if (target.matches('.stage, body')) {
    if (key === ' ') return () => (isSpaceDown.value = true)
    if (key === 'enter') return () => draw(opened, event.shiftKey)
  }
  return event.altKey ? undefined : PLAIN_KEYS[key]
}

/** At last no item waits any more, so that the next region is for none. */
function stepBack(): void {
  if (corners.value.length > 0) corners.value = []
  else if (selection.value.length > 0 || focus.value === 'item') select([])
  else cursor.value = undefined
}

function erase(): void {
  if (corners.value.length > 0) corners.value = corners.value.slice(0, -1)
  else removeSelected()
}

/** With no pointer, a shape starts in the middle, and the arrow keys take it from there. */
function draw(opened: Image, joinsSelected: boolean): void {
  const kind = tool.value
  if (corners.value.length > 0) finishPolygon(opened, { joinsSelected })
  else if (kind === 'select') naming.value = selected.value?.id
  else addOutline(starterOf(kind === 'redact' ? 'rectangle' : kind, opened), opened, { joinsSelected })
}

function starterOf(kind: Outline['kind'], { size }: Image): Outline {
  const [x, y, reach] = [size.width / 2, size.height / 2, Math.min(size.width, size.height) / 10]
  const triangle = [
    { x, y: y - reach },
    { x: x + reach, y: y + reach },
    { x: x - reach, y: y + reach },
  ]
  const numbers = { point: [x, y], circle: [x, y, reach], rectangle: [x - reach, y - reach, reach * 2, reach * 2] }
  return kind === 'polygon' ? polygonOf(triangle) : { kind, numbers: numbers[kind] }
}
