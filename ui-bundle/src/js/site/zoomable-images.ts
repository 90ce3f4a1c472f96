import { ICON_SIZE } from '../../icon-size'
import { offerZoom } from '../zoom/offer-zoom'
import { realWidthOf } from '../zoom/real-width'

/** Offers the viewer for images that are shown smaller than they are. The overlay's script does so for hotspots. */
export function offerImageZoom(): void {
  // A drawing gains from being enlarged, whatever its size.
  offerZoom('.doc .diagram > .content > :is(img, svg, object)')
  offerZoom(
    '.doc :is(.imageblock, .image) img:not(.hotspot-frame *, .diagram > .content > *, object *)',
    (zoomable) => {
      const image = zoomable as HTMLImageElement
      const isIcon = image.closest('span.image') && Math.max(image.width, image.height) < ICON_SIZE
      return !isIcon && image.width > 0 && realWidthOf(image) > image.width + 1
    },
  )
}
