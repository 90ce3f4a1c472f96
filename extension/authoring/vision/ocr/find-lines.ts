import { scaled } from '../../../base/geometry/boxes'
import { clamp } from '../../../base/geometry/clamp'
import type { Box } from '../../../base/geometry/types'
import { findBlobs } from '../find-blobs'
import { MAX_LEVEL } from '../pixels'
import { resample, type Plane } from '../plane'
import { fitLabels } from './fit-labels'
import { loadModels } from './load-models'

/** An image with fewer pixels than this is enlarged for the model, because its text is often small too. */
const MIN_PIXELS = 0.3e6
/** An image with more pixels than this is shrunk, because the model's time and memory grow with the area. */
const MAX_PIXELS = 0.9e6
/** An image is enlarged at most this many times. More would only blur it. */
const MAX_ENLARGEMENT = 2
/** The model needs a width and a height that are multiples of this many pixels. */
const SIZE_STEP = 32
/** A pixel needs this likelihood, out of 255, to be in the core of a line. It is low, to keep faint text. */
const MIN_LIKELIHOOD = 70
/** A core is at least this many pixels high in the model's output. A lower one is noise. */
const MIN_CORE_HEIGHT = 2
/** A core has at least this many pixels in the model's output. A smaller one is a speck. */
const MIN_CORE_PIXELS = 12

/** The box around the ink of each line of text, or of each label where several share a line. */
export async function findLines(plane: Plane): Promise<Box[]> {
  const models = await loadModels()
  const area = plane.width * plane.height
  const scale = Math.min(MAX_ENLARGEMENT, Math.sqrt(clamp(area, MIN_PIXELS, MAX_PIXELS) / area))
  const width = SIZE_STEP * Math.ceil((plane.width * scale) / SIZE_STEP)
  const height = SIZE_STEP * Math.ceil((plane.height * scale) / SIZE_STEP)
  const seen = resample(plane, { x: 0, y: 0, width: width / scale, height: height / scale }, { width, height })
  const likelihoods = await models.detect(seen)
  const data = new Uint8Array(width * height)
  for (let pixel = 0; pixel < data.length; pixel++) data[pixel] = MAX_LEVEL * (likelihoods[pixel] ?? 0)
  return findBlobs({ data, width, height }, MIN_LIKELIHOOD)
    .filter((core) => core.height >= MIN_CORE_HEIGHT && core.count >= MIN_CORE_PIXELS)
    .flatMap((core) => fitLabels(scaled(core, 1 / scale), plane))
}
