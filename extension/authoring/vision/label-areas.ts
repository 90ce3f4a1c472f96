import type { Box, Size } from '../../base/geometry/types'

export interface Area extends Box {
  /** What `labels` holds for its pixels. */
  label: number
  /** How many pixels it has. */
  count: number
}

export interface FloodOptions {
  /** Whether an area may start at this pixel. */
  starts?: (pixel: number) => boolean
  /** Whether `next` belongs to the area that started at `seed`, and has reached `pixel`. */
  joins: (next: number, pixel: number, seed: number) => boolean
  /** Which areas are worth returning. */
  keeps?: (width: number, height: number) => boolean
}

/** Floods an image into connected areas. A pixel that is in none has the label 0. */
export function labelAreas(
  { width, height }: Size,
  { starts, joins, keeps }: FloodOptions,
): { labels: Int32Array; areas: Area[] } {
  const labels = new Int32Array(width * height)
  const stack = new Int32Array(width * height)
  const areas: Area[] = []
  // These lead to the pixels on the left, on the right, above and below.
  const steps = Int32Array.of(-1, 1, -width, width)
  let label = 0
  for (let seed = 0; seed < labels.length; seed++) {
    if (labels[seed] || (starts && !starts(seed))) continue
    let left = width
    let right = 0
    let bottom = 0
    let count = 0
    let depth = 1
    labels[seed] = ++label
    stack[0] = seed
    while (depth > 0) {
      const pixel = stack[--depth] ?? 0
      const x = pixel % width
      const y = (pixel - x) / width
      if (x < left) left = x
      if (x > right) right = x
      if (y > bottom) bottom = y
      count++
      for (let direction = 0; direction < steps.length; direction++) {
        const isAtEdge = direction === 0 ? x === 0 : direction === 1 && x === width - 1
        const next = pixel + (steps[direction] ?? 0)
        if (isAtEdge || labels[next] !== 0 || !joins(next, pixel, seed)) continue
        labels[next] = label
        stack[depth++] = next
      }
    }
    const top = Math.floor(seed / width)
    if (keeps?.(right - left + 1, bottom - top + 1) ?? true)
      areas.push({ x: left, y: top, width: right - left + 1, height: bottom - top + 1, label, count })
  }
  return { labels, areas }
}
