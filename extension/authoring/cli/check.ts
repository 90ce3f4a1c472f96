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
import { imagesAt } from './images-at'

interface Verdict {
  file: string
  messages: LineFault[]
  /** What its first message says, if that is no fault. */
  state?: 'stale' | 'doubtful'
}

/** Prints what is wrong with the regions files at `paths`, as `file:line: message`. Returns whether all is well. */
export function check(paths: readonly string[]): boolean {
  const verdicts = imagesAt(paths).flatMap(judge)
  for (const { file, messages } of verdicts) {
    for (const { line, message } of messages) console.log(`${file}:${line}: ${message}`)
  }
  const stale = verdicts.filter(({ state }) => state === 'stale').length
  const doubtful = verdicts.filter(({ state }) => state === 'doubtful').length
  const faulty = verdicts.filter(({ messages, state }) => messages.length > (state ? 1 : 0)).length
  const review = doubtful > 0 ? `, ${doubtful} to review` : ''
  console.log(`${count(verdicts.length, 'regions file')}: ${stale} stale, ${faulty} with faults${review}`)
  return stale + doubtful + faulty === 0
}

function judge({ path, exists, regionsFiles: [file, ...twins] }: PairedImage): Verdict[] {
  if (file === undefined) return []
  const refuse = (refused: string, message: string): Verdict => ({ file: refused, messages: [{ line: 1, message }] })
  const others = twins.map((twin) => refuse(twin, explainTwin(basename(file))))
  if (!exists) return [refuse(file, explainOrphan(basename(path))), ...others]
  try {
    const image = readFileSync(path)
    if (!readHeader(image).format) return [refuse(file, `${basename(path)} ${whyNoImage(image)}`), ...others]
    const inspection = inspectRegions(readFileSync(file), image, basename(path))
    const messages = describeInspection(inspection, basename(path), path)
    const state = inspection.isStale ? 'stale' : inspection.file.review.names.length > 0 ? 'doubtful' : undefined
    return [{ file, messages, state }, ...others]
  } catch (error) {
    return [refuse(file, `cannot check it: ${messageOf(error)}`), ...others]
  }
}
