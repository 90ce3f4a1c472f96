import type { Stroke } from './read-geometry'

/** Something in a drawing that can be pointed at. */
export interface Part {
  /** For a node, the first is the one that messages offer. */
  names: string[]
  strokes: Stroke[]
  /** Present for an edge, with the strokes of its line. */
  edge?: { from: string[]; to: string[]; isDirected: boolean; lines: Stroke[] }
  /** The part that this one only repeats. */
  sameAs?: Part
  /** The line of the diagram's source that drew it, where the engine says so. */
  lineIndex?: number
}

export const tidy = (text: string) => text.replace(/\s+/g, ' ').trim().normalize()

/** The lines of text among `strokes`. Pieces that follow each other on one baseline, such as a bold word, are one line. */
export function linesOf(strokes: readonly Stroke[]): { text: string; strokes: Stroke[] }[] {
  const lines: { text: string; strokes: Stroke[] }[] = []
  for (const stroke of strokes) {
    if (stroke.text === undefined) continue
    const line = lines.at(-1)
    const last = line?.strokes.at(-1)
    const gap = last ? stroke.box.x - last.box.x - last.box.width : Infinity
    const letter = stroke.box.width / stroke.text.length
    if (line && last && Math.abs(last.box.y - stroke.box.y) < stroke.box.height / 3 && Math.abs(gap) < letter) {
      line.text += (gap > letter / 4 ? ' ' : '') + stroke.text
      line.strokes.push(stroke)
    } else {
      lines.push({ text: stroke.text, strokes: [stroke] })
    }
  }
  return lines.map((line) => ({ ...line, text: tidy(line.text) }))
}

export const textOf = (strokes: readonly Stroke[]) =>
  linesOf(strokes)
    .map(({ text }) => text)
    .join(' ')
