import { decodeText } from '../../base/text/decode-text'
import { insertion, replacement } from '../../base/text/edits'
import { diagramNamed } from '../../features/diagrams/read/named-diagram'
import { groupByFigure } from '../../features/hotspots/plan/group-by-figure'
import type { Hotspot } from '../../features/hotspots/plan/hotspot'
import type { Diagram } from '../../model/diagram'
import type { ReportFault } from '../../model/fault'
import { asksForMarks } from '../../model/figure-mark'
import type { FindImage, ImageFile, ImageSource } from '../../model/image'
import type { ImageUse, PageDescription, Trigger } from '../../model/page'
import { densityOf } from '../../model/shown-size'
import { needsRedrawing } from './drawings/plain-svg'
import * as edit from './edit-source'
import type { LinesFor } from './flatten-captions'
import type { Print } from './painting'
import { fileOfDataUrl, printableImage } from './printable-image'
import { planPrinted, type PrintedFigure } from './printed-figure'
import type { SourceEdits } from './source-edits'
import { tagOf, withoutTags } from './tags'

export interface FigureServices {
  findImage: FindImage
  /** Asked for each diagram, in order. Undefined if it is known not to draw. */
  sourceOf(diagram: Diagram): PrintedFigure['source'] | undefined
  /** Each returns the target of an image, which is painted later. */
  printFigure(figure: PrintedFigure): string
  print: Print
  report: ReportFault
}

export interface FlattenedFigures {
  triggersByFigure: ReadonlyMap<ImageUse, readonly Trigger[]>
  hotspots: Hotspot[]
}

/** Points each macro at an image that asciidoctor-pdf can print, with all that the website draws on it. */
export function flattenFigures(
  edits: SourceEdits,
  { images, triggers, order, diagrams }: PageDescription,
  linesFor: LinesFor,
  services: FigureServices,
): FlattenedFigures {
  const drawings = new Map(diagrams.map((diagram) => [diagram.placeholder, services.sourceOf(diagram)]))
  const findImage: FindImage = (target, use) => {
    if (!drawings.has(target)) return withData(services.findImage(withoutTags(target), use))
    const drawing = drawings.get(target)
    return drawing && 'kind' in drawing ? drawing : { kind: 'missing' }
  }
  const untagged = triggers.map((trigger) => ({ ...trigger, region: withoutTags(trigger.region) }))
  const triggersByFigure = groupByFigure({ images, triggers: untagged, order }, findImage, services.report, (image) =>
    withoutTags(image.target),
  )

  const hotspots = images.flatMap((typed) => {
    const diagram = diagrams.find(({ placeholder }) => placeholder === typed.target)
    const image = { ...typed, target: withoutTags(typed.target) }
    const own = triggersByFigure.get(typed) ?? []
    const tag = tagOf(typed.target)
    // An image without a tag was made by another extension, and has no macro to replace.
    if (!diagram && tag === undefined) return []
    const found = findImage(image.target, image)
    const drawn = diagram ?? (found.kind === 'missing' ? diagramNamed(image.target, diagrams) : undefined)
    const source = drawn ? drawings.get(drawn.placeholder) : fileToPaint(image, found, own, services.report)
    const figure = source && planPrinted(image, source, own, services.report)
    const converted = !figure && found.kind === 'file' ? printableImage(image, found) : undefined
    const target = figure ? services.printFigure(figure) : converted && services.print(converted)
    const { lines, edits: ofCaption } = linesFor(typed, !diagram || target !== undefined)
    if (diagram) replaceDiagram(edits, diagram, target, lines)
    else if (tag !== undefined)
      edits.add([
        ...edit.restateImage(edits.source, image, tag, target),
        ...edit.addLines(edits.source, tag, lines),
        ...ofCaption,
      ])
    return figure?.hotspots ?? []
  })
  return { triggersByFigure, hotspots }
}

function withData(source: ImageSource): ImageSource {
  return (source.kind === 'url' ? fileOfDataUrl(source.url) : undefined) ?? source
}

/** Undefined unless something is drawn on it, or its size or its drawing has to change. */
function fileToPaint(
  image: ImageUse,
  found: ImageSource,
  triggers: readonly Trigger[],
  report: ReportFault,
): ImageFile | undefined {
  if (found.kind === 'url' && (asksForMarks(image) || triggers.length > 0)) {
    const lost = asksForMarks(image) ? 'its marks and its crop' : 'its regions'
    report(
      `the PDF shows ${image.target} without ${lost}, since it is a URL; add the file to the site`,
      image.location,
      asksForMarks(image) ? undefined : 'info',
    )
  }
  if (found.kind !== 'file' || !found.size) return undefined
  const isRedrawn = () =>
    found.format === 'svg' && (found.url.startsWith('data:') || needsRedrawing(decodeText(found.contents)))
  return triggers.length > 0 || asksForMarks(image) || densityOf(image, found) !== 1 || isRedrawn() ? found : undefined
}

/** Its own attribute lines stay, and serve the image. With no `target`, it shows its source. */
function replaceDiagram(edits: SourceEdits, diagram: Diagram, target: string | undefined, lines: string): void {
  const { source } = edits
  const { typed } = diagram
  if ('target' in typed) {
    const tag = tagOf(typed.target)
    if (tag !== undefined)
      edits.add([...edit.addLines(source, tag, lines), ...edit.replaceDiagramMacro(source, diagram, target)])
  } else if (target !== undefined || lines)
    edits.addAt(diagram, (offset) => {
      const block = edit.spanOfDiagram(source, typed.text, offset)
      return [
        insertion(block.start, lines),
        ...(target === undefined ? [] : [replacement(block, edit.imageFor(diagram, target))]),
      ]
    })
}
