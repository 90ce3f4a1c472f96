import type { Stroke } from '../../model/part'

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
