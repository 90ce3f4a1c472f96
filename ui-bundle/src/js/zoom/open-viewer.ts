import { mediaOf, textOf } from '../hotspots/parts'
import { create } from '../page/create'
import { translate } from '../page/translate'
import { enterHistory, followFromHistory, leaveHistory } from './close-on-back'
import { paintLikePage } from './copy-caption'
import { copyFigure, imageOf } from './copy-figure'
import { copyWhole, isCropped } from './copy-whole'
import { createStage } from './create-stage'
import { createSteps } from './create-steps'

const ZOOM_FACTOR = 1.5
const PAN_DISTANCE = 80
/** A pointer that moves further than this is dragging, not clicking. */
const CLICK_SLOP = 5

/** Opens an image, or a frame with its hotspots, in a modal dialog. With `isWhole`, a crop is undone. */
export function openViewer(zoomable: HTMLElement, isWhole = false): void {
  if (document.querySelector('.zoom-viewer')) return
  const copy = isWhole ? copyWhole(zoomable) : copyFigure(zoomable)
  const titleElement = zoomable.closest('.imageblock, .paragraph')?.querySelector(':scope > .title')
  const media = zoomable.matches('.hotspot-frame') ? mediaOf(zoomable) : undefined
  const named = media?.querySelector('foreignObject :is(img, object, svg)') ?? media
  const title = titleElement
    ? textOf(titleElement)
    : (named?.getAttribute('alt') ?? named?.ariaLabel ?? named?.querySelector('.alt')?.textContent ?? '')
  const [stageElement, caption] = [
    create('div', { className: 'zoom-stage' }),
    create('div', { className: 'zoom-caption' }),
  ]
  const [tools, bar] = [create('div', { className: 'zoom-tools' }), create('div', { className: 'zoom-bar' }, caption)]
  const dialog = create('dialog', { className: 'zoom-viewer' }, tools, stageElement, bar)
  dialog.ariaLabel = title || translate('zoom-viewer', 'Image viewer')
  dialog.classList.toggle('has-dark', Boolean(zoomable.closest('.has-dark')))
  caption.ariaLive = 'polite'
  document.body.append(dialog)
  paintLikePage(bar, zoomable)
  dialog.showModal()
  enterHistory()

  const stage = createStage(stageElement, copy)
  const steps = createSteps(copy.element, stage, caption, title)
  const zoomIn = () => stage.zoomBy(ZOOM_FACTOR)
  const zoomOut = () => stage.zoomBy(1 / ZOOM_FACTOR)
  const close = createButton('close', 'Close', () => dialog.close())
  tools.append(createButton('out', 'Zoom out', zoomOut), createButton('in', 'Zoom in', zoomIn), close)
  if (isCropped(zoomable)) {
    const toggle = createButton('whole', 'Show the whole image', () => {
      dialog.close()
      dialog.remove()
      openViewer(zoomable, !isWhole)
      document.querySelector<HTMLElement>('.zoom-whole')?.focus()
    })
    toggle.ariaPressed = String(isWhole)
    tools.prepend(toggle)
  }
  if (steps.count > 0) {
    // A long text scrolls, also by keyboard.
    caption.tabIndex = 0
    bar.prepend(createButton('previous', 'Previous hotspot', () => steps.move(-1)))
    bar.append(createButton('next', 'Next hotspot', () => steps.move(1)))
  }
  steps.refit()
  const lit = zoomable.querySelector('.hotspot-region.is-active')?.getAttribute('data-hotspot')
  if (lit) steps.goTo(lit)
  else if (!isWhole) stage.exceed(imageOf(zoomable).getBoundingClientRect().width)
  // A phone's address bar changes only the height, as it comes and goes.
  let width = innerWidth
  const onResize = () => {
    if (width !== (width = innerWidth)) steps.refit()
  }
  addEventListener('resize', onResize)
  close.focus()

  dialog.addEventListener('keydown', (event) => {
    const forwards = dialog.matches(':dir(rtl)') ? -1 : 1
    const sideways = (by: number) =>
      steps.count > 0 && !event.shiftKey ? steps.move(by * forwards) : stage.panBy(-by * PAN_DISTANCE, 0)
    const actions: Partial<Record<string, () => void>> = {
      '+': zoomIn,
      '=': zoomIn,
      '-': zoomOut,
      '0': () => stage.show(),
      ArrowLeft: () => sideways(-1),
      ArrowRight: () => sideways(1),
      ArrowUp: () => stage.panBy(0, PAN_DISTANCE),
      ArrowDown: () => stage.panBy(0, -PAN_DISTANCE),
    }
    const scrollsCaption = caption.contains(document.activeElement) && /^Arrow(?:Up|Down)/.test(event.key)
    const action = scrollsCaption || event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key]
    if (action) event.preventDefault()
    action?.()
  })
  caption.addEventListener('click', (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[href]')
    if (!link) return
    // Its target may be on this very page.
    dialog.close()
    if (followFromHistory(link)) event.preventDefault()
  })
  onTap(stageElement, (target) => {
    const key = target.closest('[data-step]')?.getAttribute('data-step')
    if (key) steps.goTo(key)
    else if (!copy.element.contains(target)) dialog.close()
  })
  dialog.addEventListener('close', () => {
    stage.destroy()
    dialog.remove()
    removeEventListener('resize', onResize)
    leaveHistory()
  })
}

function createButton(action: string, label: string, onclick: () => void): HTMLButtonElement {
  const title = translate(`zoom-${action}`, label)
  return create('button', { type: 'button', className: `zoom-${action}`, title, ariaLabel: title, onclick })
}

function onTap(element: HTMLElement, listener: (target: Element) => void): void {
  let start = { x: 0, y: 0 }
  element.addEventListener('pointerdown', ({ x, y }) => (start = { x, y }), { capture: true })
  element.addEventListener('click', ({ x, y, target }) => {
    if (Math.hypot(x - start.x, y - start.y) <= CLICK_SLOP) listener(target as Element)
  })
}
