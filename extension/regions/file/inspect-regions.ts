import { createHash } from 'node:crypto'
import { distortionBetween } from '../../base/images/distortion'
import { readHeader } from '../../base/images/read-header'
import { count } from '../../base/text/phrases'
import { shellWord } from '../../base/text/shell-word'
import type { LineFault } from '../../model/fault'
import type { ImageContents, NamedShapes } from '../../model/image'
import { canvasOfFile } from '../parts/canvas-of-file'
import { parseRegionsFile, type RecordedImage, type RegionsFile } from './parse-regions-file'
import { placeRegions } from './place-regions'

/** Rounding to whole pixels changes the proportions of a scaled image by less. */
const PROPORTION_TOLERANCE = 0.01
const MAX_MESSAGES = 50

export interface Inspection {
  file: RegionsFile
  shapes: NamedShapes
  /** The file's own and those of its regions, by line. */
  faults: LineFault[]
  isStale: boolean
}

/** Reads a regions file, and holds it against its image. `name` is the image's, for messages. */
export function inspectRegions(contents: Uint8Array, imageContents: Buffer, name: string): Inspection {
  const file = parseRegionsFile(contents)
  const image = { contents: imageContents, ...readHeader(imageContents) }
  const faults = [...file.faults]
  const shapes = placeRegions(file.regions, canvasOfFile(image, name), file.image.size, ({ line }, message) => {
    faults.push({ line, message })
  })
  return {
    file,
    shapes: file.document ? shapes : 'unreadable',
    faults: faults.sort((a, b) => a.line - b.line),
    isStale: isStale(file.image, image),
  }
}

/** The inspection's faults, and for a stale file the command that reviews the image at `path`. */
export function describeInspection({ file, faults, isStale }: Inspection, name: string, path: string): LineFault[] {
  const command = `npx antora-figures edit ${shellWord(path)}`
  const message = `${name} has changed since its regions were drawn; review them with: ${command}`
  const [next] = faults.slice(MAX_MESSAGES)
  const rest = next
    ? [{ line: next.line, message: `${count(faults.length - MAX_MESSAGES, 'more fault')} from here on` }]
    : []
  return [...(isStale ? [{ line: file.image.line, message }] : []), ...faults.slice(0, MAX_MESSAGES), ...rest]
}

export function sha256Of(contents: Uint8Array): string {
  return createHash('sha256').update(contents).digest('hex')
}

export function isStale({ sha256, size: recorded }: RecordedImage, { contents, format, size }: ImageContents): boolean {
  if (sha256 === undefined) {
    if (!recorded || !size) return false
    return distortionBetween(recorded, size) > PROPORTION_TOLERANCE
  }
  if (sha256 === sha256Of(contents)) return false
  // Git may change the line ends of an SVG on checkout.
  const withLineEnds = (end: string) => Buffer.from(contents.toString('latin1').replace(/\r?\n/g, end), 'latin1')
  return format !== 'svg' || ['\n', '\r\n'].every((end) => sha256Of(withLineEnds(end)) !== sha256)
}
