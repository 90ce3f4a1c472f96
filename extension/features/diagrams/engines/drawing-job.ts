import type { Diagram } from '../../../model/diagram'

export interface DrawingJob extends Pick<Diagram, 'language' | 'format' | 'options'> {
  lines: string[]
  /** What the jar drew, if it did. The job then only finishes it. */
  svg?: string
}

export interface Drawn {
  /** For a text format, that text. */
  svg: string
  png?: Uint8Array
}

export interface Refused {
  fault: string
  /** Of the line at fault, among the job's. */
  lineIndex?: number
  /** The built-in engine lacks something that the jar has. */
  needsJar?: boolean
}

export type DrawingResult = Drawn | Refused
