import { encloses, intersectionOf, middleOf } from '../../../../base/geometry/boxes'
import type { Box } from '../../../../base/geometry/types'

// In pixels of the screen.
const [HEIGHT, LETTER, PADDING, GAP] = [16, 6.5, 9, 3]

/**
 * Where a region's label goes, and whether its name fits beside its number. What lies above or below a row is as a
 * rule the next row, drawn or not, so a label stays inside its region, at the end where rows have no text. Only that
 * of a small region goes beside it.
 */
export function placeLabel(
  box: Box,
  number: string,
  name: string,
  others: readonly Box[],
): { box: Box; showsName: boolean } {
  const [short, long] = [number, `${number} ${name}`].map((text) =>
    Math.max(HEIGHT, text.length * LETTER + PADDING),
  ) as [number, number]
  const { x, y } = middleOf(box)
  const isFree = (place: Box | undefined) =>
    place && !others.some((other) => !encloses(other, box) && intersectionOf(other, place))
  if (box.width >= 3 * short && box.height >= HEIGHT / 2) {
    const height = Math.min(HEIGHT, box.height)
    const top = box.height < 2 * HEIGHT ? y - height / 2 : box.y + GAP
    const atEnd = (width: number) => ({ x: box.x + box.width - width - GAP, y: top, width, height })
    const places = [
      ...(box.width >= 2.5 * long ? [atEnd(long)] : []),
      atEnd(short),
      { ...atEnd(short), x: box.x + GAP },
    ]
    const place = places.find(isFree) ?? atEnd(short)
    return { box: place, showsName: place.width === long }
  }
  const size = { width: short, height: HEIGHT }
  const [above, below] = [box.y - HEIGHT - GAP, box.y + box.height + GAP].map((top) => ({
    x: x - short / 2,
    y: top,
    ...size,
  }))
  const [left, right] = [box.x - short - GAP, box.x + box.width + GAP].map((start) => ({
    x: start,
    y: y - HEIGHT / 2,
    ...size,
  }))
  const places = box.width > 1.8 * box.height ? [left, right, above, below] : [above, left, right, below]
  return { box: places.find(isFree) ?? { x: x - short / 2, y: y - HEIGHT / 2, ...size }, showsName: false }
}
