import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { LineFault } from '../../model/fault'
import { listedInFiles } from '../../regions/redaction/listed-in-files'
import { loadJudge } from '../../regions/redaction/load-judge'

/** A fault in the first of `regionsPaths` for the image, and for each of its twins, that a build would withhold. */
export function findUnredacted(
  path: string,
  image: Buffer,
  regionsPaths: readonly string[],
  twinsOf: (image: string) => string[],
): LineFault[] {
  const listed = listedInFiles(
    regionsPaths.map((own) => readFileSync(own)),
    image,
    path,
  )
  if (!listed) return []
  // A doubt about the regions holds for the twins too, and is said once.
  const twins = listed.doubts.length > 0 ? [] : twinsOf(path)
  return [path, ...twins].flatMap((own) => {
    const why = loadJudge().whyUnredacted(own === path ? image : readFileSync(own), listed, path, image)
    return why === undefined ? [] : { line: listed.line, message: `${basename(own)} is not redacted: ${why}` }
  })
}
