import { join } from 'node:path'
import type { Box } from '../../../base/geometry/types'
import { inThread } from '../../../base/workers/in-thread'
import { attempt } from '../../../model/fault'
import { MAX_MEGAPIXELS, type ImageContents } from '../../../model/image'
import { partFinderOf } from '../../../regions/parts/find-parts'
import { Ground, UNKNOWN_INK, type InkMap } from './ground'
import { inkOfStrokes } from './ink-of-strokes'
import type { ReadPixels } from './pixels-worker'

const PIXELS_SCRIPT = join(__dirname, 'pixels-worker.js')

/** The editor asks again with each change, and a page often shows one image twice. */
let latest: { file: ImageContents; ink: InkMap } | undefined

/** What an image shows where. It waits for the thread that decodes, since plain Asciidoctor and the assembler cannot. */
export function readGround(file: ImageContents | undefined, view?: Box): Ground {
  if (!file) return new Ground(UNKNOWN_INK)
  if (latest?.file.contents !== file.contents || latest.file.changes !== file.changes)
    latest = { file, ink: readInk(file) ?? UNKNOWN_INK }
  return new Ground(latest.ink, view)
}

/** Undefined for an image that cannot be read, which has its message from elsewhere. */
function readInk(file: ImageContents): InkMap | undefined {
  const { contents, size, isReoriented, changes } = file
  if (!size) return undefined
  if (file.drawing ?? file.format === 'svg') {
    const finder = attempt(() => partFinderOf(file))
    return finder && inkOfStrokes(finder.strokes, size)
  }
  if (size.width * size.height > MAX_MEGAPIXELS * 1e6) return undefined
  try {
    return inThread<ReadPixels>(PIXELS_SCRIPT)({ contents, size, isReoriented, changes })
  } catch {
    return undefined
  }
}
