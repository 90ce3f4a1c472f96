import Panzoom from '@panzoom/panzoom'
import { create } from '../page/create'
import type { Copy } from './copy-figure'

export interface Stage {
  zoomBy(factor: number): void
  panBy(x: number, y: number): void
  /** Brings a part of the image to the middle, at a size that suits it; without one, the whole image. */
  show(part?: Element): void
  /** Zooms in on the start of the image, if as a whole it would be no wider than this. */
  exceed(width: number): void
  destroy(): void
}

/** How much larger than on the page a reader expects an image in the viewer: at least, and if it has to be zoomed. */
const LARGER = { least: 1.02, zoomed: 1.5 }

/** Pans and zooms `copy` inside `element`, which must be on the page. */
export function createStage(element: HTMLElement, copy: Copy): Stage {
  const canvas = create('div', { className: 'zoom-canvas' }, copy.element)
  copy.element.style.setProperty('--ratio', String(copy.width / copy.height))
  // With its insets, the figure is this many times as high as its image. The two together stand in the middle.
  const stretch = 1 + copy.above + copy.below
  copy.element.style.setProperty('--stretch', String(stretch))
  copy.element.style.translate = `0 ${(copy.above - copy.below) * 50}%`
  element.append(canvas)
  const realSize = () => copy.width / copy.element.offsetWidth
  const animate = !matchMedia('(prefers-reduced-motion)').matches
  const panzoom = Panzoom(canvas, {
    canvas: true,
    minScale: 1,
    maxScale: Math.max(4, realSize() * 3),
    step: 0.4,
    pinchAndPan: true,
    cursor: 'grab',
    // Lines and markers are scaled back by this, so that they keep their size.
    setTransform: (_, { x, y, scale }) => {
      canvas.style.transform = `scale(${scale}) translate(${x}px, ${y}px)`
      canvas.style.setProperty('--scale', String(scale))
    },
  })

  const panWithin = (x: number, y: number) => {
    const limit = (offset: number, image: number, stage: number) => {
      const slack = Math.max(0, (image - stage / panzoom.getScale()) / 2 + (panzoom.getScale() > 1 ? 40 : 0))
      return Math.max(-slack, Math.min(slack, offset))
    }
    const { offsetWidth, offsetHeight } = copy.element
    const startX = limit(x, offsetWidth, canvas.offsetWidth)
    const startY = limit(y, offsetHeight * stretch, canvas.offsetHeight)
    // Panzoom goes to its start on a timer, which a quick key press gets ahead of.
    panzoom.setOptions({ startX, startY })
    panzoom.pan(startX, startY, { animate })
  }
  const panBy = (x: number, y: number) => {
    const pan = panzoom.getPan()
    panWithin(pan.x + x / panzoom.getScale(), pan.y + y / panzoom.getScale())
  }
  const show = (part?: Element) => {
    const image = copy.element.getBoundingClientRect()
    const whole = new DOMRect(image.x, image.y - copy.above * image.height, image.width, image.height * stretch)
    const { left, top, width, height } = part?.getBoundingClientRect() ?? whole
    // Measured as shares of the image, which hold in the middle of an animation too.
    const unscale = copy.element.offsetWidth / whole.width
    const fit = Math.min(canvas.offsetWidth / width, canvas.offsetHeight / height) / unscale
    panzoom.zoom(part ? Math.min(fit * 0.7, Math.max(realSize(), 1.5)) : 1, { animate })
    const [x, y] = [whole.left + whole.width / 2 - left - width / 2, whole.top + whole.height / 2 - top - height / 2]
    panWithin(x * unscale, y * unscale)
  }

  element.addEventListener('wheel', (event) => {
    panzoom.zoomWithWheel(event)
    panBy(0, 0)
  })
  element.addEventListener('dblclick', (event) => {
    if (panzoom.getScale() > 1) show()
    else panzoom.zoomToPoint(Math.max(2, realSize()), event)
  })
  canvas.addEventListener('panzoomend', () => panBy(0, 0))

  return {
    zoomBy(factor) {
      panzoom.zoom(panzoom.getScale() * factor, { animate })
      panBy(0, 0)
    },
    exceed(width) {
      const own = copy.element.offsetWidth
      if (own >= width * LARGER.least) return
      // A tall image needs no more than the width of the window.
      const wanted = Math.min(width * LARGER.zoomed, canvas.offsetWidth >= width * 1.2 ? canvas.offsetWidth : Infinity)
      panzoom.setOptions({ startScale: wanted / own, maxScale: Math.max(4, realSize() * 3, (2 * wanted) / own) })
      panzoom.zoom(wanted / own)
      panWithin(element.matches(':dir(rtl)') ? -Infinity : Infinity, Infinity)
    },
    panBy,
    show,
    destroy: () => panzoom.destroy(),
  }
}
