// The checks of markers have geometry of their own, so that they do not share a mistake with the code.

/** Between two boxes or points. It is negative where they overlap. */
export const gapOf = (a, b) =>
  Math.max(
    a.x - b.x - (b.width ?? 0),
    b.x - a.x - (a.width ?? 0),
    a.y - b.y - (b.height ?? 0),
    b.y - a.y - (a.height ?? 0),
  )

const turn = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x))

/** Whether two segments do. */
export const cross = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0
