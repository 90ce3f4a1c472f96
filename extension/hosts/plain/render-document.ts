import { relative } from 'node:path'
import { attributeOf } from '../../base/asciidoctor/attributes'
import { logAt } from '../../base/asciidoctor/opal/log'
import { quote } from '../../base/text/phrases'
import { ownPartials } from '../../base/ui/own-partials'
import { sourceInPlaceOf } from '../../features/diagrams/render/render-diagrams'
import { layOutFigure } from '../../features/hotspots/lay-out-figure'
import { NO_VARIANTS } from '../../features/pictures/render/variants'
import { collectFaults, type Fault } from '../../model/fault'
import type { PageDescription } from '../../model/page'
import { renderPage } from '../conversion/render-page'
import { imageFinder } from './find-on-disk'
import { plainCaptions } from './plain-captions'
import type { DiskDocument } from './types'
import { findUnredacted, withholdImages } from './withhold-images'

/** Finishes a document at once. Encoding and drawing take threads, which a conversion cannot wait for. */
export function renderDocument(document: DiskDocument, description: PageDescription, html: string): string {
  const { report, faults } = collectFaults()
  for (const { fault, typed, location } of description.diagrams) {
    if (fault === undefined || !('target' in typed)) continue
    report(`cannot read ${quote(typed.target)}; give a path from the document, in a safe mode below "secure"`, location)
  }
  const findImage = imageFinder(document, report)
  const unredacted = findUnredacted(description.images, findImage)
  for (const [{ location }, message] of unredacted) log(document, { message, location }, 'error')
  const withheld = new Set<object>(unredacted.keys())
  const rendered = renderPage(html, description, {
    findImage: (target, use) => (withheld.has(use) ? { kind: 'missing' } : findImage(target, use)),
    first: [withholdImages(unredacted.keys()), plainCaptions(description.captions, html)],
    variants: NO_VARIANTS,
    diagrams: new Map(description.diagrams.map((diagram) => [diagram.placeholder, sourceInPlaceOf(diagram, false)])),
    layOut: layOutFigure,
    render: (name, model) => ownPartials()(name, model),
    report,
  })
  for (const fault of faults) log(document, fault, fault.level ?? 'warn')
  return rendered
}

function log(document: DiskDocument, { message, location }: Fault, level: Parameters<typeof logAt>[1]): void {
  const file = location.path ?? attributeOf(document, 'docfile')
  const name = file ? relative(document.getBaseDir(), file) : '<stdin>'
  logAt(document, level, message, { file, name, line: location.line })
}
