import type { Element } from '@xmldom/xmldom'
import type { Box, Point } from '../base/geometry/types'

/** Something that an SVG draws, in percent of the image. */
export interface Stroke {
  /** The element and those around it, outermost first. */
  path: Element[]
  points: Point[]
  box: Box
  isClosed: boolean
  text?: string
}

/** Something in a drawing that can be pointed at. */
export interface Part {
  /** For a node, the first is the one that messages offer. */
  names: string[]
  strokes: Stroke[]
  /** Present for an edge, with the strokes of its line. */
  edge?: { from: string[]; to: string[]; isDirected: boolean; lines: Stroke[] }
  /** A field of a register, which may go on in another row under the same text. */
  isField?: boolean
  /** The part that this one only repeats. */
  sameAs?: Part
  /** The lines of the diagram's source that draw it, where the engine says so. */
  lineIndexes?: number[]
}

export interface PartLookups {
  strokes: readonly Stroke[]
  parts: readonly Part[]
  byName(name: string): Part[]
  between(from: string, to: string): Part[]
  byText(text: string): Part[]
}

/** What an engine knows of its drawings beyond their markup. */
export interface PartRules {
  findParts?: (strokes: readonly Stroke[]) => Part[]
  /** What a line of source draws, for a callout. */
  partsOfLine?: (lookups: PartLookups, line: string) => Part[]
}
