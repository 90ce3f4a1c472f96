import { holds } from '../../../../base/geometry/boxes'
import { followPointer } from '../follow-pointer'
import { formatOutline } from '../stage/outlines'
import type { Image } from '../state/files'
import { placeMarker } from '../state/places'
import { regionInPreview } from '../state/preview'

/** A marker of the preview that is dropped on the image goes to that point, and one dropped beside it to that side. */
export function dragMarker(down: PointerEvent, image: Image): void {
  const { marker, region } = markerAt(down)
  const picture = marker?.closest('.hotspot-frame')?.querySelector<HTMLElement>('img, svg')
  const place = marker?.parentElement
  if (!marker || !region || !picture || !place || down.button !== 0) return
  down.preventDefault()
  const start = marker.getBoundingClientRect()
  let by: { x: number; y: number } | undefined
  followPointer(down, {
    onMove({ clientX, clientY }) {
      by = { x: clientX - down.clientX, y: clientY - down.clientY }
      place.style.transform = `translate(${by.x}px, ${by.y}px)`
    },
    onEnd() {
      if (!by) return
      const frame = picture.getBoundingClientRect()
      const x = (start.x + start.width / 2 + by.x - frame.x) / frame.width
      const y = (start.y + start.height / 2 + by.y - frame.y) / frame.height
      const [left = 0, top = 0, width = 100, height = 100] = picture.dataset.crop?.split(' ').map(Number) ?? []
      const numbers = [((left + x * width) * image.size.width) / 100, ((top + y * height) * image.size.height) / 100]
      const point = formatOutline({ kind: 'point', numbers }, image)
      const side = y < 0 ? 'top' : y > 1 ? 'bottom' : x < 0 ? 'left' : 'right'
      placeMarker(region, holds({ x: 0, y: 0, width: 1, height: 1 }, { x, y }) ? point : side)
    },
    onStop: () => place.style.removeProperty('transform'),
  })
}

/** Leaves the place of a marker to the build again. */
export function resetMarker(event: MouseEvent): void {
  const { region } = markerAt(event)
  if (region) placeMarker(region, undefined)
}

function markerAt({ target }: MouseEvent) {
  const marker = target instanceof Element ? target.closest<HTMLElement>('.hotspot-marker') : null
  const item = marker && document.getElementById(marker.dataset.hotspot ?? '')
  return { marker, region: item ? regionInPreview(Number(item.dataset.item)) : undefined }
}
