import type { Size } from '../../../base/geometry/types'
import type { Dimension } from '../../../base/html/dimension'
import type { PictureOptions } from '../../../settings/option-types'

/** The densest screen that is served pixel for pixel. Beyond it, nobody sees the difference. */
const DENSITY = 2
/** A variant must be this much narrower than the next to be worth its file. */
const MIN_STEP = 0.85
/** WebP holds no longer side. */
export const MAX_SIDE = 16383

type Options = Pick<PictureOptions, 'widths' | 'column'>

/** The widths of an image's variants, widest first. `shown` is its `width` attribute. */
export function chooseWidths(size: Size, shown: Dimension | undefined, { widths, column }: Options): number[] {
  const limit = Math.min(size.width, Math.max(...widths), Math.floor((MAX_SIDE * size.width) / size.height))
  const wanted = shownWidth(size, shown, column)
  // A column may be wider than the setting says, so only a width in pixels sets an exact limit.
  const isExact = shown?.unit === 'px' && shown.value <= column
  const covering = shown?.unit === '%' ? widths.filter((width) => width >= wanted * DENSITY) : []
  const widest = Math.min(limit, ...(isExact ? [Math.ceil(wanted * DENSITY)] : covering))
  if (widest < 1) return []

  const chosen = [widest]
  const exact = Math.ceil(wanted)
  if (isExact && exact <= widest * MIN_STEP) chosen.push(exact)
  for (const width of widths.toSorted((a, b) => b - a)) {
    const isApart = chosen.every((other) => Math.min(width, other) <= Math.max(width, other) * MIN_STEP)
    // Between one and two times an exact width, a screen is dense enough to take the widest.
    if (width < (isExact ? exact : widest) && width < widest && isApart) chosen.push(width)
  }
  return chosen
}

/** The `sizes` of an image that no layout has measured yet. */
export function expectedSizes(size: Size | undefined, shown: Dimension | undefined, column: number): string {
  const width = Math.ceil(shownWidth(size, shown, column))
  if (shown?.unit === '%') return `(max-width: ${column}px) ${Math.min(shown.value, 100)}vw, ${width}px`
  return `(max-width: ${width}px) 100vw, ${width}px`
}

function shownWidth(size: Size | undefined, shown: Dimension | undefined, column: number): number {
  return Math.min(column, shown?.unit === '%' ? (column * shown.value) / 100 : (shown?.value ?? size?.width ?? column))
}
