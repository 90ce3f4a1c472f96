import { WHOLE } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import type { FigureMarks } from '../../../model/figure-mark'
import type { ImageContents } from '../../../model/image'
import type { ImageUse } from '../../../model/page'
import { printedWidth } from '../../../model/printed-width'
import { densityOf, hasPixels, sizeOfPart, wantedWidth, wholeSizeOf } from '../../../model/shown-size'
import { STEPS, type Scene } from '../layout/layout'
import type { Hotspot, Marker } from './hotspot'
import { labelOf, rankOf } from './plan-markers'

/** The column of text on a screen of 320 pixels, and on the widest that gets a layout of its own. */
const [NARROWEST_COLUMN, WIDEST_COLUMN] = [280, Math.max(...STEPS)]
/** For an image of unknown size. A layout also holds on any image that is higher. */
const FLAT = { width: 1000, height: 400 }

/** What there is to place on a figure. */
export function sceneOf(
  image: ImageUse,
  file: ImageContents | undefined,
  { hotspots, markers, crop, marks }: { hotspots: readonly Hotspot[]; markers: readonly Marker[] } & FigureMarks,
): Scene {
  const marked = new Set(markers.map(({ shape }) => shape))
  return {
    ...extentOf(image, file, crop?.view),
    isDiagram: file?.drawing !== undefined,
    subjects: [
      ...markers.map((marker) => ({ shape: marker.shape, label: labelOf(marker), rank: rankOf(marker) })),
      ...hotspots.flatMap(({ shapes }) =>
        shapes.filter((shape) => !marked.has(shape)).map((shape) => ({ shape, rank: 0 })),
      ),
    ],
    view: crop?.view,
    marks,
    pixels: file?.size && hasPixels(file) ? sizeOfPart(file.size, crop?.view ?? WHOLE).width : undefined,
  }
}

/** The proportions of what shows of an image, and the widths at which readers will meet it. */
export function extentOf(
  image: ImageUse,
  file: ImageContents | undefined,
  view: Box | undefined,
): Pick<Scene, 'ratio' | 'widest' | 'narrowest'> {
  const whole = wholeSizeOf(image, file)
  const size = whole ? sizeOfPart(whole, view ?? WHOLE) : FLAT
  const ratio = size.height / size.width
  const wanted = wantedWidth(image, file, view)
  const shownIn = (column: number) =>
    Math.max(1, wanted.unit === '%' ? (column * wanted.value) / 100 : Math.min(wanted.value, column))
  const natural = whole?.isFluid && !view ? FLAT.width : size.width / densityOf(image, file)
  const printed = printedWidth(image, { width: natural, height: natural * ratio })
  return {
    ratio,
    widest: Math.max(shownIn(WIDEST_COLUMN), printed),
    narrowest: Math.min(shownIn(NARROWEST_COLUMN / (image.columns ?? 1)), printed),
  }
}
