import { readFileSync, statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import { messageOf } from '../../base/text/message-of'
import { count } from '../../base/text/phrases'
import type { LineFault } from '../../model/fault'
import { explainOrphan, explainTwin } from '../../regions/file/file-names'
import { describeInspection, inspectRegions } from '../../regions/file/inspect-regions'
import { surveyFolder, type SurveyedImage } from '../../regions/file/survey-folder'
import { UsageError } from './usage-error'

interface Verdict {
  file: string
  messages: LineFault[]
  isStale?: boolean
}

/** Prints what is wrong with the regions files at `paths`, as `file:line: message`. Returns whether all is well. */
export function check(paths: readonly string[]): boolean {
  const images = new Map(paths.flatMap(imagesAt).map((image) => [resolve(image.path), image]))
  const verdicts = [...images.values()].flatMap(judge)
  for (const { file, messages } of verdicts) {
    for (const { line, message } of messages) console.log(`${file}:${line}: ${message}`)
  }
  const stale = verdicts.filter(({ isStale }) => isStale).length
  const faulty = verdicts.filter(({ messages, isStale }) => messages.length > (isStale ? 1 : 0)).length
  console.log(`${count(verdicts.length, 'regions file')}: ${stale} stale, ${faulty} with faults`)
  return stale + faulty === 0
}

/** A hook that checks changed files hands over an image or a regions file. */
function imagesAt(path: string): SurveyedImage[] {
  if (statSync(path).isDirectory()) return surveyFolder(path)
  const images = surveyFolder(dirname(path), { isDeep: false }).filter((image) =>
    [image.path, ...image.regionsFiles].some((file) => basename(file).normalize() === basename(path).normalize()),
  )
  if (images.length === 0) throw new UsageError(`"${path}" is not a folder, an image or a regions file`)
  return images
}

function judge({ path, exists, regionsFiles: [file, ...twins] }: SurveyedImage): Verdict[] {
  if (file === undefined) return []
  const refuse = (refused: string, message: string): Verdict => ({ file: refused, messages: [{ line: 1, message }] })
  const others = twins.map((twin) => refuse(twin, explainTwin(basename(file))))
  if (!exists) return [refuse(file, explainOrphan(basename(path))), ...others]
  try {
    const image = readFileSync(path)
    // Such as the pointer of a file in Git LFS that was not fetched.
    if (!readHeader(image).format)
      return [refuse(file, `${basename(path)} is not an image that browsers show`), ...others]
    const inspection = inspectRegions(readFileSync(file), image, basename(path))
    const messages = describeInspection(inspection, basename(path), path)
    return [{ file, messages, isStale: inspection.isStale }, ...others]
  } catch (error) {
    return [refuse(file, `cannot check it: ${messageOf(error)}`), ...others]
  }
}
