import { parseDimension } from '../../../base/html/dimension'
import { attempt } from '../../../model/fault'
import type { ImageContents } from '../../../model/image'
import type { ImageUse } from '../../../model/page'
import { printedWidth } from '../../../model/printed-width'
import { readScale } from '../../../model/read-sizes'
import { STEPS, type Scene } from '../layout/layout'
import type { Hotspot, Marker } from './hotspot'
import { labelOf, rankOf } from './plan-markers'

/** The column of text on a screen of 320 pixels, and on the widest that gets a layout of its own. */
const [NARROWEST_COLUMN, WIDEST_COLUMN] = [280, Math.max(...STEPS)]
/** For an image of unknown size. A layout also holds on any image that is higher. */
const FLAT = { width: 1000, height: 400 }

/** What there is to place on a figure, and at which widths. */
export function sceneOf(
  image: ImageUse,
  file: ImageContents | undefined,
  hotspots: readonly Hotspot[],
  markers: readonly Marker[],
): Scene {
  const [{ attributes, columns = 1 }, size] = [image, file?.size]
  const [width, height] = [parseDimension(attributes.width), parseDimension(attributes.height)]
  const isGiven = width?.unit === 'px' && height?.unit === 'px' && width.value > 0 && height.value > 0
  const known = size ?? (isGiven ? { width: width.value, height: height.value } : undefined)
  const ratio = (known ?? FLAT).height / (known ?? FLAT).width
  const scale = attempt(() => readScale(attributes)) ?? 1
  const natural = size && !size.isFluid ? size.width * scale : Infinity
  const byHeight = size && height?.unit === 'px' ? height.value / ratio : natural
  const own = width?.unit === '%' ? Infinity : (width?.value ?? byHeight)
  const shownIn = (column: number) =>
    Math.max(1, Math.min(own, width?.unit === '%' ? (column * width.value) / 100 : column))
  const printed = printedWidth(
    image,
    known && !size?.isFluid ? known : { width: FLAT.width, height: FLAT.width * ratio },
  )

  const marked = new Set(markers.map(({ shape }) => shape))
  return {
    ratio,
    isDiagram: file?.drawing !== undefined,
    widest: Math.max(shownIn(WIDEST_COLUMN), printed),
    narrowest: Math.min(shownIn(NARROWEST_COLUMN / columns), printed),
    subjects: [
      ...markers.map((marker) => ({ shape: marker.shape, label: labelOf(marker), rank: rankOf(marker) })),
      ...hotspots.flatMap(({ shapes }) =>
        shapes.filter((shape) => !marked.has(shape)).map((shape) => ({ shape, rank: 0 })),
      ),
    ],
  }
}
