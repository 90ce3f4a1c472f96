import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import { whyNoImage } from '../../base/images/why-no-image'
import { messageOf } from '../../base/text/message-of'
import { findStalePair } from '../../regions/file/dark-pair'
import { explainOrphan, explainTwin } from '../../regions/file/file-names'
import { describeInspection, inspectRegions } from '../../regions/file/inspect-regions'
import { listedInFiles } from '../../regions/redaction/listed-in-files'
import { loadJudge } from '../../regions/redaction/load-judge'
import { recordedDarkOf } from '../content/record-dark'
import type { PairedImage } from '../disk/pair-images'
import type { Finding, Kind } from '../findings/finding'
import { twinsOf } from '../redact/twins-of'

/** What is wrong with the regions files of an image. `twins` are the other files that pages pair with it. */
export function checkRegionsFiles({ path, exists, regionsFiles }: PairedImage, twins: readonly string[]): Finding[] {
  const [file, ...ignored] = regionsFiles
  if (file === undefined) return []
  const refuse = (refused: string, message: string): Finding => ({ kind: 'fault', file: refused, line: 1, message })
  const others = ignored.map((other) => refuse(other, explainTwin(basename(file))))
  if (!exists) return [refuse(file, explainOrphan(basename(path))), ...others]
  try {
    const image = readFileSync(path)
    if (!readHeader(image).format) return [refuse(file, `${basename(path)} ${whyNoImage(image)}`), ...others]
    const stored = regionsFiles.map((own) => readFileSync(own))
    const found = [
      ...checkRegions(stored[0] ?? Buffer.of(), image, path),
      ...checkRedaction(stored, image, path, twins),
    ]
    return [...found.map((finding) => ({ ...finding, file })), ...others]
  } catch (error) {
    return [refuse(file, `cannot check it: ${messageOf(error)}`), ...others]
  }
}

function checkRegions(stored: Buffer, image: Buffer, path: string): Omit<Finding, 'file'>[] {
  const inspection = inspectRegions(stored, image, basename(path))
  const { file, isStale } = inspection
  const firstKind: Kind = isStale ? 'stale' : file.review.names.length > 0 ? 'review' : 'fault'
  const darkPath = recordedDarkOf(file, path)
  const pair = findStalePair(file, image, basename(path), () =>
    darkPath === undefined ? undefined : readFileSync(darkPath),
  )
  return [
    ...describeInspection(inspection, basename(path), path).map((fault, index) => ({
      ...fault,
      kind: index === 0 ? firstKind : 'fault',
    })),
    ...(pair ? [{ ...pair, kind: 'stale' as const }] : []),
  ]
}

function checkRedaction(
  stored: readonly Buffer[],
  image: Buffer,
  path: string,
  twins: readonly string[],
): Omit<Finding, 'file'>[] {
  const listed = listedInFiles(stored, image, path)
  if (!listed) return []
  // A doubt about the regions holds for the twins too, and is said once.
  const others = listed.doubts.length > 0 ? [] : twinsOf(path, listed, twins)
  return [{ path }, ...others].flatMap(({ path: own, doubtAbout }) => {
    const contents = own === path ? image : readFileSync(own)
    const why = doubtAbout?.(contents) ?? loadJudge().whyUnredacted(contents, listed, path, image)
    return why === undefined
      ? []
      : { kind: 'unredacted', line: listed.line, message: `${basename(own)} is not redacted: ${why}` }
  })
}
