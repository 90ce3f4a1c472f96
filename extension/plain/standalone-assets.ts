import { definedOnce } from '../asciidoctor/defined-once'
import type { DocinfoDsl, Registry } from '../asciidoctor/types'
import { needsImageStyles, usesHotspots } from '../ui/needs'
import { IMAGE_STYLESHEET, OVERLAY_SCRIPT, OVERLAY_STYLESHEET, readOverlayFiles } from '../ui/overlay-files'

// The head is written before the body is known, so it gets slots, which are filled or removed afterwards.
const SLOT = /<!--figures-docinfo:(head|footer)-->\n?/g

const PROCESSORS = (['head', 'footer'] as const).map((location) =>
  definedOnce(function (this: DocinfoDsl) {
    this.atLocation(location)
    this.process((document) => (document.isBasebackend('html') ? `<!--figures-docinfo:${location}-->` : ''))
  }),
)

export function registerAssets(registry: Registry): void {
  for (const processor of PROCESSORS) registry.docinfoProcessor(processor())
}

/** A standalone page is one file, so what it needs is inlined: the viewer too, which a site loads on first use. */
export function keepNeededAssets(html: string): string {
  return html.replace(SLOT, (_, location: string) => {
    const [files, hasHotspots] = [readOverlayFiles(), usesHotspots(html)]
    const [tag, needs] =
      location === 'head'
        ? [
            'style',
            {
              [IMAGE_STYLESHEET]: needsImageStyles(html),
              [OVERLAY_STYLESHEET]: hasHotspots,
              'css/zoom.css': hasHotspots,
            },
          ]
        : ['script', { 'js/zoom.js': hasHotspots, [OVERLAY_SCRIPT]: hasHotspots }]
    const paths = Object.entries(needs).flatMap(([path, isNeeded]) => (isNeeded ? path : []))
    return paths.map((path) => `<${tag}>${String(files.get(path)).trim()}</${tag}>\n`).join('')
  })
}
