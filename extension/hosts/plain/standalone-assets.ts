import { definedOnce } from '../../base/asciidoctor/opal/registry'
import { needsImageStyles, usesHotspots, usesMarks } from '../../base/ui/needs'
import {
  IMAGE_STYLESHEET,
  MARK_STYLESHEET,
  OVERLAY_SCRIPT,
  OVERLAY_STYLESHEET,
  readOverlayFiles,
} from '../../base/ui/overlay-files'

// The head is written before the body is known, so it gets slots, which are filled or removed afterwards.
const SLOT = /<!--figures-docinfo:(head|footer)-->\n?/g

export const registerAssets = definedOnce((registry) => {
  for (const location of ['head', 'footer'] as const) {
    registry.docinfoProcessor(function () {
      this.atLocation(location)
      this.process((document) => (document.isBasebackend('html') ? `<!--figures-docinfo:${location}-->` : ''))
    })
  }
  registry.postprocessor(function () {
    this.process((_, html) => keepNeededAssets(html))
  })
})

/** A standalone page is one file, so what it needs is inlined: the viewer too, which a site loads on first use. */
function keepNeededAssets(html: string): string {
  return html.replace(SLOT, (_, location: string) => {
    const hasHotspots = usesHotspots(html)
    const [tag, needs] =
      location === 'head'
        ? [
            'style',
            {
              [IMAGE_STYLESHEET]: needsImageStyles(html),
              [OVERLAY_STYLESHEET]: hasHotspots,
              [MARK_STYLESHEET]: usesMarks(html),
              'css/zoom.css': hasHotspots,
            },
          ]
        : ['script', { 'js/zoom.js': hasHotspots, [OVERLAY_SCRIPT]: hasHotspots }]
    const paths = Object.entries(needs).flatMap(([path, isNeeded]) => (isNeeded ? path : []))
    return paths.map((path) => `<${tag}>${String(readOverlayFiles().get(path)).trim()}</${tag}>\n`).join('')
  })
}
