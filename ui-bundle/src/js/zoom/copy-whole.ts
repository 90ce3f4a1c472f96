import { create } from '../page/create'
import { copyFigure, copyMedia, imageOf, type Copy } from './copy-figure'

export function isCropped(zoomable: HTMLElement): boolean {
  return imageOf(zoomable).dataset.crop !== undefined
}

/** A copy of a cropped figure that shows all of its image. The hotspots and marks lie where the crop was. */
export function copyWhole(zoomable: HTMLElement): Copy {
  const media = imageOf(zoomable)
  const [x = 0, y = 0, width = 100, height = 100] = (media.dataset.crop ?? '').split(' ').map(Number)
  const part = copyFigure(zoomable)
  part.element.querySelector('.zoom-media')?.remove()
  part.element.classList.add('zoom-part')
  part.element.style.cssText = `left:${x}%;top:${y}%;width:${width}%;height:${height}%`
  return {
    element: create('span', { className: 'hotspot-frame' }, copyMedia(media, true), part.element),
    width: (part.width * 100) / width,
    height: (part.height * 100) / height,
    above: 0,
    below: 0,
  }
}
