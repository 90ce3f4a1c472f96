/** How widely places are searched. */
export interface Effort {
  /** From a region to its marker, in pixels, ascending. */
  distances: readonly number[]
  /** To the side, in markers. */
  shifts: readonly number[]
  /** How many points are tried on each side of a region, and each way inside a large one. */
  ports: number
  stopsInside: number
  /** How often all is placed anew, while some markers find no room. */
  tries: number
  /** How many widths get a layout of their own. */
  layouts: number
}

const THOROUGH: Effort = {
  distances: [0, 8, 12, 17, 23, 30, 38, 48, 60, 75, 95, 120],
  shifts: [0, -0.7, 0.7, -1.5, 1.5, -2.5, 2.5],
  ports: 5,
  stopsInside: 16,
  tries: 3,
  layouts: Infinity,
}
const BRISK: Effort = {
  ...THOROUGH,
  distances: [0, 8, 17, 30, 48, 75],
  shifts: [0, -1, 1],
  ports: 3,
  stopsInside: 8,
  tries: 2,
}
const QUICK: Effort = { distances: [0, 8, 20, 40], shifts: [0], ports: 3, stopsInside: 4, tries: 1, layouts: 4 }

/** The work grows with the square of the markers. It is bounded by their count and not by a clock, so builds agree. */
export function effortFor(markers: number): Effort {
  if (markers <= 24) return THOROUGH
  if (markers <= 60) return BRISK
  return markers <= 150 ? QUICK : { ...QUICK, ports: 1, layouts: markers <= 250 ? 2 : 1 }
}
