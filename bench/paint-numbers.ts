import { boxAround, gapBetween, middleOf } from '../extension/base/geometry/boxes'
import type { Box, Point, Size } from '../extension/base/geometry/types'
import { Random } from './random'

export interface Painted extends Point {
  number: number
  diameter: number
}

const COLOURS = ['#e0245e', '#d22', '#f80', '#1670d8', '#0a8a4a', '#7a3cc8', '#111', '#fd0']
const FONTS = ['Liberation Sans', 'DejaVu Sans', 'Liberation Serif', 'Liberation Mono']
const KINDS = ['disc', 'disc', 'ring', 'square', 'frame', 'bare', 'brackets'] as const

/** An SVG to lay over a page, with a number beside each box, all in one style that the seed picks. */
export function paintNumbers(
  boxes: readonly Box[],
  size: Size,
  { seed, isDark }: { seed: number; isDark: boolean },
): { svg: string; painted: Painted[]; style: string } {
  const random = new Random(seed + 500)
  const { pick } = random
  const kind = KINDS[seed % KINDS.length] ?? 'disc'
  const isBare = kind === 'bare' || kind === 'brackets'
  const chosen = pick(...COLOURS.slice(0, isBare ? -2 : kind === 'disc' || kind === 'square' ? undefined : -1))
  const colour = chosen === '#111' && isDark ? '#fff' : chosen
  const [diameter, hasLeaders, font, weight] = [
    pick(18, 22, 26, 32, 40),
    random.next() < 0.5,
    pick(...FONTS),
    pick(400, 700),
  ]
  const isFilled = kind === 'disc' || kind === 'square'
  const ink = !isFilled ? colour : colour === '#fd0' || colour === '#fff' ? '#000' : '#fff'
  const paint = isFilled
    ? `fill="${colour}" ${pick('', 'stroke="#fff" stroke-width="2"', 'style="filter:drop-shadow(1px 2px 2px #0008)"')}`
    : `fill="${isDark ? '#111' : '#fff'}" stroke="${colour}" stroke-width="${pick(1.5, 2, 3)}"`
  const painted: Painted[] = []
  const shapes = boxes.map((box, index) => {
    const { tip, x, y } = placeBeside(box, hasLeaders ? 1.6 * diameter : 0.6 * diameter, diameter, painted, size)
    painted.push({ x, y, diameter, number: index + 1 })
    const [half, start] = [diameter / 2, isBare ? 0.4 : 0]
    const line = `<path d="M${x + (tip.x - x) * start} ${y + (tip.y - y) * start}L${tip.x} ${tip.y}" stroke="${colour}" stroke-width="2"/>`
    const badge =
      kind === 'disc' || kind === 'ring'
        ? `<circle cx="${x}" cy="${y}" r="${half}" ${paint}/>`
        : `<rect x="${x - half}" y="${y - half}" width="${diameter}" height="${diameter}" rx="${seed % 5}" ${paint}/>`
    const text = kind === 'brackets' ? `(${index + 1})` : index + 1
    const fontSize = diameter * (kind === 'bare' ? 0.85 : 0.62)
    return `${hasLeaders ? line : ''}${isBare ? '' : badge}<text x="${x}" y="${y + 0.35 * fontSize}" font-size="${fontSize}" fill="${ink}">${text}</text>`
  })
  return {
    svg: `<svg style="position:fixed;inset:0;width:100%;height:100%;stroke:none" text-anchor="middle" font-family="${font}" font-weight="${weight}">${shapes.join('')}</svg>`,
    painted,
    style: `${kind} ${colour} ${diameter} px${hasLeaders ? ' with leaders' : ''}`,
  }
}

function placeBeside(
  box: Box,
  gap: number,
  diameter: number,
  others: readonly Point[],
  size: Size,
): Point & { tip: Point } {
  const middle = middleOf(box)
  const places = [1, 2, 3].flatMap((far) =>
    [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ].map(([dx = 0, dy = 0]) => {
      const tip = { x: middle.x + (dx * box.width) / 2, y: middle.y + (dy * box.height) / 2 }
      return { tip, x: Math.round(tip.x + dx * gap * far), y: Math.round(tip.y + dy * gap * far) }
    }),
  )
  const squareAt = (point: Point) => boxAround(point, { width: diameter, height: diameter })
  const isFree = (place: Point) =>
    Math.min(place.x, place.y, size.width - place.x, size.height - place.y) > diameter / 2 &&
    others.every((other) => gapBetween(squareAt(other), squareAt(place)) > diameter / 3)
  return places.find(isFree) ?? { ...middle, tip: middle }
}
