import { unionOf } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { LineMeasures } from '../ocr/measure-line'
import type { ScreenText } from '../ocr/screen-text'

/** A colon is at most this share of the line's ascent wide, and between these shares high. */
const COLON = { width: 0.35, height: { min: 0.5, max: 0.9 } }
/** It ends at most this share of the ascent from the baseline. */
const BASELINE_SLACK = 0.15
/** The space after it is at least this share of the ascent. That in "10:30" is narrower. */
const MIN_SPACE = 0.3
/** The frame of a field is at least this many times as high as the words before it. */
const MIN_FIELD_RATIO = 1.4
/** It also reaches this many pixels above and below them, which no letter does. */
const MIN_OVERHANG = 2

/** The start of a line that goes on with a value, as "State:" of "State: Active". */
export interface Head {
  box: Box
  /** A letter may have the outline of a colon, so the reading must confirm that one. */
  endsAt: 'colon' | 'field'
}

const heads = new WeakMap<ScreenText, Head[]>()

/** Nothing is read to find them. */
export function findHeads(text: ScreenText): Head[] {
  const all =
    heads.get(text) ??
    text.lines.flatMap((line) => beforeField(text.measure(line)) ?? upToColon(line, text.measure(line)) ?? [])
  heads.set(text, all)
  return all
}

/** A field that stands close to its label is found as one line with it. */
function beforeField({ glyphs }: LineMeasures): Head | undefined {
  for (const [index, glyph] of glyphs.entries()) {
    if (index === 0) continue
    const box = unionOf(glyphs.slice(0, index).map((it) => ({ box: it })))
    const overhang = Math.min(box.y - glyph.y, glyph.y + glyph.height - box.y - box.height)
    const isFrame = glyph.height >= MIN_FIELD_RATIO * box.height && overhang >= MIN_OVERHANG
    if (isFrame && glyph.width > glyph.height) return { box, endsAt: 'field' }
  }
  return undefined
}

function upToColon(line: Box, { glyphs, baseline, ascent }: LineMeasures): Head | undefined {
  const colon = glyphs.find(
    ({ x, y, width, height }, index) =>
      width <= COLON.width * ascent &&
      height >= COLON.height.min * ascent &&
      height <= COLON.height.max * ascent &&
      Math.abs(y + height - baseline) <= Math.max(1, BASELINE_SLACK * ascent) &&
      (glyphs[index + 1]?.x ?? 0) - x - width >= MIN_SPACE * ascent,
  )
  return colon && { box: { ...line, width: colon.x + colon.width - line.x }, endsAt: 'colon' }
}
