import { editTags } from '../../../base/html/edit-tags'
import type { RenderPartial } from '../../../base/ui/partials'
import { overlayModel, type Overlay } from './overlay-model'

/** An image with its overlay. It is plain data, and its HTML depends on nothing else but the UI. */
export interface Frame extends Overlay {
  style: string
  /** The HTML of the image and its marks. */
  media: string
}

export type RenderFrame = (frame: Frame) => string

export function renderFrame(frame: Frame, render: RenderPartial): string {
  const { style, media, controls } = frame
  const html = render('hotspot-figure', { ...overlayModel(frame), style, media })
  if (controls.length === 0) return html
  // The class keeps their regions off paper. It is added here, so that a site's own partials need not know of it.
  const keys = new Set<string | undefined>(controls.map(({ key }) => key))
  return editTags(html, (tag) => keys.has(tag.get('data-hotspot')) && tag.addClass('is-label'))
}
