import type { Size } from '../../base/geometry/types'
import { messageOf } from '../../base/text/message-of'
import type { RegionsFile } from '../../regions/file/parse-regions-file'
import { splitRegion } from '../../regions/grammar/split-regions'
import { regionsUsedBy } from '../../regions/redaction/listed-regions'
import { decodeScreenshot, type Screenshot } from '../vision/decode-screenshot'
import { followBoxes } from '../vision/retake/follow-boxes'
import { hasCoordinates, moveRegions, type MovedRegion } from './move-regions'

/**
 * The regions of a file, on a retaken screenshot. One that was under review stays doubtful.
 * Names follow by themselves, so the old image is asked for only if there are coordinates.
 */
export async function followRegions(
  file: RegionsFile,
  image: Buffer,
  getOldImage: () => Buffer,
): Promise<MovedRegion[]> {
  const decode = (contents: Buffer, which: string) =>
    decodeScreenshot(contents).catch((cause: unknown) =>
      Promise.reject(new Error(`${which} ${messageOf(cause)}`, { cause })),
    )
  const after = await decode(image, 'the image')
  const before = file.regions.some(hasCoordinates) ? await decode(getOldImage(), 'the old image') : after
  const hidden = regionsUsedBy(file.redact.names, file.regions).flatMap(({ region }) => splitRegion(region).parts)
  const moved = await moveRegions(
    file.regions,
    [
      { written: file.image.size ?? before.size, seen: sizeOf(before) },
      { written: after.size, seen: sizeOf(after) },
    ],
    (boxes, parts) =>
      followBoxes(
        before.pixels,
        after.pixels,
        boxes,
        boxes.filter((_, index) => hidden.includes(parts[index] ?? '')),
      ),
  )
  return moved.map((region) => ({ ...region, isSure: region.isSure && !file.review.names.includes(region.name) }))
}

function sizeOf({ pixels: { width, height } }: Screenshot): Size {
  return { width, height }
}
