import { basename } from 'node:path'
import { readHeader } from '../../../base/images/read-header'
import { inspectRegions, sha256Of } from '../../../regions/file/inspect-regions'
import { updateRegionsFile } from '../../../regions/file/update-regions-file'
import { writeTogether } from '../../../regions/file/write-together'
import { carryRegion, rescaleRegion } from '../../../regions/grammar/format-region'
import type { EditedRegion, ListedImage, OpenedImage, Revision } from '../messages'
import { HttpError } from './http-error'
import { placeEdited } from './place-edited'
import type { Pair } from './workspace'

const STATES: readonly ListedImage['state'][] = ['stale', 'faulty', 'current', 'bare']

export function listImages(pairs: readonly Pair[]): ListedImage[] {
  return pairs.map(describe).sort((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state))
}

export function openImage(pair: Pair): OpenedImage {
  const [image, stored] = [pair.readImage(), pair.readRegions()]
  const { size, format } = readHeader(image)
  const { file, isStale = false } = stored ? inspectRegions(stored, image, pair.path) : {}
  return {
    path: pair.path,
    size,
    unit: size && format !== 'svg' ? 'px' : '%',
    regions: (file?.regions ?? []).map(({ name, region }) => ({
      name,
      region: (isStale ? carryRegion : rescaleRegion)(region, file?.image.size, size),
    })),
    revision: revisionOf(image, stored),
    isStale,
    fault: file?.document ? undefined : file?.faults.at(-1),
    remarks: file?.document ? file.faults : [],
  }
}

/** Records the image as it is now, which confirms a stale file. Nothing is awaited between the check and the write. */
export function saveRegions(pair: Pair, regions: readonly EditedRegion[], base: Revision): OpenedImage {
  const [image, stored] = [pair.readImage(), pair.readRegions()]
  const current = revisionOf(image, stored)
  if (current.regionsFile !== base.regionsFile || current.image !== base.image) {
    const changed = basename(current.image === base.image ? pair.regionsPath : pair.imagePath)
    throw new HttpError(409, `${changed} has changed on disk since you opened it, so nothing was saved.`)
  }
  const fault = placeEdited(regions, image, pair.path).faults.find(Boolean)
  if (fault) throw new HttpError(422, `Nothing was saved: ${fault}.`)
  const contents = updateRegionsFile(stored, {
    image: { size: readHeader(image).size, sha256: current.image },
    regions,
  })
  if (!stored?.equals(contents)) writeTogether(new Map([[pair.regionsPath, contents]]))
  return openImage(pair)
}

function describe(pair: Pair): ListedImage {
  const { path } = pair
  try {
    const stored = pair.readRegions()
    if (!stored) return { path, state: 'bare', regionCount: 0 }
    const { file, faults, isStale } = inspectRegions(stored, pair.readImage(), path)
    return {
      path,
      state: isStale ? 'stale' : faults.length > 0 ? 'faulty' : 'current',
      regionCount: file.regions.length,
    }
  } catch {
    // Opening it tells why.
    return { path, state: 'faulty', regionCount: 0 }
  }
}

function revisionOf(image: Buffer, stored: Buffer | undefined): Revision {
  return { image: sha256Of(image), regionsFile: stored ? sha256Of(stored) : null }
}
