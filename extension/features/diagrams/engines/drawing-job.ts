import type { Diagram } from '../../../model/diagram'

export interface DrawingJob extends Pick<Diagram, 'language' | 'options'> {
  /** `source` asks for what PlantUML's preprocessor makes of the lines. */
  format: Diagram['format'] | 'source'
  lines: string[]
  /** Those that the source names, unless they have been put in its lines. */
  images?: { name: string; width: number; height: number; uri: string }[]
  /** The icon packs that the site lists. */
  icons?: readonly string[]
  /** What the jar drew, if it did. The job then only finishes it. */
  svg?: string
}

export interface Drawn {
  /** For a text format, that text. */
  svg: string
  png?: Uint8Array
  remarks?: Remark[]
  /** Its author chose colours, which a dark page must keep. An engine that does not say is judged by its palette. */
  hasOwnColours?: boolean
  /** The colour behind it, unless that is white or none. */
  ground?: string
}

/** Something that the author should know of a diagram that is drawn all the same. */
export interface Remark {
  text: string
  /** Among the job's lines. */
  lineIndex?: number
  level?: 'info'
  /** It says that an image is left out, which may have been said already. */
  isOfImage?: boolean
  /** It depends on this machine, so the drawing is not cached. */
  isFleeting?: boolean
  /** The built-in engine has left out something that the jar draws. */
  needsJar?: boolean
}

export interface Refused {
  fault: string
  /** Of the line at fault, among the job's. */
  lineIndex?: number
  /** The built-in engine lacks something that the jar has. */
  needsJar?: boolean
}

export type DrawingResult = Drawn | Refused
