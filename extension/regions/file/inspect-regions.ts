import { createHash } from 'node:crypto'
import { distortionBetween } from '../../base/images/distortion'
import { readHeader } from '../../base/images/read-header'
import { count, quote } from '../../base/text/phrases'
import type { LineFault } from '../../model/fault'
import type { ImageContents, StoredShapes } from '../../model/image'
import { canvasOfFile } from '../parts/canvas-of-file'
import { commandsFor } from './commands-for'
import { labelKey } from './label-key'
import { parseRegionsFile, type RecordedImage, type RegionsFile } from './parse-regions-file'
import { placeLabels, placeRegions } from './place-regions'

/** Rounding to whole pixels changes the proportions of a scaled image by less. */
const PROPORTION_TOLERANCE = 0.01
const [MAX_MESSAGES, MAX_NAMES] = [50, 8]

export interface Inspection extends StoredShapes {
  file: RegionsFile
  /** The file's own and those of its regions, by line. */
  faults: LineFault[]
  isStale: boolean
}

/** Reads a regions file, and holds it against its image. `name` is the image's, for messages. */
export function inspectRegions(contents: Uint8Array, imageContents: Buffer, name: string): Inspection {
  const file = parseRegionsFile(contents)
  const image = { contents: imageContents, ...readHeader(imageContents) }
  const faults = [...file.faults]
  // Bytes that are no image, such as a Git LFS pointer, get a message of their own, and say nothing of the regions.
  const isImage = image.format !== undefined
  const report = ({ line }: { line: number }, message: string) => {
    if (isImage) faults.push({ line, message })
  }
  const canvas = canvasOfFile(image, name)
  const shapes = placeRegions(file.regions, canvas, file.image.size, report)
  const labels = placeLabels(file.labels, shapes, { ...canvas, pixelSize: file.image.size }, report)
  // A page that already has the new words of a control lights it too.
  const formerLabels = new Map(labels)
  for (const { label, words } of file.renamed) {
    const control = formerLabels.get(labelKey(label))
    if (control && !labels.has(labelKey(words))) labels.set(labelKey(words), control)
  }
  return {
    file,
    shapes: file.document ? shapes : 'unreadable',
    labels,
    faults: faults.sort((a, b) => a.line - b.line),
    isStale: isImage && isStale(file.image, image),
  }
}

/** The inspection's faults, and the command that mends a stale file or reviews regions, for the image at `path`. */
export function describeInspection({ file, faults, isStale }: Inspection, name: string, path: string): LineFault[] {
  const { follow, edit } = commandsFor(path)
  const stale = {
    line: file.image.line,
    message: `${name} has changed since its regions were drawn; move them with: ${follow} or review them with: ${edit}`,
  }
  const { names, line } = file.review
  const doubt = {
    line,
    message: `${listed(names)} may no longer fit ${name}; review ${names.length > 1 ? 'them' : 'it'} with: ${edit}`,
  }
  const [next] = faults.slice(MAX_MESSAGES)
  const rest = next
    ? [{ line: next.line, message: `${count(faults.length - MAX_MESSAGES, 'more fault')} from here on` }]
    : []
  return [...(isStale ? [stale] : names.length > 0 ? [doubt] : []), ...faults.slice(0, MAX_MESSAGES), ...rest]
}

function listed(names: readonly string[]): string {
  const rest = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : ''
  return `the ${names.length > 1 ? 'regions' : 'region'} ${names.slice(0, MAX_NAMES).map(quote).join(', ')}${rest}`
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
