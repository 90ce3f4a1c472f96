import { gapBetween } from '../../base/geometry/boxes'
import type { Box, Size } from '../../base/geometry/types'
import { messageOf } from '../../base/text/message-of'
import type { RegionsFile, Rename } from '../../regions/file/parse-regions-file'
import { wordsOf } from '../../regions/file/renames'
import { coordinatesOf } from '../../regions/grammar/format-region'
import { splitRegion } from '../../regions/grammar/split-regions'
import { regionsUsedBy } from '../../regions/redaction/listed-regions'
import { decodeScreenshot, type Screenshot } from '../vision/decode-screenshot'
import { findNewWords } from '../vision/retake/find-new-words'
import { followIn } from '../vision/retake/follow-boxes'
import { Retake, type Destination } from '../vision/retake/retake'
import { hasCoordinates, moveRegions, type MovedRegion } from './move-regions'

export interface Followed {
  regions: MovedRegion[]
  /** The labels whose control has other words than in the old image. */
  renames: Rename[]
}

/**
 * The regions of a file, on a retaken screenshot. One that was under review stays doubtful.
 * Names follow by themselves, so the old image is asked for only if there are coordinates.
 * Without `findsRenames`, a control with other words is one that is not found for sure.
 */
export async function followRegions(
  file: RegionsFile,
  image: Buffer,
  getOldImage: () => Buffer,
  { findsRenames = false } = {},
): Promise<Followed> {
  const decode = (contents: Buffer, which: string) =>
    decodeScreenshot(contents).catch((cause: unknown) =>
      Promise.reject(new Error(`${which} ${messageOf(cause)}`, { cause })),
    )
  const after = await decode(image, 'the image')
  const before = file.regions.some(hasCoordinates) ? await decode(getOldImage(), 'the old image') : after
  const hidden = partsOf(file, file.redact.names)
  const renames: Rename[] = []
  const follow = async (boxes: readonly Box[], parts: readonly string[]): Promise<Destination[]> => {
    const retake = boxes.length > 0 ? await Retake.between(before.pixels, after.pixels) : undefined
    if (!retake) return boxes.map((box) => ({ box, isSure: true }))
    const found = await followIn(
      retake,
      boxes,
      boxes.filter((_, index) => hidden.includes(parts[index] ?? '')),
    )
    for (const { label, words, part } of findsRenames ? controlsOf(file) : []) {
      const index = parts.indexOf(part)
      const renaming = boxes[index] && (await findNewWords(retake, boxes[index], words))
      if (!renaming) continue
      const { box, words: now } = renaming
      const known = found[index]
      found[index] = {
        box: known?.isSure && gapBetween(known.box, box) <= 0 ? known.box : box,
        isSure: now !== undefined,
      }
      if (now !== undefined) renames.push({ label, words: now })
    }
    return found
  }
  const frames = [
    { written: file.image.size ?? before.size, seen: sizeOf(before) },
    { written: after.size, seen: sizeOf(after) },
  ] as const
  const moved = await moveRegions(file.regions, frames, follow)
  const regions = moved.map((region) => ({
    ...region,
    isSure: region.isSure && !file.review.names.includes(region.name),
  }))
  return { regions, renames }
}

/** Each label whose region is one shape that is known to fit, with the words that its control had in the old image. */
function controlsOf(file: RegionsFile): { label: string; words: string; part: string }[] {
  return file.labels.flatMap(({ label, region = '' }) => {
    const names = splitRegion(region).parts
    const [part, other] = partsOf(file, names).filter((own) => coordinatesOf(own))
    const words = wordsOf(file, label)
    return part === undefined || other || names.some((name) => file.review.names.includes(name))
      ? []
      : { label, words, part }
  })
}

function partsOf({ regions }: RegionsFile, names: readonly string[]): string[] {
  return regionsUsedBy(names, regions).flatMap(({ region }) => splitRegion(region).parts)
}

function sizeOf({ pixels: { width, height } }: Screenshot): Size {
  return { width, height }
}
