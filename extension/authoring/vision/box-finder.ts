import { encloses, holds, intersectionOf, padded } from '../../base/geometry/boxes'
import type { Box, Point } from '../../base/geometry/types'
import { findCell } from './find-cell'
import { findFaces, type Face } from './find-faces'
import { CLICK_SLACK, findIcon, MAX_GLYPH_SIZE } from './find-icon'
import { cluster, findInk } from './find-ink'
import { rowBetweenDividers, rowOfLines, runOf } from './find-rows'
import type { Pixels } from './pixels'

/** Ink is looked for this many pixels above and below the point. That covers a few rows, and keeps a click fast. */
const REACH = 160
/** Ink that is at most this many of its heights apart is one phrase. The gap between two columns is wider. */
const WORD_GAP = 0.6
/** For that gap, ink counts as at most this many pixels high, so that a picture does not join distant words. */
const MAX_TEXT_HEIGHT = MAX_GLYPH_SIZE / 2
/** A phrase is at least this many pixels high. Lower ink is a dot or a dash. */
const MIN_PHRASE_HEIGHT = 5
/** The box of a phrase has this many pixels of margin, so that its outline does not touch the letters. */
const PHRASE_MARGIN = 2
/** Ink within this many pixels of a face's left or right end may be its round corner, and is not counted as text. */
const CORNER_WIDTH = 14
/** A button has at most this many phrases, such as an icon, a label and an arrow. A toolbar has more. */
const MAX_BUTTON_PHRASES = 3
/** A face that is less than this many times as wide as it is high is a button, however many phrases it has. */
const MAX_BUTTON_ASPECT = 6
/** Two boxes count as one if their edges are at most this many pixels apart, as with and without a border. */
const SAME_BOX_SLACK = 4

/** Ink counts as the outline of a small face if it surrounds the face to within this many pixels. */
const OUTLINE_SLACK = 2
/** A small face is a rectangle if more than this share of its outline is straight. The holes of letters are rounder. */
const MIN_RECTANGLE_STRAIGHTNESS = 0.9
/** The width and the height of a radio button differ by at most this many pixels. The hole of a letter is oval. */
const ROUND_SLACK = 1
/** The inside of a radio button is at least this many pixels high. The hole of an "o" is smaller. */
const MIN_ROUND_HEIGHT = 11
/** A check box covers more than this share of the area of its outline. A part of an icon covers less. */
const MIN_OUTLINE_SHARE = 0.75
/** A button in a joined group is at least this many pixels high. Lower faces inside long ink are parts of letters. */
const MIN_JOINED_BUTTON_HEIGHT = 18

/** Finds the buttons, fields, icons, rows and panels of a screenshot, from its pixels alone. */
export class BoxFinder {
  readonly faces: Face[]
  private readonly dividers: Box[]
  private readonly whole: Box

  constructor(private readonly image: Pixels) {
    const { faces, dividers } = findFaces(image)
    this.faces = faces
    this.dividers = dividers
    this.whole = { x: 0, y: 0, width: image.width, height: image.height }
  }

  /** What a writer's click may mean: the boxes there, and before a row of a table, its cell. */
  choicesAt(point: Point): Box[] {
    const boxes = this.boxesAt(point)
    const [row] = boxes
    const inside = row && row.height < REACH ? padded(row, -OUTLINE_SLACK) : undefined
    const cell = row && inside && inside.height > 0 && findCell(row, phrasesOf(findInk(this.image, inside)), point)
    return cell ? [cell, ...boxes] : boxes
  }

  /** The boxes around `point`. The likeliest is first, and larger ones follow. */
  boxesAt(point: Point): Box[] {
    const around = this.faces.filter((face) => holds(face, point)).sort((a, b) => areaOf(a.inner) - areaOf(b.inner))
    const ground = around.find((face) => !isSmall(face))
    const panel = ground?.inner ?? this.whole
    const strip = { ...panel, y: Math.round(point.y) - REACH, height: 2 * REACH }
    const ink = findInk(this.image, intersectionOf(panel, strip) ?? panel)
    const phrases = phrasesOf(ink)
    const phrase = phrases.find((box) => holds(padded(box, CLICK_SLACK), point))
    const small = around.findLast((face) => isSmall(face) && standsAlone(face, ink))
    const icon = small ?? findIcon(ink, point)

    const isControl = ground !== undefined && ground.height < 2 * REACH && countLines(phrases, panel) <= 1
    const isButton =
      isControl && (phrases.length <= MAX_BUTTON_PHRASES || panel.width < MAX_BUTTON_ASPECT * panel.height)
    const dividedRow = rowBetweenDividers(this.dividers, point, panel)
    const row = dividedRow ?? (isControl ? undefined : rowOfLines(phrases, point, panel))
    // A click on the label of a button means the button, and a click on words between dividers means their row.
    const isLabel = isButton || dividedRow !== undefined
    const content = icon ?? (isLabel ? undefined : phrase && padded(phrase, PHRASE_MARGIN))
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

function isSmall({ width, height }: Box): boolean {
  return Math.max(width, height) <= MAX_GLYPH_SIZE
}

function phrasesOf(ink: readonly Box[]): Box[] {
  const reach = (a: Box, b: Box) => ({ x: WORD_GAP * Math.min(Math.max(a.height, b.height), MAX_TEXT_HEIGHT), y: 0 })
  return cluster(ink, reach).filter(({ height }) => height >= MIN_PHRASE_HEIGHT)
}

function countLines(phrases: readonly Box[], panel: Box): number {
  const clearOfCorners = phrases.filter(
    ({ x, width }) => x + width > panel.x + CORNER_WIDTH && x < panel.x + panel.width - CORNER_WIDTH,
  )
  return cluster(clearOfCorners, () => ({ x: Infinity, y: 0 })).length
}

/** Whether a small face is a check box or a small button, and not a part of a letter or of an icon. */
function standsAlone(face: Face, ink: readonly Box[]): boolean {
  const isRectangle = face.straightness > MIN_RECTANGLE_STRAIGHTNESS
  const isRound = Math.abs(face.width - face.height) <= ROUND_SLACK && face.inner.height >= MIN_ROUND_HEIGHT
  if (!isRectangle && !isRound) return false
  const [outline] = ink
    .filter((box) => encloses(padded(box, OUTLINE_SLACK), face.inner))
    .sort((a, b) => areaOf(b) - areaOf(a))
  if (!outline) return true
  const fillsOutline = areaOf(face) > MIN_OUTLINE_SHARE * areaOf(outline)
  // The buttons of a joined group share one long outline.
  const isJoinedButton = face.height >= MIN_JOINED_BUTTON_HEIGHT && !isSmall(outline)
  return fillsOutline || isJoinedButton
}

function distinct(boxes: readonly (Box | undefined)[], whole: Box): Box[] {
  const isSame = (a: Box, b: Box) => encloses(padded(a, SAME_BOX_SLACK), b) && encloses(padded(b, SAME_BOX_SLACK), a)
  const kept: Box[] = []
  for (const box of boxes.flatMap((it) => (it && intersectionOf(it, whole)) ?? [])) {
    if (!kept.some((other) => isSame(other, box))) kept.push(box)
  }
  return kept
}
