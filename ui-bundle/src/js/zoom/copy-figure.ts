import { mediaOf } from '../hotspots/parts'
import { create } from '../page/create'
import { realWidthOf } from './real-width'

const LAYERS = ':scope > :is(.figure-marks, .hotspot-overlay, .hotspot-leaders, .hotspot-markers)'
/** In pixels: above and below a figure whose insets stand in its margin, for its markers and arrows. */
const ROOM_BESIDE_INSETS = 24

export interface Copy {
  element: HTMLElement
  /** Of the image file, in pixels. */
  width: number
  height: number
  /** How far insets reach above it and below it, as shares of its height. */
  above: number
  below: number
}

/** The element that shows the image of `zoomable`. */
export function imageOf(zoomable: HTMLElement): HTMLElement {
  return (zoomable.matches('.hotspot-frame') ? mediaOf(zoomable) : undefined) ?? zoomable
}

/** A copy of an image or a frame that fills whatever box it is given, and shows the original file. */
export function copyFigure(zoomable: HTMLElement): Copy {
  const media = imageOf(zoomable)
  const shown = (zoomable.querySelector('.hotspot-overlay') ?? media).getBoundingClientRect()
  const element = create('span', { className: 'hotspot-frame' }, copyMedia(media))
  element.append(...Array.from(zoomable.querySelectorAll(LAYERS), copyLayer))

  const insets = Array.from(zoomable.querySelectorAll('.is-inset'), (inset) => inset.getBoundingClientRect())
  const above = Math.max(0, ...insets.map(({ top }) => shown.top - top)) / shown.height
  const below = Math.max(0, ...insets.map(({ bottom }) => bottom - shown.bottom)) / shown.height
  // The room for markers is kept on both sides, so that the image stays in the middle.
  const { marginLeft, marginRight, marginTop, marginBottom } = getComputedStyle(zoomable)
  const upright = above + below > 0 ? `${ROOM_BESIDE_INSETS}px` : `max(${marginTop},${marginBottom})`
  if (media !== zoomable) element.style.cssText = `--room-x:max(${marginLeft},${marginRight});--room-y:${upright}`

  const isImage = media instanceof HTMLImageElement
  const ownWidth = media instanceof SVGSVGElement && media.dataset.crop ? media.viewBox.baseVal.width : 0
  const width = Math.max(shown.width, isImage ? realWidthOf(media) : ownWidth)
  const ratio = isImage && media.naturalWidth ? media.naturalHeight / media.naturalWidth : shown.height / shown.width
  return { element, width, height: width * ratio, above, below }
}

/** With `isWhole`, a cropped image shows all that its file has. */
export function copyMedia(media: HTMLElement, isWhole = false): HTMLElement {
  const copy = media instanceof HTMLImageElement ? copyImage(media, isWhole) : (media.cloneNode(true) as HTMLElement)
  const inner = isWhole ? copy.querySelector('foreignObject') : undefined
  if (inner) copy.setAttribute('viewBox', `0 0 ${inner.width.baseVal.value} ${inner.height.baseVal.value}`)
  copy.style.cssText = media.style.background.includes('transparent') ? '' : `background:${media.style.background}`
  // Until the original has come, the picture that the page has shows in its place.
  if (media instanceof HTMLImageElement && media.currentSrc && !isWhole) {
    Object.assign(copy.style, {
      backgroundImage: `url(${JSON.stringify(media.currentSrc)})`,
      backgroundSize: '100% 100%',
    })
    copy.addEventListener('load', () => (copy.style.backgroundImage = ''))
  }
  copy.classList.add('zoom-media')
  if (media.dataset.scheme) copy.dataset.scheme = media.dataset.scheme
  return copy
}

function copyImage(image: HTMLImageElement, isWhole: boolean): HTMLImageElement {
  const sources = image.closest('picture')?.querySelectorAll('source') ?? []
  const dark = [...sources].find(({ media }) => matchMedia(media).matches)?.dataset.dark
  const { whole, wholeDark, width } = image.dataset
  const shown = dark ?? (width ? image.src : image.currentSrc || image.src)
  const src = isWhole ? (dark ? wholeDark : whole) : shown
  return Object.assign(new Image(), { src, alt: image.alt, draggable: false })
}

/** The viewer lights its copy by itself, so the copy must not answer to the page's keys or IDs. */
function copyLayer(layer: Element): Element {
  const copy = layer.cloneNode(true) as Element
  for (const part of copy.querySelectorAll('[data-hotspot]')) {
    part.setAttribute('data-step', part.getAttribute('data-hotspot') ?? '')
    part.removeAttribute('data-hotspot')
  }
  for (const mask of copy.querySelectorAll('mask'))
    mask.nextElementSibling?.setAttribute('mask', `url(#${(mask.id += '-zoom')})`)
  return copy
}
