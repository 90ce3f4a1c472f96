// What we use of the answers that D2's package gives.

export const D2_PACKAGE = '@terrastruct/d2'

/** A colour is a code of the theme, such as `N1`, unless the source names one. */
interface Painted {
  id: string
  fill?: string
  stroke: string
  color: string
  /** Of a block of code, or `markdown` or `latex`. */
  language: string
}

export interface Connection extends Painted {
  src: string
  dst: string
  srcArrow: string
  dstArrow: string
}

type WithBoards<Own> = Partial<Record<'layers' | 'scenarios' | 'steps', Own[]>>

export interface Board extends WithBoards<Board> {
  name: string
  config?: { pad: number | null } | null
  root: Painted
  shapes: Painted[] | null
  connections: Connection[] | null
}

/** Where the source names an object. A range is `FILE,LINE:COLUMN:BYTE-…`, counted from 0. */
export interface Mention {
  key: { range: string; path: unknown[] }
  key_path_index: number
  /** Which edge of its statement this is an end of, or -1. */
  map_key_edge_index: number
}

/** Its objects are the shapes of its board, in the same order. */
export interface Graph extends WithBoards<Graph> {
  objects?: { references?: Mention[] | null }[] | null
}

export interface Compiled {
  diagram: Board
  graph: Graph
  renderOptions: { themeID: number; themeOverrides: object | null }
}
