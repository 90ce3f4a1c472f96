import { readFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import { messageOf } from '../../base/text/message-of'
import { inspectRegions } from '../../regions/file/inspect-regions'
import { formatCoordinates } from '../../regions/grammar/format-region'
import type { PairedImage } from '../disk/pair-images'
import type { Finding } from '../redact/find-secrets'
import type { Redaction } from '../redact/plan-redaction'
import { codeOf } from '../redact/secrets-in'
import { withProgress } from './progress'

/** In pixels. A narrower image is an icon, and holds no address. */
const MIN_WIDTH = 60

const ADVICE = [
  'To hide a finding, put its box under "regions" in the regions file of its image, list that name under "redact", and run this with --write.',
  'To accept one for good, list its code under "public" there.',
]

/** A line for each image that is painted, and for each that still cannot be published. */
export function describePainting({ painted, left }: Pick<Redaction, 'painted' | 'left'>, isWritten: boolean): string[] {
  const what = (names: readonly string[]) =>
    names.length > 0
      ? `${isWritten ? 'painted over' : 'to paint over:'} ${names.join(', ')}`
      : `metadata ${isWritten ? 'dropped' : 'to drop'}`
  return [
    ...painted.map(({ path, names }) => `${path}: ${what(names)}`),
    ...left.map(({ path, why }) => `${path}: not redacted: ${why}`),
  ]
}

/** Reads the images as they are, or as `unwritten` has them, and prints each finding. Resolves to their number. */
export async function printSecrets(
  images: readonly PairedImage[],
  unwritten: ReadonlyMap<string, Buffer>,
): Promise<number> {
  const { findSecrets } = await import('../redact/find-secrets.js')
  const drafts = new Map(Array.from(unwritten, ([path, contents]) => [resolve(path), contents]))
  const read = (path: string) => drafts.get(resolve(path)) ?? readFileSync(path)
  let total = 0
  for (const [
    index,
    {
      path,
      regionsFiles: [regionsPath],
    },
  ] of images.entries()) {
    const step = { index, total: images.length, name: basename(path) }
    try {
      const contents = read(path)
      const { format, size } = readHeader(contents)
      if (format !== 'svg' && size && size.width < MIN_WIDTH) continue
      const inspection = regionsPath === undefined ? undefined : inspectRegions(read(regionsPath), contents, path)
      const findings = await withProgress(step, () => findSecrets(contents, inspection))
      for (const finding of findings) console.log(`${path}: ${describeFinding(finding)}`)
      total += findings.length
    } catch (error) {
      console.error(`${path} was not read for secrets, since it ${messageOf(error)}`)
    }
  }
  if (total > 0) console.log(ADVICE.join('\n'))
  return total
}

function describeFinding(finding: Finding): string {
  const { x, y, width, height } = finding.box
  const box = formatCoordinates({ kind: 'rectangle', numbers: [x, y, width, height], unit: 'px' })
  return `${finding.kind} (${finding.hint}) at ${box}; its code is ${codeOf(finding)}`
}
