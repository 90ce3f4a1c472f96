import { encloses, holds, inPixelsOf, middleOf, padded, scaled, wholePixelsOf } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { boundsOf } from '../../model/shape'
import type { Inspection } from '../../regions/file/inspect-regions'
import { decodeScreenshot } from '../vision/decode-screenshot'
import { readText } from '../vision/ocr/read-box'
import { ScreenText } from '../vision/ocr/screen-text'
import type { Plane } from '../vision/plane'
import { eraseRules } from './erase-rules'
import { codeOf, keyOfText, secretsIn, secretsInReadings, type Secret } from './secrets-in'

/** In line heights. The shortest address is longer, so shorter lines are not read. */
const MIN_LENGTH = 3
/** In line heights, around the line of a finding. It takes in the edges of the letters. */
const MARGIN = 0.25
/** A line with this in it is read again: a slip may have spoilt a secret. */
const SUSPECT = /[@©]|\w\.\w|[\w-]{20}/
/** The second reading stretches the line to this multiple of its width, at which letters are dropped least. */
const WIDER = 1.2

export interface Finding extends Secret {
  /** Around its line, in the pixels that the regions file counts in. */
  box: Box
}

/** What an image shows that looks like a secret, but for what its regions file accepts under `public`. */
export async function findSecrets(contents: Buffer, inspection?: Inspection): Promise<Finding[]> {
  const { pixels, size: own } = await decodeScreenshot(contents)
  const size = (inspection?.isStale ? undefined : inspection?.file.image.size) ?? own
  const text = await ScreenText.of(eraseRules(pixels))
  const findings: Finding[] = []
  for (const line of text.lines.filter(({ width, height }) => width >= MIN_LENGTH * height)) {
    const secrets = await secretsOnLine(text.plane, line)
    const around = scaled(padded(line, MARGIN * line.height), size.width / pixels.width, size.height / pixels.height)
    const box = wholePixelsOf(around, { x: 0, y: 0, ...size })
    findings.push(...secrets.map((secret) => ({ ...secret, box })))
  }
  return findings.filter((finding) => !inspection || !isAccepted(finding, inspection, size))
}

/** The squeezed reading that finds labels is quicker, but it drops the narrow letters and the dots of an address. */
async function secretsOnLine(plane: Plane, line: Box): Promise<Secret[]> {
  const { text } = await readText(plane, line, 1)
  if (!SUSPECT.test(text) && secretsIn(text).length === 0) return []
  return secretsInReadings([(await readText(plane, line, WIDER)).text, text])
}

function isAccepted(
  finding: Finding,
  { file, shapes, isStale }: Inspection,
  size: Pick<Box, 'width' | 'height'>,
): boolean {
  const key = keyOfText(finding.text)
  const isIn = (box: Box) => holds(box, middleOf(finding.box)) || encloses(finding.box, box)
  return file.public.some((entry) => {
    if (entry === codeOf(finding) || keyOfText(entry) === key) return true
    if (entry.startsWith('@')) return key.endsWith(keyOfText(entry))
    const region = shapes === 'unreadable' || isStale ? undefined : shapes.get(entry)
    return region?.some((shape) => isIn(inPixelsOf(boundsOf(shape), size))) ?? false
  })
}
