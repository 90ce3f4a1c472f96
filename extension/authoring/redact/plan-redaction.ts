import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import { regionsFilesOf } from '../../regions/file/file-names'
import { inspectRegions, sha256Of } from '../../regions/file/inspect-regions'
import { parseRegionsFile } from '../../regions/file/parse-regions-file'
import { amendRegionsFile } from '../../regions/file/update-regions-file'
import { examinePixels } from '../../regions/redaction/examine-pixels'
import { listedInFiles } from '../../regions/redaction/listed-in-files'
import type { Listed } from '../../regions/redaction/listed-regions'
import { findObstacle, shapesOf, verdictOf } from '../../regions/redaction/verdict'
import { recordedDarkOf, type ImageOnDisk } from '../content/record-dark'
import { homeOf } from '../disk/paths'
import { paintOver } from './paint-over'
import { twinsOf } from './twins-of'

/** What every command says when it paints. */
export const PAINT_WARNING =
  "Painting cannot be undone. If an image was ever committed, git's history may still hold the original."

export interface ToRedact {
  imagePath: string
  image: Buffer
  regionsPath: string
  /** The regions file, as it is about to be saved. */
  stored: Buffer
  /** Gives the paths of the other files that show the same, such as a dark image. */
  getTwins: () => readonly string[]
}

export interface Redaction {
  /** The new contents of images and of regions files, by path. */
  changes: Map<string, Buffer>
  /** With no `names`, only its metadata goes. */
  painted: { path: string; names: string[] }[]
  /** What keeps an image from being published even then. */
  left: { path: string; why: string }[]
}

/** Paints what a regions file lists, as far as its place is known, and records the new image. It writes nothing. */
export async function planRedaction({ imagePath, image, regionsPath, stored, getTwins }: ToRedact): Promise<Redaction> {
  const redaction: Redaction = { changes: new Map(), painted: [], left: [] }
  const ignored = regionsFilesOf(imagePath)
    .slice(1)
    .map((path) => readFileSync(path))
  const listed = listedInFiles([stored, ...ignored], image, imagePath)
  if (!listed) return redaction
  redaction.left.push(...listed.doubts.map((why) => ({ path: imagePath, why })))
  if (listed.regions.size === 0) return redaction

  for (const { path, doubtAbout } of [{ path: imagePath }, ...twinsOf(imagePath, listed, getTwins())]) {
    const former = path === imagePath ? image : readFileSync(path)
    const doubt = doubtAbout?.(former)
    if (doubt !== undefined) {
      redaction.left.push({ path, why: doubt })
      continue
    }
    const { contents, names, why } = await redactImage(former, listed, image)
    if (why !== undefined) redaction.left.push({ path, why })
    if (contents !== former) {
      redaction.changes.set(path, contents)
      redaction.painted.push({ path, names })
    }
    const [ownPath] = path === imagePath ? [regionsPath] : regionsFilesOf(path)
    if (ownPath === undefined || why !== undefined) continue
    const own = path === imagePath ? stored : readFileSync(ownPath)
    const recorded = recordImage(own, former, contents, basename(path))
    if (recorded !== own) redaction.changes.set(ownPath, recorded)
  }
  const own = redaction.changes.get(regionsPath) ?? stored
  const paired = repaintPair(own, { path: imagePath, contents: image }, redaction.changes)
  if (paired !== own) redaction.changes.set(regionsPath, paired)
  return redaction
}

/** An image that needs no paint is returned as it is, so that a JPEG is not encoded again. */
export async function redactImage(
  contents: Buffer,
  listed: Listed,
  original = contents,
): Promise<{ contents: Buffer; names: string[]; why?: string }> {
  const judge = async (image: Buffer) =>
    verdictOf(image, listed, await examinePixels({ contents: image, ...readHeader(image) }, shapesOf(listed)))
  const obstacle = findObstacle(contents, original)
  const before = obstacle === undefined ? await judge(contents) : { obstacle }
  if ('obstacle' in before) return { contents, names: [], why: before.obstacle }
  if (before.showing.length === 0 && !before.hasMetadata) return { contents, names: [] }
  const painted = await paintOver(contents, shapesOf(listed))
  const after = await judge(painted)
  if ('obstacle' in after || after.showing.length > 0)
    throw new Error('the paint did not come out solid; export it as a PNG')
  return { contents: painted, names: before.showing }
}

/** A regions file that was for `former` is then for `painted`. One that was stale stays so. */
function recordImage(stored: Buffer, former: Buffer, painted: Buffer, name: string): Buffer {
  const { file, isStale } = inspectRegions(stored, former, name)
  const sha256 = sha256Of(painted)
  if (isStale || !file.document || file.image.sha256 === sha256) return stored
  return amendRegionsFile(stored, { image: { size: file.image.size ?? readHeader(painted).size, sha256 } })
}

/** Paint is no retake, so each image of a recorded pair that was as recorded is so afterwards too. */
function repaintPair(stored: Buffer, light: ImageOnDisk, changes: ReadonlyMap<string, Buffer>): Buffer {
  const file = parseRegionsFile(stored)
  const darkPath = recordedDarkOf(file, light.path)
  if (!file.dark || darkPath === undefined) return stored
  const painted = new Map(Array.from(changes, ([path, contents]) => [homeOf(path), contents]))
  const hashAfter = (recorded: string, { path, contents }: ImageOnDisk) =>
    recorded === sha256Of(contents) ? sha256Of(painted.get(homeOf(path)) ?? contents) : recorded
  const sha256 = hashAfter(file.dark.sha256, { path: darkPath, contents: readFileSync(darkPath) })
  const dark = { ...file.dark, sha256, light: hashAfter(file.dark.light, light) }
  return sha256 === file.dark.sha256 && dark.light === file.dark.light ? stored : amendRegionsFile(stored, { dark })
}
