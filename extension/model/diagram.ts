import type { Location } from '../base/text/location'
import type { OptionalEngine } from '../settings/options'
import type { Fault } from './fault'
import type { PartRules } from './part'

export type DiagramLanguage = 'plantuml' | 'graphviz' | 'ditaa' | OptionalEngine

export interface SourceLine {
  text: string
  location: Location
  /** The numbers of the callouts that stood at its end. */
  callouts?: number[]
}

/** A file among the content. */
export interface TextFile {
  text: string
  contents: Buffer
  /** The host's own description of it, the same object for every use. */
  file: object
}

/** Finds a file by resource ID, or by its path from another file; without one, from the page. */
export type FindText = (target: string, from?: object) => TextFile | undefined

/** What a diagram block or macro asks for. */
export interface Diagram {
  /** Stands for the drawing, as the target of an image, until there is one. */
  placeholder: string
  language: DiagramLanguage
  /** The text of its block, or the target of its macro. */
  typed: { text: string } | { target: string; isInline?: boolean }
  /** As the author wrote it, before includes. */
  lines: SourceLine[]
  /** What its engine gets, or why there is none. Absent if an include needs a URL or PlantUML's word, which a conversion cannot wait for. */
  prepared?: SourceLine[] | Fault
  /** Lines that PlantUML reads ahead of the source. */
  preamble: string[]
  /** Further folders in which to look for an include. */
  includePaths: string[]
  name: string
  format: 'svg' | 'png' | 'txt' | 'utxt'
  embedding?: 'inline' | 'interactive'
  /** `light` keeps its colours on a dark page. */
  scheme?: 'light'
  /** What its engine has read of the attributes. `scale` is a factor, for any engine. */
  options: Readonly<Partial<Record<string, string>>>
  location: Location
  /** Why its source could not be had. */
  fault?: string
}

/** An SVG whose parts can be asked for, with the source that drew it if there is one. */
export interface Drawing {
  svg: string
  source?: { lines: readonly SourceLine[]; rules: PartRules }
}
