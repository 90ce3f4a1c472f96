import type { Element } from '@xmldom/xmldom'
import { declarationsOf, declaredValue, formatDeclarations } from '../../../base/css/declarations'
import { holds, middleOf } from '../../../base/geometry/boxes'
import { isInPolygon } from '../../../base/geometry/segments'
import type { Point, Size } from '../../../base/geometry/types'
import { elementsOf } from '../../../base/html/xml-elements'
import type { Stroke } from '../../../model/part'
import { readGeometry } from '../../../regions/parts/read-geometry'
import { inherited } from '../../../regions/parts/text-runs'
import { BLACK, contrastOf, formatColour, luminanceOf, mix, parseColour, WHITE, type Colour } from './colours'
import { groundOf } from './read-colours'

const DARK: Colour = [0x1b, 0x1b, 0x1b]
/** Contrast ratios: ink that cannot be seen, and WCAG's least for large and for ordinary text. */
const INVISIBLE = 1.5
const LEAST = 3
const WANTED = 4.5
const STEPS = 20

/** A text or a line, and the shapes below it from the lowest up. One that we cannot tell the colour of is undefined. */
interface Ink {
  stroke: Stroke
  colour: Colour
  layers: (Layer | undefined)[]
}

type Layer = NonNullable<ReturnType<typeof parseColour>>

/**
 * Puts a drawing whose ink is made for a dark page on a dark ground, unless it has a ground of its own. `ofTheme` is
 * the ground that its theme expects. A theme's colours are not its author's choice, so faint ones are changed too.
 */
export function keepContrast(root: Element, size: Size, ofTheme: 'light' | 'dark' | undefined): void {
  const own = groundOf(root)
  if (!ofTheme && (own !== undefined || !hasLightText(root))) return
  const inks = inksOf(root, readGeometry(root, size))
  // On white, an author may hide a word in white. The dark lines around it then outvote it.
  const isWhite = declaredValue(root.getAttribute('style'), 'background') !== undefined
  const voters = inks.filter(({ stroke }) => isWhite || stroke.text !== undefined)
  const lostOn = (ground: Colour) =>
    voters.filter((ink) => contrastOf(ink.colour, behind(ink, ground) ?? ground) < INVISIBLE)
  const isDark = own === undefined && (ofTheme ? ofTheme === 'dark' : lostOn(DARK).length < lostOn(WHITE).length)
  if (isDark) setStyle(root, 'background', formatColour(DARK))
  const ground = own === undefined ? (isDark ? DARK : WHITE) : parseColour(own)?.colour
  if (!ground || !(ofTheme || isDark)) return
  mendTexts(inks, ground)
  mendLines(root, inks, ground)
}

function mendTexts(inks: readonly Ink[], ground: Colour): void {
  for (const ink of inks.filter(({ stroke }) => stroke.text !== undefined)) {
    const below = behind(ink, ground)
    if (below && contrastOf(ink.colour, below) < WANTED)
      ink.stroke.path.at(-1)?.setAttribute('fill', formatColour(shadeOn(below, ink.colour, WANTED)))
  }
}

/** Where a line is lost on the bare ground, its colour changes in arrowheads and outlines too. */
function mendLines(root: Element, inks: readonly Ink[], ground: Colour): void {
  const lines = inks.filter(
    ({ stroke, layers }) => stroke.text === undefined && !stroke.isClosed && layers.length === 0,
  )
  const lost = new Set(
    lines.filter(({ colour }) => contrastOf(colour, ground) < INVISIBLE).map(({ colour }) => formatColour(colour)),
  )
  for (const element of elementsOf(root)) {
    const { colour } = parseColour(inherited([element], 'stroke') ?? '') ?? {}
    if (colour && lost.has(formatColour(colour)))
      setStyle(element, 'stroke', formatColour(shadeOn(ground, colour, LEAST)))
  }
}

function hasLightText(root: Element): boolean {
  return elementsOf(root, 'text').some((text) => {
    const { colour = BLACK } = parseColour(text.getAttribute('fill') ?? '') ?? {}
    return contrastOf(colour, WHITE) < INVISIBLE
  })
}

function inksOf(root: Element, strokes: readonly Stroke[]): Ink[] {
  const gradients = new Map(
    Array.from(elementsOf(root, 'linearGradient'), (own) => [`url(#${own.getAttribute('id') ?? ''})`, own]),
  )
  const isFilled = ({ isClosed, text, path }: Stroke) =>
    isClosed && text === undefined && !/^(?:none|transparent)$/.test(inherited(path, 'fill') ?? '')
  const shapes: Stroke[] = []
  return strokes.flatMap((stroke) => {
    if (isFilled(stroke)) {
      shapes.push(stroke)
      return []
    }
    const paint = parseColour(inherited(stroke.path, stroke.text === undefined ? 'stroke' : 'fill') ?? '')
    if (!paint || paint.opacity === 0) return []
    const point = middleOf(stroke.box)
    const below = shapes.filter(({ box, points }) => holds(box, point) && isInPolygon(points, point))
    return { stroke, colour: paint.colour, layers: below.map((shape) => layerAt(shape, point, gradients)) }
  })
}

function layerAt({ path, box }: Stroke, point: Point, gradients: ReadonlyMap<string, Element>): Layer | undefined {
  const fill = inherited(path, 'fill') ?? 'black'
  const gradient = gradients.get(fill)
  const paints = gradient ? Array.from(gradient.children, (stop) => stop.getAttribute('stop-color') ?? '') : [fill]
  const [first, last = first] = paints.map(parseColour)
  if (!first || !last) return undefined
  const runs = (axis: string) => gradient?.getAttribute(`${axis}1`) !== gradient?.getAttribute(`${axis}2`)
  const share = runs('y') && !runs('x') ? (point.y - box.y) / box.height : 0.5
  return {
    colour: mix(first.colour, last.colour, share),
    opacity: first.opacity * Number(inherited(path, 'fill-opacity') ?? 1),
  }
}

function behind({ layers }: Ink, ground: Colour): Colour | undefined {
  return layers.reduce<Colour | undefined>(
    (below, layer) => (layer?.opacity === 1 ? layer.colour : below && layer && mix(below, layer.colour, layer.opacity)),
    ground,
  )
}

/** The nearest shade with that contrast. A light colour stays light, and a dark one dark, if that gives the least. */
function shadeOn(ground: Colour, colour: Colour, contrast: number): Colour {
  const [same, other] = luminanceOf(colour) > luminanceOf(ground) ? [WHITE, BLACK] : [BLACK, WHITE]
  const end = contrastOf(same, ground) >= LEAST ? same : other
  const shades = Array.from({ length: STEPS }, (_, step) => mix(colour, end, step / STEPS))
  return shades.find((shade) => contrastOf(shade, ground) >= contrast) ?? end
}

function setStyle(element: Element, property: string, value: string): void {
  const others = declarationsOf(element.getAttribute('style')).filter((own) => own.property !== property)
  element.setAttribute('style', formatDeclarations([...others, { property, value, isImportant: false }]))
}
