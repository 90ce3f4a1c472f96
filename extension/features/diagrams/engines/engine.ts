import type { Element } from '@xmldom/xmldom'
import type { Diagram, SourceLine } from '../../../model/diagram'
import type { PartRules } from '../../../model/part'
import type { ExpansionSources } from '../read/expand-includes'
import type { DrawingJob, DrawingResult } from './drawing-job'

export interface OptionSources {
  /** A setting of the block, or else the page's default for its language. */
  get: (name: string) => string | undefined
  /** The block's own. */
  attributes: Diagram['options']
  /** The text of a file among the site's content. One that is missing is reported. */
  readFile: (target: string) => string | undefined
}

/**
 * All that is particular to one language. The build loads each engine's file for its description, so `draw` loads
 * whatever is heavy. `draw` and `finish` run in another process, under limits of time and memory.
 */
export interface Engine extends PartRules {
  /** Of its blocks and macros. */
  names: readonly string[]
  /** What its drawings depend on, beside our code. Their versions are part of its cache version. */
  packages: readonly string[]
  /** The package that a site installs for it, and how the number of a version that works starts. */
  peer?: { name: string; version: string }
  /** Finds the names of image files in a line. */
  imageNames?: RegExp
  /** What it gets in place of such a name, if it could not read the name. `index` is among the job's images. */
  standIn?(image: { uri: string }, index: number): string
  /** The colours that it uses of its own accord, beside black, white and greys near them. As `#rrggbb`. */
  palette?: readonly string[]
  readOptions?(sources: OptionSources): Diagram['options']
  /** What the source calls the diagram, for readers who cannot see it. */
  titleOf?(lines: readonly SourceLine[]): string | undefined
  /** The lines that `draw` gets, without their callouts. Throws a `ContentError`. */
  prepare(diagram: Diagram, sources: ExpansionSources): SourceLine[]
  /** Whether the same lines may give another drawing tomorrow. */
  isFleeting?(lines: readonly string[]): boolean
  /** The ground that its theme expects, if it has a theme that paints none and may pick its colours badly. */
  groundOfTheme?(lines: readonly string[]): 'light' | 'dark' | undefined
  /** About how long it takes to draw, where a plain PlantUML diagram takes 1. Absent for an engine that is far quicker. */
  workOf?(lines: readonly string[]): number
  draw(job: DrawingJob): Promise<DrawingResult> | DrawingResult
  /** Changes the extent of the drawing once it is parsed. */
  reframe?(root: Element): void
  /** Changes the drawing once it has its size. */
  finish?(root: Element): void
}
