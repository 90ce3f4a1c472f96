import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import { whyNoImage } from '../../base/images/why-no-image'
import { messageOf } from '../../base/text/message-of'
import { count } from '../../base/text/phrases'
import type { LineFault } from '../../model/fault'
import { explainOrphan, explainTwin } from '../../regions/file/file-names'
import { describeInspection, inspectRegions } from '../../regions/file/inspect-regions'
import type { PairedImage } from '../disk/pair-images'
import { findUnredacted } from '../redact/find-unredacted'
import { imagesAt } from './images-at'
import type { Content } from './open-content'
import { twinsIn } from './twins-in'

interface Verdict {
  file: string
  messages: LineFault[]
  /** What its first message says, if that is no fault. */
  state?: 'stale' | 'doubtful'
  /** For each file that shows what it lists under `redact`. */
  unredacted?: LineFault[]
}

/** Prints what is wrong with the regions files of `content`, as `file:line: message`. Returns whether all is well. */
export function check(content: Content): boolean {
  const twinsOf = twinsIn(content)
  const verdicts = imagesAt(content.paths).flatMap((image) => judge(image, twinsOf))
  for (const { file, messages, unredacted = [] } of verdicts) {
    for (const { line, message } of [...messages, ...unredacted]) console.log(`${file}:${line}: ${message}`)
  }
  const stale = verdicts.filter(({ state }) => state === 'stale').length
  const doubtful = verdicts.filter(({ state }) => state === 'doubtful').length
  const faulty = verdicts.filter(({ messages, state }) => messages.length > (state ? 1 : 0)).length
  const showing = verdicts.filter(({ unredacted = [] }) => unredacted.length > 0).length
  const review = doubtful > 0 ? `, ${doubtful} to review` : ''
  console.log(
    `${count(verdicts.length, 'regions file')}: ${stale} stale, ${faulty} with faults${review}${showing > 0 ? `, ${showing} not redacted` : ''}`,
  )
  return stale + doubtful + faulty + showing === 0
}

function judge(
  { path, exists, regionsFiles: [file, ...ignored] }: PairedImage,
  twinsOf: (image: string) => string[],
): Verdict[] {
  if (file === undefined) return []
  const refuse = (refused: string, message: string): Verdict => ({ file: refused, messages: [{ line: 1, message }] })
  const others = ignored.map((twin) => refuse(twin, explainTwin(basename(file))))
  if (!exists) return [refuse(file, explainOrphan(basename(path))), ...others]
  try {
    const image = readFileSync(path)
    if (!readHeader(image).format) return [refuse(file, `${basename(path)} ${whyNoImage(image)}`), ...others]
    const inspection = inspectRegions(readFileSync(file), image, basename(path))
    const messages = describeInspection(inspection, basename(path), path)
    const state = inspection.isStale ? 'stale' : inspection.file.review.names.length > 0 ? 'doubtful' : undefined
    return [{ file, messages, state, unredacted: findUnredacted(path, image, [file, ...ignored], twinsOf) }, ...others]
  } catch (error) {
    return [refuse(file, `cannot check it: ${messageOf(error)}`), ...others]
  }
}
