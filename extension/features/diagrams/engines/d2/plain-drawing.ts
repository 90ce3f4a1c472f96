import svgpath from 'svgpath'
import { Cascade } from '../../../../base/css/cascade'
import { formatDeclarations } from '../../../../base/css/declarations'
import { styleSheetsOf } from '../../../../base/html/edit-style-sheets'
import { childElements, Markup, type Element } from '../../../../base/html/markup'
import { readViewBox } from '../../../../base/images/read-svg-size'
import { quote } from '../../../../base/text/phrases'
import type { DrawingJob, Remark } from '../drawing-job'
import { drawMarkdown } from './draw-markdown'
import { fontOf, globalRulesOf } from './fonts'
import type { Marks } from './mark-parts'

/** These work only in a style. Any other property becomes an attribute, which every tool reads. */
const NEEDS_STYLE = /^(?:animation|mix-blend-mode|filter|white-space|-)/

type Images = NonNullable<DrawingJob['images']>

/** D2's SVG with no HTML, and no rule that could meet the page around it. */
export function plainDrawing(source: string, marks: Marks, images: Images): { svg: string; remarks: Remark[] } {
  const svg = new Markup(source)
  const sheets = styleSheetsOf(svg)
  const cascade = new Cascade(sheets)
  const family = svg.elements[1]?.tag.classes[0] ?? 'd2'
  const remarks = svg.named('image').flatMap((image) => placeImage(image, images))
  const dropped = new Set(svg.named('style'))
  const styled = svg.elements.filter((element) => {
    const isInside =
      element.parent !== undefined && (dropped.has(element.parent) || element.parent.name === 'foreignobject')
    if (isInside || dropped.has(element)) dropped.add(element)
    return !dropped.has(element)
  })
  // Its rules go by classes, so all are read before any class is removed.
  const winners = new Map(styled.map((element) => [element, cascade.winnersFor(element)]))

  for (const label of svg.named('foreignobject')) {
    const drawn = drawMarkdown(label, cascade, family)
    svg.replace(label, drawn.svg)
    remarks.push(...drawn.remarks)
    winners.delete(label)
  }
  for (const [element, declarations] of winners) {
    const { tag } = element
    for (const [name, value] of Object.entries(marks.get(tag.classes[0] ?? '') ?? {}))
      tag.setText(`data-${name}`, value)
    const style = formatDeclarations(declarations.filter(({ property }) => NEEDS_STYLE.test(property)))
    tag.remove('class').remove('style')
    if (style) tag.setText('style', style)
    for (const { property, value } of declarations.filter((own) => !NEEDS_STYLE.test(own.property)))
      for (const [name, own] of property === 'font-family'
        ? Object.entries(fontOf(value))
        : [[property, value] as const])
        tag.setText(name, own)
    // Only the first board is there to go to.
    if (element.name === 'a' && /^root(?:\.|$)/.test(tag.get('href') ?? '')) tag.remove('href').remove('xlink:href')
  }
  for (const [index, sheet] of svg.named('style').entries()) svg.replace(sheet, index > 0 ? '' : globalRulesOf(sheets))
  for (const mask of svg.named('mask')) clipInstead(svg, mask)
  asGroup(svg, svg.elements[1])
  const ground = svg.named('rect')[0]?.tag.get('fill') ?? ''
  if (/^#?\w+$/.test(ground)) svg.elements[0]?.tag.set('style', `background:${ground}`)
  return { svg: withoutHidden(svg.toString()), remarks }
}

/** `embedImages` has put a number in place of each name that it found. */
function placeImage({ tag }: Element, images: Images): Remark[] {
  const name = tag.getText('href') ?? ''
  if (name.startsWith('data:')) return []
  const image = images[Number(/^image-(\d+)$/.exec(name)?.[1])]
  tag.set('href', image?.uri ?? '')
  const text = `its icon ${quote(name)} is left out; put it in the module's images, and give its name without a variable`
  return image ? [] : [{ text, isOfImage: true }]
}

/** A mask keeps lines out of their labels. A clip does the same, and can be printed as vectors. */
function clipInstead(svg: Markup, mask: Element): void {
  const [whole, ...holes] = childElements(mask)
  if (!whole || !holes.every(({ name, tag }) => name === 'rect' && tag.get('fill') === 'black')) return
  const outlines = [whole, ...holes].map(({ tag }, index) => {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => Number(tag.get(name)))
    // A hole runs the other way round.
    return index === 0 ? `M${x} ${y}h${width}v${height}H${x}z` : `M${x} ${y}v${height}h${width}V${y}z`
  })
  const id = mask.tag.get('id') ?? ''
  const outline = svgpath(outlines.join('')).round(2).toString()
  svg.replace(mask, holes.length > 0 ? `<clipPath id="${id}"><path d="${outline}"/></clipPath>` : '')
  for (const { tag } of svg.elements.filter((element) => element.tag.get('mask') === `url(#${id})`)) {
    tag.remove('mask')
    if (holes.length > 0) tag.set('clip-path', `url(#${id})`)
  }
}

/** D2 puts the drawing in a second `svg`, which a page's rules for the size of the first would reach. */
function asGroup(svg: Markup, inner: Element | undefined): void {
  const view = readViewBox(inner?.tag.get('viewBox'))
  if (inner?.name !== 'svg' || !view) return
  svg.rewrite(inner, (whole) => {
    const { start = 0, end = 0 } = new Markup(whole).elements[0]?.content ?? {}
    return `<g transform="translate(${-view.x} ${-view.y})">${whole.slice(start, end)}</g>`
  })
}

/** Each block of code comes in a light and a dark copy. */
function withoutHidden(source: string): string {
  const svg = new Markup(source)
  for (const element of svg.elements) if (element.tag.get('display') === 'none') svg.replace(element, '')
  return svg.toString()
}
