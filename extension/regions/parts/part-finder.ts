import { holds, middleOf, unionOf } from '../../base/geometry/boxes'
import { clamp } from '../../base/geometry/clamp'
import type { Size } from '../../base/geometry/types'
import { quote } from '../../base/text/phrases'
import { suggest } from '../../base/text/suggest'
import type { Drawing } from '../../model/diagram'
import { ContentError } from '../../model/fault'
import type { Part, Stroke } from '../../model/part'
import type { Shape } from '../../model/shape'
import type { Reference } from '../grammar/parse-part'
import { findGroups } from './find-groups'
import { findSequence } from './find-sequence'
import { linesOf, textOf, tidy } from './part'
import { partsOfLine } from './parts-of-line'
import { readGeometry } from './read-geometry'

/** In pixels, so that an outline does not lie on the part's own. */
const PADDING = 3
/** In percent of the image: a shape this large is a background. */
const BACKGROUND_AREA = 90 * 90

/** Answers what a region can ask of an SVG or a diagram. Its methods throw a `ContentError`. */
export class PartFinder {
  readonly strokes: Stroke[]
  /** Nodes and edges. */
  readonly parts: Part[]
  private readonly named: Part[]
  private textParts: Part[] | undefined

  constructor(
    private readonly drawing: Drawing,
    private readonly size: Size,
  ) {
    this.strokes = readGeometry(drawing.svg, size)
    const source = drawing.source?.lines.map(({ text }) => text) ?? []
    const { marked, named } = findGroups(this.strokes, source)
    const own = drawing.source?.rules.findParts?.(this.strokes) ?? findSequence(this.strokes, source, size)
    this.parts = own.length > 0 ? own : marked
    this.named = named
  }

  /** `imageName` is for messages, and so are the `otherNames` that would have been found before asking here. */
  find(reference: Reference, imageName: string, otherNames: readonly string[] = []): Shape[] {
    return this.partsFor(reference, imageName, otherNames).flatMap((part) => this.shapesOf(part))
  }

  byName(name: string): Part[] {
    return (
      [this.parts, this.named]
        .map((parts) => parts.filter(({ names }) => names.includes(name)))
        .find(({ length }) => length > 0) ?? []
    )
  }

  between(from: string, to: string): Part[] {
    const going = (start: string, end: string) =>
      this.parts.filter(({ edge }) => edge?.from.includes(start) && edge.to.includes(end))
    return going(from, to).length > 0 ? going(from, to) : going(to, from).filter(({ edge }) => !edge?.isDirected)
  }

  /** The parts that show `text`: as all that they say, or else as one of their lines, or else anywhere. */
  byText(text: string): Part[] {
    const wanted = tidy(text)
    const tests = [
      ({ strokes }: Part) => textOf(strokes) === wanted,
      ({ strokes }: Part) => linesOf(strokes).some((line) => line.text === wanted),
      ({ strokes }: Part) => textOf(strokes).toLowerCase().includes(wanted.toLowerCase()),
    ]
    // Figma turns text into outlines, and keeps it as their ID.
    const found =
      tests.map((test) => this.withText().filter(test)).find(({ length }) => length > 0) ?? this.byName(wanted)
    return narrowed(
      [...new Set(found.map((part) => part.sameAs ?? part))],
      this.drawing.source?.rules.findParts && this.parts,
    )
  }

  private partsFor(reference: Reference, imageName: string, otherNames: readonly string[]): Part[] {
    const refuse = (what: string, typed: string, known: string[], plural: string): never => {
      throw new ContentError(
        `no ${what} in ${imageName}${suggest(typed, [...new Set(known)], plural) || '; give its coordinates, such as 5,10,20,15'}`,
      )
    }
    const orElse = (parts: Part[], fallback: () => Part[]) => (parts.length > 0 ? parts : fallback())
    switch (reference.kind) {
      case 'name': {
        const { name } = reference
        const known = (this.drawing.source || this.parts.length > 0 ? this.parts : this.named).flatMap(({ names }) =>
          names.slice(0, 1),
        )
        // An activity's step and a ditaa box have no name but their text.
        const labelled = () => this.withText().filter(({ strokes }) => this.drawing.source && textOf(strokes) === name)
        return orElse(this.byName(name), () =>
          orElse(labelled(), () => refuse(`region named ${quote(name)}`, name, [...otherNames, ...known], 'names')),
        )
      }
      case 'edge': {
        const typed = `${reference.from}->${reference.to}`
        const known = this.parts.flatMap(({ edge }) =>
          edge?.from[0] && edge.to[0] ? `${edge.from[0]}->${edge.to[0]}` : [],
        )
        return orElse(this.between(reference.from, reference.to), () =>
          refuse(`edge ${quote(typed)}`, typed, known, 'edges'),
        )
      }
      case 'text': {
        const { text } = reference
        const parts = orElse(this.byText(text), () =>
          refuse(
            `text ${quote(text)}`,
            text,
            linesOf(this.strokes).map((line) => line.text),
            'texts',
          ),
        )
        if (parts.length === 1 || parts.every(({ isField, strokes }) => isField && textOf(strokes) === tidy(text)))
          return parts
        const texts = parts
          .slice(0, 4)
          .map(({ strokes }) => quote(textOf(strokes)))
          .join(', ')
        throw new ContentError(
          `${parts.length} parts of ${imageName} show ${quote(text)} (${texts}); give more of the text, a name or coordinates`,
        )
      }
      case 'callout': {
        const { source } = this.drawing
        const parts = source?.lines.flatMap(({ callouts }, index) =>
          callouts?.includes(reference.number) ? partsOfLine(this, source, index) : [],
        )
        if (parts?.length) return parts
        throw new ContentError(
          `no line of ${imageName} that ends in this callout draws anything of its own; move it to a node, an edge or a step`,
        )
      }
    }
  }

  /** Nodes and edges, and for each other text the smallest closed shape around it, or else the text alone. */
  private withText(): Part[] {
    if (this.textParts) return this.textParts
    const claimed = new Set(this.parts.flatMap(({ strokes }) => strokes))
    const area = ({ box }: Stroke) => box.width * box.height
    const shapes = this.strokes
      .filter(
        (stroke) =>
          stroke.isClosed &&
          stroke.text === undefined &&
          !claimed.has(stroke) &&
          area(stroke) < BACKGROUND_AREA &&
          stroke.path.at(-1)?.getAttribute('class') !== 'shadow',
      )
      .sort((a, b) => area(a) - area(b))
    const byShape = new Map<object, Part>()
    for (const line of linesOf(this.strokes.filter((stroke) => !claimed.has(stroke)))) {
      const box = unionOf(line.strokes)
      const shape = shapes.find(
        (candidate) =>
          holds(candidate.box, middleOf(box)) &&
          candidate.box.width >= box.width * 0.8 &&
          candidate.box.height >= box.height * 0.8,
      )
      const part = byShape.get(shape ?? line) ?? { names: [], strokes: shape ? [shape] : [] }
      byShape.set(shape ?? line, { ...part, strokes: [...part.strokes, ...line.strokes] })
    }
    return (this.textParts = [...this.parts, ...byShape.values()].filter(({ strokes }) =>
      strokes.some(({ text }) => text),
    ))
  }

  private shapesOf({ strokes, edge }: Part): Shape[] {
    if (edge?.lines.length) return edge.lines.map(({ points }) => ({ kind: 'line', points }))
    if (strokes.length === 0) return []
    const { x, y, width, height } = unionOf(strokes)
    const [padX, padY] = [(PADDING * 100) / this.size.width, (PADDING * 100) / this.size.height]
    const [left, top, right, bottom] = [
      clamp(x - padX, 0, 100),
      clamp(y - padY, 0, 100),
      clamp(x + width + padX, 0, 100),
      clamp(y + height + padY, 0, 100),
    ]
    if (left === right || top === bottom)
      throw new ContentError('that part lies outside the image; move it, or widen the viewBox')
    return [{ kind: 'rectangle', x: left, y: top, width: right - left, height: bottom - top }]
  }
}

/** A member wins over its class, and a part that the engine knows, such as a field, over a caption beside it. */
function narrowed(found: Part[], known: readonly Part[] | undefined): Part[] {
  const own = found.filter((part) => known?.includes(part))
  const holdsAnother = (outer: Part) =>
    own.some(
      ({ strokes }) =>
        strokes.length < outer.strokes.length && strokes.every((stroke) => outer.strokes.includes(stroke)),
    )
  return own.length > 0 ? own.filter((part) => !holdsAnother(part)) : found
}
