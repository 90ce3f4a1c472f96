import { DOMParser, type Element } from '@xmldom/xmldom'
import svgpath from 'svgpath'
import { declaredValue } from '../../base/css/declarations'
import { boxOf } from '../../base/geometry/boxes'
import { pointOn, segmentsOf } from '../../base/geometry/segments'
import type { Point, Size } from '../../base/geometry/types'
import { childrenOf, elementsOf } from '../../base/html/xml-elements'
import { readViewBox } from '../../base/images/read-svg-size'
import { ContentError } from '../../model/fault'
import type { Stroke } from '../../model/part'
import { outlineOf, viewBoxTransform } from './outline-of'
import { textRunsOf } from './text-runs'

const NOT_DRAWN = new Set([
  'defs',
  'symbol',
  'clipPath',
  'mask',
  'marker',
  'pattern',
  'metadata',
  'title',
  'desc',
  'style',
  'script',
  'filter',
])
export const MAX_ELEMENTS = 200_000
const MAX_DEPTH = 200
const CURVE_STEPS = 8

/**
 * Everything that an SVG of `size` pixels draws, with its transforms and viewBox applied. Throws a `ContentError`.
 * Measuring the shapes is most of the work, which `onlyTexts` saves.
 */
export function readGeometry(svg: string | Element, size: Size, { onlyTexts = false } = {}): Stroke[] {
  const root = typeof svg === 'string' ? parse(svg) : svg
  const byId = new Map(Array.from(elementsOf(root), (element) => [element.getAttribute('id'), element]))
  // All are found before any is measured, so that a file whose `use` elements multiply is refused at once.
  const drawn: { path: Element[]; transform: string }[] = []
  let visits = 0

  function visit(element: Element, around: Element[], outerTransform: string): void {
    if (++visits > MAX_ELEMENTS || around.length > MAX_DEPTH)
      throw new ContentError('the SVG is too complex to search; give coordinates')
    const name = element.localName ?? ''
    const isUsed = around.at(-1)?.localName === 'use'
    const isHidden =
      element.getAttribute('display') === 'none' || declaredValue(element.getAttribute('style'), 'display') === 'none'
    if ((NOT_DRAWN.has(name) && !isUsed) || isHidden || around.includes(element)) return
    const path = [...around, element]
    const transform = `${outerTransform} ${element.getAttribute('transform') ?? ''} ${innerTransform(element, around.at(-1), size)}`
    drawn.push({ path, transform })
    if (textRunsOf(path)) return
    const used =
      name === 'use' && byId.get((element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '').slice(1))
    for (const child of used ? [used] : childrenOf(element)) visit(child, path, transform)
  }

  visit(root, [], `scale(${100 / size.width} ${100 / size.height})`)
  const viewport = viewportOf(root, size)
  return drawn.flatMap(({ path, transform }) => {
    const runs = textRunsOf(path)?.map(({ text, box: { x, y, width, height } }) => ({
      text,
      outline: `M${x} ${y}h${width}v${height}h${-width}z`,
    }))
    if (onlyTexts && !runs) return []
    return (runs ?? [{ text: undefined, outline: outlineOf(path.at(-1) ?? root, viewport) }]).flatMap(
      ({ text, outline }) => {
        const points = flatten(outline, transform)
        return points.length > 0 ? { path, points, box: boxOf(points), isClosed: isClosed(outline, points), text } : []
      },
    )
  })
}

function parse(svg: string): Element {
  try {
    const root = new DOMParser({ onError: () => undefined }).parseFromString(
      svg.trimStart(),
      'image/svg+xml',
    ).documentElement
    if (root) return root
  } catch {
    // Reported below.
  }
  throw new ContentError('the SVG is not well-formed XML; export it again')
}

function viewportOf(root: Element, size: Size) {
  const { width = size.width, height = size.height } = readViewBox(root.getAttribute('viewBox')) ?? {}
  return { width, height }
}

function innerTransform(element: Element, parent: Element | undefined, size: Size): string {
  const number = (from: Element | undefined, name: string) => Number.parseFloat(from?.getAttribute(name) ?? '') || 0
  if (!parent) return viewBoxTransform(element, size)
  const offset = `translate(${number(element, 'x')} ${number(element, 'y')})`
  if (element.localName === 'use') return offset
  if (element.localName !== 'svg' && element.localName !== 'symbol') return ''
  const sized = element.localName === 'symbol' ? parent : element
  return `${offset} ${viewBoxTransform(element, { width: number(sized, 'width'), height: number(sized, 'height') })}`
}

function flatten(outline: string, transform: string): Point[] {
  const points: Point[] = []
  if (!outline) return points
  svgpath(outline)
    .abs()
    .unshort()
    .unarc()
    .transform(transform)
    .iterate(([command, ...values], _, x, y) => {
      const numbers = command === 'H' ? [values[0], y] : command === 'V' ? [x, values[0]] : values
      const controls = [{ x, y }]
      for (let index = 0; index + 1 < numbers.length; index += 2)
        controls.push({ x: numbers[index] ?? 0, y: numbers[index + 1] ?? 0 })
      if (controls.length === 2) points.push(...controls.slice(1))
      else if (controls.length > 2)
        for (let step = 1; step <= CURVE_STEPS; step++) points.push(onCurve(controls, step / CURVE_STEPS))
    })
  return points.filter(({ x, y }) => Number.isFinite(x + y))
}

function onCurve(controls: readonly Point[], share: number): Point {
  const [first = { x: 0, y: 0 }, second] = controls
  if (!second) return first
  return onCurve(
    segmentsOf(controls).map((segment) => pointOn(segment, share)),
    share,
  )
}

function isClosed(outline: string, points: readonly Point[]): boolean {
  const [first, last] = [points[0], points.at(-1)]
  return /z/i.test(outline) || (points.length > 3 && first?.x === last?.x && first?.y === last?.y)
}
