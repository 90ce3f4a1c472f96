import { basename, sep } from 'node:path'
import { escapeAttribute, escapeText } from '../../../base/html/escape'
import { fence } from '../../../base/html/marks'
import { ownPartials } from '../../../base/ui/own-partials'
import { layOutFigure } from '../../../features/hotspots/lay-out-figure'
import { NO_VARIANTS } from '../../../features/pictures/render/variants'
import { renderPage } from '../../../hosts/conversion/render-page'
import type { ImageFile } from '../../../model/image'
import type { ImageUse, Trigger } from '../../../model/page'
import type { Shape } from '../../../model/shape'
import { labelsAfter } from '../../../regions/file/update-regions-file'
import { formatShapes } from '../../../regions/grammar/format-region'
import { shapesInCrop } from '../../../regions/marks/crop'
import { marksOf } from '../../../regions/marks/read-marks'
import { DEFAULT_SETTINGS } from '../../../settings/options'
import { formatAttribute } from '../../content/attribute-list'
import type { Edit, Preview } from '../messages'
import { itemsOfFigure, type FigureItem } from './figure-items'
import { MARK_ATTRIBUTES, restateMarks } from './figure-marks'
import { figureAfter, markFaultsOf } from './mark-faults'
import { regionsForEditing } from './open-image'
import { placeEdited } from './place-edited'
import type { WorkspaceImage, Shown } from './workspace'

/** What stays the same from one preview to the next. */
export interface Previewed {
  opened: WorkspaceImage
  contents: Buffer
  stored: Buffer | undefined
  url: string
  shown: Shown | undefined
}

type PreviewItem = Pick<FigureItem, 'group' | 'text' | 'numbering' | 'sentence'> & { shapes: Shape[] }

/** With a number, the name of an item's region in the preview. No writer gives a region this name. */
const ITEM = 'item§'
const PREVIEWED_ATTRIBUTES = ['width', 'height', 'scale', 'pdfwidth', 'scaledwidth', ...MARK_ATTRIBUTES]
const PLAIN_USE = { mark: 0, isBlock: true, attributes: {}, settings: DEFAULT_SETTINGS, location: {} }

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
  const { figure, labels } = markedFigureOf(previewed, edit, ofPage)
  const marked = figureAfter(figure, edit, labels)
  const marks = MARK_ATTRIBUTES.flatMap((name) =>
    marked.image.attributes[name] ? formatAttribute(name, marked.image.attributes[name]) : [],
  )
  const asciidocWith = (slots: string[], attributes: string[] = []) =>
    toAsciiDoc(opened.imagePath, slots, texts, attributes)
  return {
    html: renderFigure(marked, previewed.url, ofPage.length > 0 ? ofPage : ofRegions, edit.group ?? 0),
    markFaults: markFaultsOf(figure, edit, labels),
    faults,
    slotFaults,
    asciidoc: {
      names: asciidocWith(
        regions.map(({ name }) => name),
        marks,
      ),
      coordinates: asciidocWith(coordinates),
    },
  }
}

function markedFigureOf({ opened, contents, stored, shown }: Previewed, edit: Edit, items: readonly FigureItem[]) {
  const use = shown?.reading.figures[shown.figure]?.use ?? { ...PLAIN_USE, target: opened.path }
  const { file, regions } = regionsForEditing(opened, contents, stored)
  const labels = labelsAfter(file, edit.regions)
  const attributes = restateMarks(use, { regions, labels: file?.labels ?? [] }, { regions: edit.regions, labels })
  return { figure: { use, attributes, items, image: contents }, labels }
}

function renderFigure(
  marked: ReturnType<typeof figureAfter>,
  url: string,
  items: readonly PreviewItem[],
  openGroup: number,
): string {
  const attributes = Object.entries(marked.image.attributes).filter(([name]) => PREVIEWED_ATTRIBUTES.includes(name))
  const image: ImageUse = {
    ...marked.image,
    isBlock: true,
    mark: items.length,
    attributes: Object.fromEntries(attributes),
  }
  // A name may be empty or doubled while it is typed, so items go by their place in the list.
  const named = items.map(({ shapes }, index) => [`${ITEM}${index}`, shapes] as const)
  const { shapes: ofRegions, labels } = marked.stored
  const stored = { shapes: new Map([...ofRegions, ...named]), labels: new Map([...labels, ...named]) }
  const file: ImageFile = { ...marked.file, url, getStored: () => stored }
  const { crop } = marksOf(image, file)
  const triggers = items.flatMap(({ shapes, numbering, sentence }, index): Trigger | [] => {
    // A phrase is numbered as a bullet is.
    const item = numbering ?? { list: { items: [] }, index: 0 }
    const figure = { by: 'position', figure: image } as const
    const trigger = { mark: index, region: `${ITEM}${index}`, figure, location: {} }
    if (shapesInCrop(shapes, crop).length === 0) return []
    return sentence ? { kind: 'label', ...trigger } : { kind: 'item', item, ...trigger }
  })
  const groups = new Set([openGroup, ...items.filter(({ shapes }) => shapes.length > 0).map(({ group }) => group)])
  const dimensions = attributes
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

function toAsciiDoc(
  imagePath: string,
  slots: readonly string[],
  texts: readonly string[],
  attributes: readonly string[],
): string {
  const target = /\/modules\/[^/]+\/(?:assets\/)?images\/(.+)/.exec(imagePath.split(sep).join('/'))?.[1]
  const alt = toWords(basename(imagePath).replace(/\.\w+$/, '')).replace(/[^\p{L}\p{M}\p{N} ]/gu, '')
  const macro = `image::${target ?? basename(imagePath)}[${[alt, ...attributes].join()}]\n`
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
