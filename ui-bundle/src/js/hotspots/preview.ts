import { create } from '../page/create'
import { mediaOf } from './parts'

const [MAX_WIDTH, MAX_HEIGHT] = [240, 150]
/** How much of the image shows around the region, in pixels of the figure. */
const SURROUNDINGS = 28

/** A small copy of the figure, cut down to `region`. Undefined while the figure takes up no space. */
export function createPreview(region: Element): HTMLElement | undefined {
  const frame = region.closest('.hotspot-frame')
  const [media, whole] = [frame && mediaOf(frame), region.closest('svg')?.getBoundingClientRect()]
  if (!media || !whole?.width) return undefined
  const part = region.getBoundingClientRect()
  const scale = Math.min(
    MAX_WIDTH / (part.width + 2 * SURROUNDINGS),
    MAX_HEIGHT / (part.height + 2 * SURROUNDINGS),
    1.25,
  )
  const [width, height] = [whole.width * scale, whole.height * scale]
  const [boxWidth, boxHeight] = [Math.min(MAX_WIDTH, width), Math.min(MAX_HEIGHT, height)]
  const offset = (centre: number, box: number, all: number) =>
    Math.min(0, Math.max(box - all, box / 2 - centre * scale))
  const left = offset(part.left + part.width / 2 - whole.left, boxWidth, width)
  const top = offset(part.top + part.height / 2 - whole.top, boxHeight, height)

  const preview = create('div', { className: 'hotspot-preview' }, copyMedia(media), copyShapes(region))
  preview.style.cssText = `width:${boxWidth}px;height:${boxHeight}px`
  for (const layer of preview.querySelectorAll<HTMLElement>(':scope > *')) {
    layer.style.cssText += `;left:${left}px;top:${top}px;width:${width}px;height:${height}px;max-width:none;padding:0;border:0`
  }
  return preview
}

/** The file that the page shows, which the browser therefore has. */
function copyMedia(media: Element): Node {
  if (!(media instanceof HTMLImageElement)) return media.cloneNode(true)
  const copy = create('img', { src: media.currentSrc || media.src, alt: '' })
  if (media.dataset.scheme) copy.dataset.scheme = media.dataset.scheme
  return copy
}

/** The copies lose their class, so that nothing takes them for a second region. */
function copyShapes(region: Element): SVGElement {
  const overlay = document.createElementNS('http://www.w3.org/2000/svg', 'svg')
  const rings = region.matches('.is-small') ? region.previousElementSibling?.querySelectorAll('.hotspot-echo') : null
  overlay.append(...Array.from(rings?.length ? rings : region.children, (shape) => shape.cloneNode(true)))
  for (const shape of overlay.querySelectorAll('.hotspot-shape'))
    shape.classList.replace('hotspot-shape', 'hotspot-echo')
  return overlay
}
