import { existsSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { newRegionsFileFor, regionsFilesOf } from '../../regions/file/file-names'
import { inspectRegions } from '../../regions/file/inspect-regions'
import { mayRedact } from '../../regions/file/may-redact'
import { listedRegions } from '../../regions/redaction/listed-regions'
import { inlineLabelRegions, nameLabelRegions } from '../content/label-regions'
import { withDarkRecorded, withPair } from '../content/record-dark'
import { writeTogether } from '../disk/write-together'
import { redactImage } from '../redact/plan-redaction'
import { haveSamePixels } from './compare-images'
import { mergeRegions, type Measured } from './merge-regions'

export interface CaptureResult {
  /** The paths that were written. None if nothing has changed. */
  written: string[]
  /** Regions drawn by hand that now show something else. The regions file lists them under `review`. */
  toReview: string[]
}

export interface EncodedShot {
  path: string
  contents: Buffer
}

/** Paints what is to be redacted, and writes the shots and the regions file together, where they are new. */
export async function storeShots(
  light: EncodedShot,
  dark: EncodedShot | undefined,
  measured: Measured,
): Promise<CaptureResult> {
  const regionsPath = regionsPathOf(light.path)
  const regionsFile = readIfThere(regionsPath)
  const image = readIfThere(light.path)
  // If both images of a pair have been retaken, that is recorded before one of them changes again.
  const paired =
    regionsFile && image && !dark ? withDarkRecorded(regionsFile, { path: light.path, contents: image }) : regionsFile
  const named = paired && nameLabelRegions(paired)
  const former = { image, regionsFile: named?.contents }
  const merge = (shot: Buffer) =>
    measured.regions.length > 0 || named ? mergeRegions(former, shot, measured) : undefined
  const redacts = measured.redact.length > 0 || (regionsFile && mayRedact(regionsFile))
  const paint = painterOf(light, redacts ? (await merge(light.contents))?.contents : undefined)

  const changes = new Map<string, Buffer>()
  for (const { path, contents } of dark ? [light, dark] : [light]) {
    const old = readIfThere(path)
    const painted = await paint(contents)
    // The file may have been through an optimizer since it was taken.
    const current = old && (await haveSamePixels(old, painted)) ? await paint(old) : painted
    if (current !== old) changes.set(path, current)
  }
  const merged = await merge(changes.get(light.path) ?? former.image ?? light.contents)
  const inlined = merged && inlineLabelRegions(merged.contents, named?.names ?? [])
  const stored = (shot: EncodedShot) => ({
    path: shot.path,
    contents: changes.get(shot.path) ?? readFileSync(shot.path),
  })
  const contents = inlined && dark ? withPair(inlined, stored(light), stored(dark)) : inlined
  if (contents && !regionsFile?.equals(contents)) changes.set(regionsPath, contents)
  writeTogether(changes)
  return { written: [...changes.keys()], toReview: merged?.toReview ?? [] }
}

/**
 * It also paints a region that was drawn by hand, and may no longer fit. A shot can be taken again, but a secret that
 * has reached the disk may be committed.
 */
function painterOf({ path, contents }: EncodedShot, stored: Buffer | undefined) {
  const inspection = stored && inspectRegions(stored, contents, path)
  const listed =
    inspection && listedRegions({ ...inspection, file: { ...inspection.file, review: { names: [], line: 1 } } }, path)
  if (listed?.doubts[0]) throw new Error(listed.doubts[0])
  return async (image: Buffer) => {
    if (!listed) return image
    const { contents: painted, why } = await redactImage(image, listed)
    if (why !== undefined) throw new Error(why)
    return painted
  }
}

export function regionsPathOf(imagePath: string): string {
  const [path = newRegionsFileFor(imagePath)] = existsSync(dirname(imagePath)) ? regionsFilesOf(imagePath) : []
  return path
}

export function readIfThere(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined
}
