import { scaled, wholePixelsOf } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box } from '../../../base/geometry/types'
import { findBlobs } from '../find-blobs'
import { quantile, resample, type Plane } from '../plane'
import { loadModels } from './load-models'

/** The model's time and memory grow with the area. A small image is enlarged, since its text often is small too. */
const [MIN_PIXELS, MAX_PIXELS] = [0.3e6, 0.9e6]
/** In levels of 255. */
const [LIKELY, MIN_CONTRAST] = [70, 24]
/** In heights. Words of one label are nearer, and the labels of a menu bar further apart. */
const LABEL_GAP = 0.75

/** The box around the ink of each line of text, or of each label where several share a line. */
export async function findLines(plane: Plane): Promise<Box[]> {
  const [models, area] = [await loadModels(), plane.width * plane.height]
  const scale = Math.min(2, Math.sqrt(clamp(area, MIN_PIXELS, MAX_PIXELS) / area))
  const [width = 0, height = 0] = [plane.width, plane.height].map((side) => 32 * Math.ceil((side * scale) / 32))
  const seen = resample(plane, { x: 0, y: 0, width: width / scale, height: height / scale }, { width, height })
  const [likelihoods, data] = [await models.detect(seen), new Uint8Array(width * height)]
  for (let pixel = 0; pixel < data.length; pixel++) data[pixel] = 255 * (likelihoods[pixel] ?? 0)
  return findBlobs({ data, width, height }, LIKELY)
    .filter((core) => core.height >= 2 && core.count >= 12)
    .flatMap((core) => labelsAround(scaled(core, 1 / scale), plane))
}

/** The model marks a band along the middle of a line. */
function labelsAround(core: Box, plane: Plane): Box[] {
  const reach = 0.9 * core.height + 2
  const whole = { x: 0, y: 0, width: plane.width, height: plane.height }
  const grown = (across: number, down: number) =>
    wholePixelsOf(
      { x: core.x - across, y: core.y - down, width: core.width + 2 * across, height: core.height + 2 * down },
      whole,
    )
  const [band, around] = [grown(0, 0), grown(reach, reach)]
  const levels = resample(plane, grown(1, 0.4 * reach), grown(1, 0.4 * reach)).data
  const [ground, low, high] = [commonestOf(levels), quantile(levels, 0.02), quantile(levels, 0.98)]
  const contrast = high - ground > ground - low ? high - ground : low - ground
  if (Math.abs(contrast) < MIN_CONTRAST) return []
  const isInk = (x: number, y: number) => ((plane.data[y * plane.width + x] ?? 0) - ground) / contrast > 0.35
  const shareOf = (from: number, length: number, test: (at: number) => boolean) => {
    let count = 0
    for (let at = from; at < from + length; at++) if (test(at)) count++
    return count / length
  }
  /** From the middle outwards, until a row is empty or a divider. */
  const rowsOf = ({ x, width }: Pick<Box, 'x' | 'width'>) => {
    const isText = (y: number) => {
      const share = y >= around.y && y < around.y + around.height ? shareOf(x, width, (at) => isInk(at, y)) : 0
      return share > 0 && (share < 0.92 || width < 2 * core.height)
    }
    let top = band.y + (band.height >> 1)
    let bottom = top + 1
    while (isText(top - 1)) top--
    while (isText(bottom)) bottom++
    return { y: top, height: bottom - top }
  }

  const line = rowsOf(band)
  const spans: { x: number; width: number }[] = []
  for (let x = around.x; x < around.x + around.width; x++) {
    const isBorder =
      shareOf(around.y, around.height, (y) => isInk(x, y)) > Math.min(0.95, (line.height + 3) / around.height)
    if (isBorder || shareOf(line.y, line.height, (y) => isInk(x, y)) === 0) continue
    const last = spans.at(-1)
    if (last && x - last.x - last.width < LABEL_GAP * Math.max(line.height, 1.4 * core.height))
      last.width = x + 1 - last.x
    else spans.push({ x, width: 1 })
  }
  return spans
    .filter(({ x, width }) => x + width > band.x && x < band.x + band.width)
    .map((span) => ({ ...span, ...rowsOf(span) }))
    .filter(({ width, height }) => height >= 5 && width >= 3)
}

function commonestOf(levels: Uint8Array): number {
  const counts = new Uint32Array(32)
  for (const level of levels) counts[level >> 3] = (counts[level >> 3] ?? 0) + 1
  const commonest = counts.indexOf(Math.max(...counts))
  return quantile(levels.filter((level) => level >> 3 === commonest))
}
