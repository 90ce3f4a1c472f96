import { basename, sep } from 'node:path'
import { escapeAttribute, escapeText } from '../../../base/html/escape'
import { fence } from '../../../base/html/marks'
import { readHeader } from '../../../base/images/read-header'
import { ownPartials } from '../../../base/ui/own-partials'
import { layOutFigure } from '../../../features/hotspots/lay-out-figure'
import { NO_VARIANTS } from '../../../features/pictures/render/variants'
import { renderPage } from '../../../hosts/conversion/render-page'
import type { ImageFile } from '../../../model/image'
import type { ImageUse, Trigger } from '../../../model/page'
import type { Shape } from '../../../model/shape'
import { formatShapes } from '../../../regions/grammar/format-region'
import { DEFAULT_SETTINGS } from '../../../settings/options'
import type { Edit, Preview } from '../messages'
import { itemsOfFigure, type FigureItem } from './figure-items'
import { placeEdited } from './place-edited'
import type { WorkspaceImage, Shown } from './workspace'

/** What stays the same from one preview to the next. */
export interface Previewed {
  opened: WorkspaceImage
  contents: Buffer
  url: string
  shown: Shown | undefined
}

type PreviewItem = Pick<FigureItem, 'group' | 'text' | 'numbering' | 'sentence'> & { shapes: Shape[] }

const PLAIN_USE = { isBlock: true, attributes: {}, settings: DEFAULT_SETTINGS, location: {} }

/** The figure as its page will show it, by the same plan and partials, and the AsciiDoc that makes it. */
export function renderPreview(previewed: Previewed, edit: Edit): Preview {
  const { opened, contents, shown } = previewed
  const { shapes, slotShapes, faults, slotFaults } = placeEdited(edit, contents, opened.path)
  const { regions } = edit
  const texts = regions.map(({ name }) => toWords(name))
  const ofPage = shown
    ? itemsOfFigure(shown).items.map((item, index) => ({ ...item, shapes: slotShapes[index] ?? [] }))
    : []
  const list = { numbers: regions.map((_, index) => String(index + 1)), items: [] }
  const ofRegions = texts.map((text, index) => ({
    group: 0,
    text,
    numbering: { list, index },
    shapes: shapes[index] ?? [],
  }))
  const coordinates = regions.map(({ region }, index) => formatShapes(shapes[index] ?? []) ?? region)
  const asciidocWith = (slots: string[]) => toAsciiDoc(opened.imagePath, slots, texts)
  return {
    html: renderFigure(previewed, ofPage.length > 0 ? ofPage : ofRegions, edit.group ?? 0),
    faults,
    slotFaults,
    asciidoc: { names: asciidocWith(regions.map(({ name }) => name)), coordinates: asciidocWith(coordinates) },
  }
}

function renderFigure(
  { opened, contents, url, shown }: Previewed,
  items: readonly PreviewItem[],
  openGroup: number,
): string {
  const use = shown?.reading.figures[shown.figure]?.use ?? PLAIN_USE
  const { width, height, scale, pdfwidth, scaledwidth } = use.attributes as ImageUse['attributes']
  const sizes = Object.entries({ width, height, scale, pdfwidth, scaledwidth }).flatMap(([name, value]) =>
    value ? [[name, value] as const] : [],
  )
  const image: ImageUse = {
    ...use,
    isBlock: true,
    mark: items.length,
    target: opened.path,
    attributes: Object.fromEntries(sizes),
  }
  // A name may be empty or doubled while it is typed, so regions go by their place in the list.
  const named = new Map(items.map(({ shapes }, index) => [`item-${index}`, shapes]))
  const file: ImageFile = {
    kind: 'file',
    url,
    contents,
    ...readHeader(contents),
    getStored: () => ({ shapes: named, labels: named }),
  }
  const triggers = items.flatMap(({ shapes, numbering, sentence }, index): Trigger | [] => {
    // A phrase is numbered as a bullet is.
    const item = numbering ?? { list: { items: [] }, index: 0 }
    const figure = { by: 'position', figure: image } as const
    const trigger = { mark: index, region: `item-${index}`, figure, location: {} }
    if (shapes.length === 0) return []
    return sentence ? { kind: 'label', ...trigger } : { kind: 'item', item, ...trigger }
  })
  const groups = new Set([openGroup, ...items.filter(({ shapes }) => shapes.length > 0).map(({ group }) => group)])
  const dimensions = sizes
    .filter(([name]) => /^(?:width|height)$/.test(name))
    .map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`)
  const html =
    fence(
      image.mark,
      `<div class="imageblock"><img src="${escapeAttribute(url)}" alt=""${dimensions.join('')}></div>`,
    ) +
    [...groups]
      .sort((a, b) => a - b)
      .map((group) => renderList(items, group))
      .join('')
  return renderPage(
    html,
    { images: [image], triggers, diagrams: [], calloutLists: [], restatedLines: [], faults: [], order: [] },
    {
      findImage: () => file,
      variants: NO_VARIANTS,
      diagrams: new Map(),
      layOut: layOutFigure,
      render: ownPartials(),
      report: () => undefined,
    },
  )
}

function renderList(items: readonly PreviewItem[], group: number): string {
  const rows = items.flatMap(({ group: own, text, numbering, sentence }, index) => {
    if (own !== group) return []
    if (sentence)
      return `<li data-item="${index}" data-number="•"><span><b>${fence(index, escapeText(text))}</b></span></li>`
    const number = numbering?.list.numbers?.[numbering.index]
    const opening = `<li data-item="${index}" data-number="${number ? `${escapeAttribute(number)}.` : '•'}">`
    return `${fence(index, opening)}<span>${escapeText(text)}</span></li>`
  })
  return `<ul>${rows.join('')}</ul>`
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
