import { middleOf, unionOf } from '../../base/geometry/boxes'
import type { Size } from '../../base/geometry/types'
import type { Part, Stroke } from '../../model/part'
import { textOf, tidy } from './part'

// PlantUML does not mark up a sequence diagram, so its participants and messages are found by where they lie.
// Distances are in pixels of the drawing.

const DECLARATION =
  /^\s*(?:create\s+)?(?:participant|actor|boundary|control|entity|database|collections|queue)\s+("[^"]*"|\S+)\s+as\s+("[^"]*"|\S+)/i
/** A message stops short of its lifeline by an arrowhead and a few activation bars, or by half a new participant. */
const REACH = 26

/** Empty unless the drawing has lifelines. */
export function findSequence(strokes: readonly Stroke[], source: readonly string[], size: Size): Part[] {
  const [pixelX, pixelY] = [100 / size.width, 100 / size.height]
  const isLine = ({ path }: Stroke) => path.at(-1)?.localName === 'line'
  const lifelines = strokes.filter(
    (stroke) => isLine(stroke) && stroke.box.width === 0 && stroke.path.at(-2)?.firstChild?.nodeName === 'title',
  )
  const aliases = new Map(source.flatMap(readAlias))

  const participants = lifelines.map((lifeline) => {
    const { x, y, height } = lifeline.box
    const centred = strokes.filter(
      (stroke) =>
        stroke.path.at(-2) !== lifeline.path.at(-2) &&
        stroke.box.x <= x &&
        stroke.box.x + stroke.box.width >= x &&
        (stroke.text !== undefined || Math.abs(middleOf(stroke.box).x - x) < 8 * pixelX),
    )
    const head = stackFrom(
      centred.filter(({ box }) => box.y + box.height <= y + 3 * pixelY),
      y,
      pixelY,
    )
    const foot = stackFrom(
      centred.filter(({ box }) => box.y >= y + height - 3 * pixelY),
      y + height,
      pixelY,
    )
    const label = textOf(head).replace(/«.*?» ?/, '')
    const alias = aliases.get(label)
    return { x, foot, part: { names: alias === undefined ? [label] : [alias, label], strokes: head } }
  })
  const near = (x: number) => participants.find((participant) => Math.abs(participant.x - x) < REACH * pixelX)

  const messages: Part[] = []
  for (const [index, stroke] of strokes.entries()) {
    if (
      !isLine(stroke) ||
      stroke.box.height !== 0 ||
      stroke.box.width < 12 * pixelX ||
      messages.at(-1)?.strokes.includes(stroke)
    )
      continue
    const [down, back] = [strokes[index + 1], strokes[index + 2]]
    const right = stroke.box.x + stroke.box.width
    const isLoop =
      down &&
      back &&
      isLine(down) &&
      isLine(back) &&
      down.box.width === 0 &&
      down.box.x === right &&
      back.box.height === 0
    const lines = isLoop ? [stroke, down, back] : [stroke]
    const y = lines.at(-1)?.box.y ?? 0
    const heads = strokes
      .slice(Math.max(0, index - 4), index + 5)
      .filter(
        ({ box, text }) =>
          text === undefined &&
          box.height > 0 &&
          box.height < 12 * pixelY &&
          box.width < 14 * pixelX &&
          Math.abs(middleOf(box).y - y) < 4 * pixelY,
      )
    if (heads.length === 0) continue
    const ends = [near(stroke.box.x), near(isLoop ? stroke.box.x : right)].map((end) => end?.part.names ?? [])
    const pointsRight = heads.some(({ box }) => box.x > middleOf(stroke.box).x)
    const [from = [], to = []] = pointsRight ? ends : ends.toReversed()
    const label = takeWhile(
      strokes.slice(index + lines.length).filter((other) => !heads.includes(other)),
      ({ text, box }) => text !== undefined && box.y < stroke.box.y,
    )
    const path = isLoop
      ? [...stroke.points, ...back.points.toReversed()]
      : pointsRight
        ? stroke.points
        : stroke.points.toReversed()
    messages.push({
      names: [],
      strokes: [...lines, ...heads, ...label],
      edge: { from, to, isDirected: true, lines: [{ ...stroke, points: path }] },
    })
  }
  // A participant's foot repeats its text, and must not make that ambiguous.
  const feet = participants.map(({ foot, part }) => ({ names: [], strokes: foot, sameAs: part }))
  return lifelines.length === 0 ? [] : [...participants.map(({ part }) => part), ...messages, ...feet]
}

/** The strokes that touch `y`, and those that touch them in turn. */
function stackFrom(candidates: readonly Stroke[], y: number, pixel: number): Stroke[] {
  let stack: Stroke[] = []
  for (let span = { y, height: 0 }, count = -1; count < stack.length; span = stack.length > 0 ? unionOf(stack) : span) {
    count = stack.length
    stack = candidates.filter(
      ({ box }) => box.y <= span.y + span.height + 6 * pixel && box.y + box.height >= span.y - 6 * pixel,
    )
  }
  return stack
}

function readAlias(line: string): [label: string, alias: string][] {
  const [, first, second] = DECLARATION.exec(line) ?? []
  if (first === undefined || second === undefined) return []
  const [label, alias] = second.startsWith('"') ? [second, first] : [first, second]
  return [[plainLabel(label), alias.normalize()]]
}

/** A label in PlantUML's source, as it reads in the drawing. */
export function plainLabel(source: string): string {
  return tidy(
    source
      .replaceAll('\\n', ' ')
      .replace(/<\/?[a-z][^>]*>|\*\*|__|""|~~|(?<!:)\/\//g, '')
      .replace(/^\s*"|"\s*$/g, ''),
  )
}

function takeWhile<T>(items: readonly T[], isTaken: (item: T) => boolean): T[] {
  const end = items.findIndex((item) => !isTaken(item))
  return items.slice(0, end < 0 ? undefined : end)
}
