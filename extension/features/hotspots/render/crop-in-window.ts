import { formatBox } from '../../../base/geometry/boxes'
import { round } from '../../../base/geometry/round'
import { editFirstTag } from '../../../base/html/edit-tags'
import { findMedia } from '../../../base/html/find-media'
import { FILLS_WINDOW, windowOn } from '../../../base/html/window-on'
import { ensureViewBox } from '../../../base/images/ensure-view-box'
import { sizeOfPart, wantedWidth, wholeSizeOf } from '../../../model/shown-size'
import type { HotspotFigure } from '../plan/hotspot'

/** These move from the image to its window. */
const OUTER_STYLES = ['--print-width', '--diagram-ground']

/** Crops an image in the browser, unless its part has been published as a file of its own. */
export function cropInWindow(html: string, { image, file, view }: HotspotFigure): string {
  const media = view && findMedia(html)
  const whole = wholeSizeOf(image, file)
  if (!media || !whole || media.tag.get('data-whole') !== undefined) return html
  const { tag } = media
  const scheme = tag.get('data-scheme')
  const styles = OUTER_STYLES.flatMap((name) =>
    tag.getStyle(name) === undefined ? [] : `${name}:${tag.getStyle(name) ?? ''}`,
  )
  ensureViewBox(tag, whole)
  tag.remove('data-scheme').remove('data-auto').set('style', FILLS_WINDOW)

  const part = sizeOfPart(whole, view)
  const { value, unit } = wantedWidth(image, file, view)
  const window = editFirstTag(windowOn(media.lead + tag.toString() + media.rest, whole, view), (svg) => {
    if (unit === '%') svg.set('width', `${round(value)}%`)
    else svg.set('width', round(value)).set('height', round((value * part.height) / part.width))
    svg
      .set('data-crop', formatBox(view))
      .addStyle(['max-width:100%;height:auto;vertical-align:middle', ...styles].join(';'))
    if (scheme) svg.set('data-scheme', scheme)
  })
  return media.before + window + media.after
}
