import { mediaOf } from '../hotspots/parts'
import { realWidthOf } from './real-width'

export interface Copy {
  element: HTMLElement
  /** Of the image file, in pixels. */
  width: number
  height: number
}

/** A copy of an image or a frame that fills whatever box it is given, and shows the original file. */
export function copyFigure(zoomable: HTMLElement): Copy {
  const media = (zoomable.matches('.hotspot-frame') ? mediaOf(zoomable) : undefined) ?? zoomable
  const shown = (zoomable.querySelector('.hotspot-overlay') ?? media).getBoundingClientRect()
  const isImage = media instanceof HTMLImageElement
  const copy = isImage ? copyImage(media) : (media.cloneNode(true) as HTMLElement)
  copy.style.cssText = media.style.background.includes('transparent') ? '' : `background:${media.style.background}`
  copy.classList.add('zoom-media')
  if (media.dataset.scheme) copy.dataset.scheme = media.dataset.scheme

  const element = document.createElement('span')
  element.className = 'hotspot-frame'
  // The room for markers is kept on both sides, so that the image stays in the middle.
  const { marginLeft, marginRight, marginTop, marginBottom } = getComputedStyle(zoomable)
  if (media !== zoomable)
    element.style.cssText = `--room-x:max(${marginLeft},${marginRight});--room-y:max(${marginTop},${marginBottom})`
  element.append(
    copy,
    ...Array.from(zoomable.querySelectorAll('.hotspot-overlay, .hotspot-leaders, .hotspot-markers'), copyLayer),
  )
  const width = Math.max(shown.width, isImage ? realWidthOf(media) : 0)
  const ratio = isImage && media.naturalWidth ? media.naturalHeight / media.naturalWidth : shown.height / shown.width
  return { element, width, height: width * ratio }
}

function copyImage(image: HTMLImageElement): HTMLImageElement {
  const sources = image.closest('picture')?.querySelectorAll('source') ?? []
  const source = [...sources].find(({ media }) => matchMedia(media).matches)
  const src = source?.dataset.dark ?? (image.dataset.width ? image.src : image.currentSrc || image.src)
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
