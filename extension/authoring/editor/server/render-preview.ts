import { basename, sep } from 'node:path'
import { escapeText } from '../../../base/html/escape'
import { fence, rewriteMarks } from '../../../base/html/marks'
import { readHeader } from '../../../base/images/read-header'
import { ownPartials } from '../../../base/ui/own-partials'
import { layOutFigure } from '../../../features/hotspots/lay-out-figure'
import { planHotspots } from '../../../features/hotspots/plan/plan-hotspots'
import { renderHotspots } from '../../../features/hotspots/render/render-hotspots'
import type { ImageFile } from '../../../model/image'
import type { ImageUse, Trigger } from '../../../model/page'
import { formatShapes } from '../../../regions/grammar/format-region'
import { DEFAULT_SETTINGS } from '../../../settings/options'
import type { EditedRegion, Preview } from '../messages'
import { placeEdited } from './place-edited'
import type { Pair } from './workspace'

/** The figure as a page would show it, by the same plan and partials, and the AsciiDoc that makes it. */
export function renderPreview(
  pair: Pair,
  contents: Buffer,
  regions: readonly EditedRegion[],
  imageUrl: string,
): Preview {
  const { shapes, faults } = placeEdited(regions, contents, pair.path)
  const texts = regions.map(({ name }) => toWords(name))
  const image: ImageUse = {
    mark: regions.length,
    isBlock: true,
    target: pair.path,
    attributes: {},
    settings: DEFAULT_SETTINGS,
    location: {},
  }
  // A name may be empty or doubled while it is typed, so regions go by their place in the list.
  const file: ImageFile = {
    kind: 'file',
    url: imageUrl,
    contents,
    ...readHeader(contents),
    getNamedShapes: () => new Map(shapes.map((own, index) => [`region-${index}`, own])),
  }
  const list = { numbers: regions.map((_, index) => String(index + 1)), items: [] }
  const triggers = regions.map((_, index): Trigger => ({
    mark: index,
    region: `region-${index}`,
    figure: { by: 'position', figure: image },
    item: { list, index },
    location: {},
  }))
  const services = { findImage: () => file, layOut: layOutFigure, report: () => undefined }
  const figures = planHotspots({ images: [image], triggers }, [], services)
  const html =
    fence(image.mark, `<div class="imageblock"><img src="${escapeText(imageUrl)}" alt=""></div>`) +
    `<ol>${texts.map((text, index) => `${fence(index, '<li>')}${escapeText(text)}</li>`).join('')}</ol>`

  const coordinates = regions.map(({ region }, index) => formatShapes(shapes[index] ?? []) ?? region)
  const asciidocWith = (slots: string[]) => toAsciiDoc(pair.imagePath, slots, texts)
  return {
    html: rewriteMarks(html, [renderHotspots(figures, ownPartials())]),
    faults,
    asciidoc: { names: asciidocWith(regions.map(({ name }) => name)), coordinates: asciidocWith(coordinates) },
  }
}

function toAsciiDoc(imagePath: string, slots: readonly string[], texts: readonly string[]): string {
  const target = /\/modules\/[^/]+\/(?:assets\/)?images\/(.+)/.exec(imagePath.split(sep).join('/'))?.[1]
  const alt = toWords(basename(imagePath).replace(/\.\w+$/, '')).replace(/[^\p{L}\p{M}\p{N} ]/gu, '')
  const macro = `image::${target ?? basename(imagePath)}[${alt}]\n`
  if (slots.length === 0) return macro
  return `${macro}\n[hotspots="${slots.join('; ').replaceAll('"', '\\"')}"]\n${texts.map((text) => `. ${text}\n`).join('')}`
}

function toWords(name: string): string {
  return (
    name
      .replace(/[-_]+/g, ' ')
      .trim()
      .replace(/^./u, (first) => first.toUpperCase()) || 'Region'
  )
}
