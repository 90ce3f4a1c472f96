import { formatBox, inPixelsOf } from '../geometry/boxes'
import { round } from '../geometry/round'
import type { Box, Size } from '../geometry/types'

/** Whatever a UI says of images, the one inside fills its box. */
export const FILLS_WINDOW =
  'display:block;width:100%;height:100%;max-width:none;max-height:none;margin:0;padding:0;border:0'

/**
 * Shows only the `view`, in percent, of an image that cannot be cut: the browser loads the whole, and an `svg` clips it.
 * To style sheets and scripts that `svg` is the image, and it scales as one.
 */
export function windowOn(html: string, whole: Size, view: Box): string {
  const inner = `<foreignObject width="${round(whole.width)}" height="${round(whole.height)}">${html}</foreignObject>`
  return `<svg class="figure-window" viewBox="${formatBox(inPixelsOf(view, whole))}">${inner}</svg>`
}
