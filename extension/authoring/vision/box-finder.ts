import { encloses, holds, intersectionOf, padded } from '../../base/geometry/boxes'
import type { Box, Point } from '../../base/geometry/types'
import { findFaces, type Face } from './find-faces'
import { findIcon, GLYPH } from './find-icon'
import { cluster, findInk } from './find-ink'
import { rowBetweenDividers, rowOfLines, runOf } from './find-rows'
import type { Pixels } from './pixels'

/** How far above and below a point its neighbours are looked for. */
const REACH = 160
const CORNER = 14
/** Boxes whose edges are this close are one. */
const SAME = 4

/** Finds the buttons, fields, icons, rows and panels of a screenshot, from its pixels alone. */
export class BoxFinder {
  readonly faces: Face[]
  private readonly dividers: Box[]
  private readonly whole: Box

  constructor(private readonly image: Pixels) {
    ;({ faces: this.faces, dividers: this.dividers } = findFaces(image))
    this.whole = { x: 0, y: 0, width: image.width, height: image.height }
  }

  /** What a click at `point` may mean: the likeliest first, and then ever larger. */
  boxesAt(point: Point): Box[] {
    const around = this.faces.filter((face) => holds(face, point)).sort((a, b) => areaOf(a.inner) - areaOf(b.inner))
    const isSmall = ({ width, height }: Box) => Math.max(width, height) <= GLYPH
    const ground = around.find((face) => !isSmall(face))
    const panel = ground?.inner ?? this.whole
    const ink = findInk(
      this.image,
      intersectionOf(panel, { ...panel, y: Math.round(point.y) - REACH, height: 2 * REACH }) ?? panel,
    )
    const phrases = cluster(ink, (a, b) => ({
      x: 0.6 * Math.min(Math.max(a.height, b.height), GLYPH / 2),
      y: 0,
    })).filter(({ height }) => height >= 5)
    const phrase = phrases.find((box) => holds(padded(box, 3), point))
    const small = around.findLast((face) => isSmall(face) && standsAlone(face, ink))
    const icon = small ?? findIcon(ink, point)

    // The ends of a pill leave marks above and below its label.
    const isControl =
      ground !== undefined &&
      cluster(
        phrases.filter(({ x, width }) => x + width > panel.x + CORNER && x < panel.x + panel.width - CORNER),
        () => ({ x: Infinity, y: 0 }),
      ).length <= 1 &&
      ground.height < 2 * REACH
    const dividedRow = rowBetweenDividers(this.dividers, point, panel)
    const row = dividedRow ?? (isControl ? undefined : rowOfLines(phrases, point, panel))
    // A button is meant rather than its label, and a row with lines around it rather than its words.
    const isLabel = (isControl && (phrases.length <= 3 || panel.width < 6 * panel.height)) || dividedRow !== undefined
    const content = icon ?? (isLabel ? undefined : phrase && padded(phrase, 2))
    const cells = ground && runOf(ground, this.faces, 'x')
    const larger = [
      ...around.filter((face) => !isSmall(face)),
      cells,
      cells && runOf(cells, this.faces, 'y'),
      this.whole,
    ]
    return distinct(
      [content, row, ...larger.flatMap((box) => box ?? []).sort((a, b) => areaOf(a) - areaOf(b))],
      this.whole,
    )
  }
}

function areaOf({ width, height }: Box): number {
  return width * height
}

/** Tells a check box or a small button from a stroke of a letter, or a part of an icon. */
function standsAlone(face: Face, ink: readonly Box[]): boolean {
  const mark = ink.filter((box) => encloses(padded(box, 2), face.inner)).sort((a, b) => areaOf(b) - areaOf(a))[0]
  const isRegular = face.straightness > 0.9 || (Math.abs(face.width - face.height) <= 1 && face.inner.height >= 11)
  // Joined buttons make one long mark.
  return (
    isRegular &&
    (!mark || areaOf(face) > 0.75 * areaOf(mark) || (face.height >= 18 && Math.max(mark.width, mark.height) > GLYPH))
  )
}

function distinct(boxes: readonly (Box | undefined)[], whole: Box): Box[] {
  const kept: Box[] = []
  for (const box of boxes.flatMap((it) => (it && intersectionOf(it, whole)) ?? [])) {
    if (!kept.some((other) => encloses(padded(other, SAME), box) && encloses(padded(box, SAME), other))) kept.push(box)
  }
  return kept
}
