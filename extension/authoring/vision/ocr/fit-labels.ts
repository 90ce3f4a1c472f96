import { wholePixelsOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { MAX_LEVEL } from '../pixels'
import { quantile, resample, type Plane } from '../plane'
import { inkLevelOf } from './ink-level'

/** Ink is looked for this many core heights around the core, because the core is lower and shorter than its line. */
const REACH = 0.9
/** The search reaches this many pixels further, which matters for the thin core of small text. */
const EXTRA_REACH = 2
/** Levels are sampled within this share of the reach above and below the core, which mostly stays inside a button. */
const SAMPLE_REACH = 0.4
/** The sample also reaches this many pixels past each end of the core, to take in the edges of the outer letters. */
const SAMPLE_MARGIN = 1
/** Levels are counted in groups of this many, so that a noisy background still falls into one group. */
const LEVELS_PER_GROUP = 8
/** Text differs from its background by at least this many levels. Anything fainter is shading. */
const MIN_CONTRAST = 24
/** A pixel is ink if it has more than this share of the full contrast. It is below half, to keep thin strokes. */
const MIN_INK_STRENGTH = 0.35
/** A row of pixels that is at least this share ink is a divider or an underline. Text has gaps between its letters. */
const MIN_DIVIDER_SHARE = 0.92
/** Ink that is narrower than this many core heights is never a divider, because one letter can fill a whole row. */
const MIN_DIVIDER_LENGTH = 2
/** A column of ink that is more than this many pixels taller than the line is a border, and not a letter. */
const BORDER_OVERHANG = 3
/** A column is also a border if it fills more than this share of the searched height. */
const MIN_BORDER_SHARE = 0.95
/** A gap of this many line heights starts a new label. The words of one label are closer together. */
const LABEL_GAP = 0.75
/** For that gap, a line counts as at least this many core heights high, because a line of short letters is low. */
const MIN_LINE_PER_CORE = 1.4
/** A label is at least this many pixels high. Lower ink cannot be read. */
const MIN_LABEL_HEIGHT = 5
/** A label is at least this many pixels wide. Narrower ink is a caret or a separator. */
const MIN_LABEL_WIDTH = 3

type Span = Pick<Box, 'x' | 'width'>

/** The boxes around the ink of the labels on one line. `core` is the band along its middle, which the model finds. */
export function fitLabels(core: Box, plane: Plane): Box[] {
  const reach = REACH * core.height + EXTRA_REACH
  const whole = { x: 0, y: 0, width: plane.width, height: plane.height }
  const grown = (across: number, down: number) =>
    wholePixelsOf(
      { x: core.x - across, y: core.y - down, width: core.width + 2 * across, height: core.height + 2 * down },
      whole,
    )
  const band = grown(0, 0)
  const around = grown(reach, reach)
  const sample = grown(SAMPLE_MARGIN, SAMPLE_REACH * reach)
  const levels = resample(plane, sample, sample).data
  const ground = commonestOf(levels)
  const contrast = inkLevelOf(levels, ground) - ground
  if (Math.abs(contrast) < MIN_CONTRAST) return []
  const isInk = (x: number, y: number) =>
    ((plane.data[y * plane.width + x] ?? 0) - ground) / contrast > MIN_INK_STRENGTH

  /** Goes up and down from the middle of the band, until a row of pixels is empty or is a divider. */
  const rowsOf = ({ x, width }: Span) => {
    const isText = (y: number) => {
      const share = y >= around.y && y < around.y + around.height ? shareOf(x, width, (at) => isInk(at, y)) : 0
      const isDivider = share >= MIN_DIVIDER_SHARE && width >= MIN_DIVIDER_LENGTH * core.height
      return share > 0 && !isDivider
    }
    let top = band.y + (band.height >> 1)
    let bottom = top + 1
    while (isText(top - 1)) top--
    while (isText(bottom)) bottom++
    return { y: top, height: bottom - top }
  }

  const inkShareAt = (x: number) => shareOf(around.y, around.height, (y) => isInk(x, y))
  const labelsIn = (stretch: Span): Box[] => {
    const left = Math.max(stretch.x, band.x)
    const right = Math.min(stretch.x + stretch.width, band.x + band.width)
    if (right <= left) return []
    const line = rowsOf({ x: left, width: right - left })
    const borderShare = (line.height + BORDER_OVERHANG) / around.height
    const isLetter = (x: number) => inkShareAt(x) <= borderShare && shareOf(line.y, line.height, (y) => isInk(x, y)) > 0
    return spansOf(stretch, isLetter, LABEL_GAP * Math.max(line.height, MIN_LINE_PER_CORE * core.height))
      .filter(({ x, width }) => x + width > left && x < right)
      .map((span) => ({ ...span, ...rowsOf(span) }))
  }
  // A border has ink in every row, so it would join a line to those above and below. Each side is fitted by itself.
  return spansOf(around, (x) => inkShareAt(x) <= MIN_BORDER_SHARE, 1)
    .flatMap(labelsIn)
    .filter(({ width, height }) => height >= MIN_LABEL_HEIGHT && width >= MIN_LABEL_WIDTH)
}

/** The runs of columns that pass the test. One ends at a gap of `minGap` columns. */
function spansOf(whole: Span, test: (x: number) => boolean, minGap: number): Span[] {
  const spans: Span[] = []
  for (let x = whole.x; x < whole.x + whole.width; x++) {
    if (!test(x)) continue
    const last = spans.at(-1)
    if (last && x - last.x - last.width < minGap) last.width = x + 1 - last.x
    else spans.push({ x, width: 1 })
  }
  return spans
}

/** The share of the `length` positions that start at `from` and pass the test. */
function shareOf(from: number, length: number, test: (at: number) => boolean): number {
  let count = 0
  for (let at = from; at < from + length; at++) if (test(at)) count++
  return count / length
}

function commonestOf(levels: Uint8Array): number {
  const groupOf = (level: number) => Math.floor(level / LEVELS_PER_GROUP)
  const counts = new Uint32Array(groupOf(MAX_LEVEL) + 1)
  for (const group of levels.map(groupOf)) counts[group] = (counts[group] ?? 0) + 1
  const commonest = counts.indexOf(Math.max(...counts))
  return quantile(levels.filter((level) => groupOf(level) === commonest))
}
