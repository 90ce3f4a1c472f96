import { quote } from '../../../../base/text/phrases'
import type { DrawingJob, DrawingResult, Refused, Remark } from '../drawing-job'
import type { Board, Compiled, Graph } from './d2-package'
import { MAIN_FILE, placeOf, splitFiles, type D2File } from './files'
import { callD2 } from './load-d2'
import { marksOf } from './mark-parts'
import { plainDrawing } from './plain-drawing'
import { readOptions, refuseLayout } from './read-options'

/** In pixels. D2's own 100 would take a quarter of a column, and over half of a phone. */
const PAD = 20
const BOARD_KINDS = ['layers', 'scenarios', 'steps'] as const
const OF_THE_THEME = /^(?:|transparent|(?:N|B|AA|AB)\d)$/

export function drawD2({ lines, options: typed, images = [] }: DrawingJob): DrawingResult {
  const options = readOptions(typed)
  if ('fault' in options) return options
  const files = splitFiles(lines)
  const fs = Object.fromEntries(files.map((file) => [file.name, file.lines.join('\n')]))
  const compiled = callD2<Compiled>('compile', { fs, inputPath: MAIN_FILE, options })
  if (compiled.error) return explain(compiled.error.message, files)

  const { diagram, graph, renderOptions } = compiled.data
  const boards = boardsOf(diagram, graph).filter(({ board }) => board.shapes?.length)
  const [first] = boards
  if (!first) return { fault: 'it holds nothing to draw; give it a shape or a connection' }
  // A sketch puts an arrow's colour into a script.
  const unsafe = first.board.connections?.find(({ stroke }) => /["\\]/.test(stroke))
  if (unsafe) return { fault: `${quote(unsafe.stroke)} is not a colour; take out its quotation marks and backslashes` }
  const rendered = callD2<string>('render', {
    diagram: first.board,
    // The page decides when a diagram is dark.
    options: { ...renderOptions, darkThemeID: null, pad: options.pad ?? diagram.config?.pad ?? PAD, noXMLTag: true },
  })
  if (rendered.error) return explain(rendered.error.message, files)

  const marks = marksOf(first.board, first.graph, files)
  const { svg, remarks } = plainDrawing(Buffer.from(rendered.data, 'base64').toString(), marks, images)
  return {
    svg,
    hasOwnColours: renderOptions.themeID !== 0 || renderOptions.themeOverrides !== null || setsColours(first.board),
    remarks: [...remarks, ...otherBoards(boards, lines)],
  }
}

/** It and all those in it, in the order in which D2 lists them. */
function boardsOf(board: Board, graph: Graph): { board: Board; graph: Graph }[] {
  const inner = BOARD_KINDS.flatMap(
    (kind) => board[kind]?.flatMap((own, index) => boardsOf(own, graph[kind]?.[index] ?? {})) ?? [],
  )
  return [{ board, graph }, ...inner]
}

function otherBoards([, ...others]: readonly { board: Board }[], lines: readonly string[]): Remark[] {
  if (others.length === 0) return []
  const names = others.slice(0, 4).map(({ board }) => quote(board.name))
  const rest = others.length > names.length ? ' and others' : ''
  return [
    {
      text: `only its first board is drawn, and not ${names.join(', ')}${rest}; make each board a diagram, and import what they share`,
      lineIndex: lines.findIndex((line) => /^\s*(?:layers|scenarios|steps)\b/.test(line)),
    },
  ]
}

/** Highlighted code has colours too. */
function setsColours({ root, shapes, connections }: Board): boolean {
  return [root, ...(shapes ?? []), ...(connections ?? [])].some(
    ({ fill = '', stroke, color, language }) =>
      ![fill, stroke, color].every((colour) => OF_THE_THEME.test(colour)) || !/^(?:|markdown|latex)$/.test(language),
  )
}

/** The faults of a source come as a list in JSON. */
function explain(message: string, files: readonly D2File[]): Refused {
  const layout = /layout option '(.*)' not recognized/.exec(message)?.[1]
  if (layout !== undefined) return refuseLayout(layout)
  const [first] = message.startsWith('[{') ? (JSON.parse(message) as { range: string; errmsg: string }[]) : []
  if (!first) return { fault: `D2 says: ${message}` }
  return {
    fault: `D2 says: ${first.errmsg.replace(/^\S+:\d+:\d+: /, '')}`,
    lineIndex: placeOf(first.range, files)?.lineIndex,
  }
}
