import { scaled } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box } from '../../../base/geometry/types'
import { screenfulOf } from '../screenful'
import { findBlobs } from '../find-blobs'
import { MAX_LEVEL } from '../pixels'
import { resample, type Plane } from '../plane'
import { fitLabels } from './fit-labels'
import { loadModels } from './load-models'

/** An image with fewer pixels than this is enlarged for the model, because its text is often small too. */
const MIN_PIXELS = 0.3e6
/** A screenful with more pixels than this is shrunk, because the model's time and memory grow with the area. */
const MAX_PIXELS = 0.9e6
/** An image is enlarged at most this many times. More would only blur it. */
const MAX_ENLARGEMENT = 2
/** The model needs a width and a height that are multiples of this many pixels. */
const SIZE_STEP = 32
/** The model sees at most this many pixels at a time, which bounds its memory. A taller image is cut in strips. */
const MAX_STRIP_PIXELS = 1.2e6
/** Each strip has this many more rows at its cut edges, so that the model sees every line whole. */
const STRIP_MARGIN = 32
/** A pixel needs this likelihood, out of 255, to be in the core of a line. It is low, to keep faint text. */
const MIN_LIKELIHOOD = 70
/** A core is at least this many pixels high in the model's output. A lower one is noise. */
const MIN_CORE_HEIGHT = 2
/** A core has at least this many pixels in the model's output. A smaller one is a speck. */
const MIN_CORE_PIXELS = 12

/** The box around the ink of each line of text, or of each label where several share a line. */
export async function findLines(plane: Plane): Promise<Box[]> {
  const area = plane.width * plane.height
  const enlargement = clamp(Math.sqrt(MIN_PIXELS / area), 1, MAX_ENLARGEMENT)
  const scale = Math.min(enlargement, Math.sqrt(MAX_PIXELS / screenfulOf(plane)))
  const width = SIZE_STEP * Math.ceil((plane.width * scale) / SIZE_STEP)
  const height = SIZE_STEP * Math.ceil((plane.height * scale) / SIZE_STEP)
  const seen = resample(plane, { x: 0, y: 0, width: width / scale, height: height / scale }, { width, height })
  return findBlobs(await detect(seen), MIN_LIKELIHOOD)
    .filter((core) => core.height >= MIN_CORE_HEIGHT && core.count >= MIN_CORE_PIXELS)
    .flatMap((core) => fitLabels(scaled(core, 1 / scale), plane))
}

/** For each pixel, how likely it is the core of a line. */
async function detect({ data, width, height }: Plane): Promise<Plane> {
  const models = await loadModels()
  const strips = Math.ceil((width * height) / MAX_STRIP_PIXELS)
  const rows = SIZE_STEP * Math.ceil(height / strips / SIZE_STEP)
  const levels = new Uint8Array(width * height)
  for (let top = 0; top < height; top += rows) {
    const [first, last] = [Math.max(0, top - STRIP_MARGIN), Math.min(height, top + rows + STRIP_MARGIN)]
    const strip = { data: data.subarray(first * width, last * width), width, height: last - first }
    const likelihoods = await models.detect(strip)
    for (let pixel = top * width; pixel < Math.min(height, top + rows) * width; pixel++)
      levels[pixel] = MAX_LEVEL * (likelihoods[pixel - first * width] ?? 0)
  }
  return { data: levels, width, height }
}
