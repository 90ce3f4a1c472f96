/** A stretch of a text, from `start` up to but not including `end`. */
export interface Span {
  start: number
  end: number
}

export interface Edit extends Span {
  /** Gets the stretch with the edits inside it applied. */
  rewrite(text: string): string
}

export function replacement({ start, end }: Span, text: string): Edit {
  return { start, end, rewrite: () => text }
}

export function insertion(position: number, text: string): Edit {
  return replacement({ start: position, end: position }, text)
}

/**
 * Applies edits that lie apart or inside each other, and keeps every other character.
 * Of two edits of one stretch, the earlier applies first. An insertion at the edge of a stretch stays outside it.
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return text
  const isEmpty = ({ start, end }: Span) => Number(start === end)
  const sorted = edits
    .map((edit, order) => ({ edit, order: isEmpty(edit) ? order : -order }))
    .sort(
      (a, b) =>
        a.edit.start - b.edit.start ||
        isEmpty(b.edit) - isEmpty(a.edit) ||
        b.edit.end - a.edit.end ||
        a.order - b.order,
    )
    .map(({ edit }) => edit)
  let next = 0
  const render = ({ start, end }: Span, isWhole: boolean): string => {
    let output = ''
    let position = start
    for (let edit = sorted[next]; edit && (isWhole || edit.start < end); edit = sorted[next]) {
      if (edit.end > end) throw new Error(`two edits overlap at character ${edit.start}`)
      next++
      output += text.slice(position, edit.start) + edit.rewrite(render(edit, false))
      position = edit.end
    }
    return output + text.slice(position, end)
  }
  return render({ start: 0, end: text.length }, true)
}
