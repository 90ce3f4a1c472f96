import { editFirstTag } from '../../../base/html/edit-tags'
import { findMedia } from '../../../base/html/find-media'
import type { Mark, Rewrite, Rewrites } from '../../../base/html/marks'
import { addressForLightbox, startStandIn } from '../../../base/html/stand-in'
import type { RenderPartial } from '../../../base/ui/partials'
import { sizeOfPart } from '../../../model/shown-size'
import { traitsOf } from '../../../model/trigger-kinds'
import { isEmpty } from '../marks/placed-marks'
import type { HotspotFigure } from '../plan/hotspot'
import { cropInWindow } from './crop-in-window'
import { fitFrame } from './fit-frame'
import { isCovered } from './is-covered'
import { marksModel, type RenderPart } from './marks-model'
import { overlayOf } from './overlay-model'
import type { RenderFrame } from './render-frame'
import { reserveMargins } from './reserve-margins'

interface Renderers {
  render: RenderPartial
  renderFrame: RenderFrame
  renderPart: RenderPart
}

/** How the HTML of each figure and trigger changes. */
export function renderHotspots(figures: readonly HotspotFigure[], renderers: Renderers): Rewrites {
  const { render } = renderers
  const rewrites = new Map<Mark, Rewrite>()
  for (const figure of figures) {
    rewrites.set(figure.image.mark, (html) => renderFigure(html, figure, renderers))
    for (const { key, trigger, series, number: typed, numberShows: shows, isFromList } of figure.hotspots) {
      const number = shows ? render('hotspot-number', { number: typed, series, shows }) : ''
      rewrites.set(trigger.mark, (html, occurrence) => {
        if (traitsOf(trigger).markup === 'element') return renderItem(html, key, isFromList && typed) + number
        return render('hotspot-phrase', { key, id: occurrence === 0 ? key : undefined, text: html, number })
      })
    }
    for (const { key, triggers } of figure.controls) {
      for (const [index, { mark }] of triggers.entries()) {
        const id = index === 0 ? ` id="${key}"` : ''
        rewrites.set(
          mark,
          (words) => `<span class="hotspot-trigger is-label" data-hotspot="${key}"${id}>${words}</span>`,
        )
      }
    }
  }
  return rewrites
}

function renderFigure(html: string, figure: HotspotFigure, { render, renderFrame, renderPart }: Renderers): string {
  const media = findMedia(cropInWindow(html, figure))
  if (!media) return html
  const { image, file, view, marks } = figure
  const size = file?.size && view ? sizeOfPart(file.size, view) : file?.size
  const style = [fitFrame(media.tag, size), reserveMargins(figure)].filter(Boolean).join(';')
  const shown = media.tag.toString() + media.rest
  const drawn = isEmpty(marks) ? '' : render('hotspot-marks', marksModel(figure, media.tag, renderPart))
  const frame = renderFrame({
    ...overlayOf(figure),
    style,
    // The marks come with the image, so that a site's own hotspot-figure partial need not know of them.
    media: (media.lead ? media.lead + shown : `${startStandIn('span', media)}${shown}</span>`) + drawn,
  })
  const address = addressForLightbox(media)
  const framed = address ? editFirstTag(frame, (tag) => tag.set('src', address)) : frame
  const classes = [
    'has-hotspots',
    drawn && 'has-marks',
    !image.settings.hotspots.zoom && 'no-zoom',
    isCovered(figure) && 'is-covered',
  ]
    .filter(Boolean)
    .join(' ')
  return editFirstTag(media.before, (tag) => tag.addClass(classes)) + framed + media.after
}

function renderItem(opening: string, key: string, ownNumber: string | false): string {
  let anchor = ''
  const html = editFirstTag(opening, (tag) => {
    tag.addClass('hotspot-trigger').set('data-hotspot', key)
    if (ownNumber) tag.set('data-number', ownNumber)
    if (tag.get('id') === undefined) tag.set('id', key)
    else anchor = `<span id="${key}"></span>`
  })
  return html + anchor
}
