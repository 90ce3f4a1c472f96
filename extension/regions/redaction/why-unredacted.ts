import { join } from 'node:path'
import { readHeader } from '../../base/images/read-header'
import { quote } from '../../base/text/phrases'
import { inThread } from '../../base/workers/in-thread'
import { commandsFor } from '../file/commands-for'
import type { examinePixels } from './examine-pixels'
import type { Listed } from './listed-regions'
import { findObstacle, shapesOf, verdictOf } from './verdict'

const EXAMINE_SCRIPT = join(__dirname, 'examine-worker.js')

/**
 * Why an image must not be published, and what to do. Undefined if it may. `original` and `path` are those of the image
 * that has the regions file. It waits for the thread that decodes, since plain Asciidoctor cannot.
 */
export function whyUnredacted(contents: Buffer, listed: Listed, path: string, original: Buffer): string | undefined {
  const known = listed.doubts[0] ?? findObstacle(contents, original)
  if (known !== undefined) return known
  const examine = inThread<typeof examinePixels>(EXAMINE_SCRIPT)
  const verdict = verdictOf(contents, listed, examine({ contents, ...readHeader(contents) }, shapesOf(listed)))
  if ('obstacle' in verdict) return verdict.obstacle
  const { showing, hasMetadata } = verdict
  const { redact } = commandsFor(path)
  if (showing.length > 0)
    return `${showing.map(quote).join(', ')} ${showing.length > 1 ? 'are' : 'is'} not painted over; run: ${redact}`
  return hasMetadata ? `its metadata may hold a thumbnail; drop that with: ${redact}` : undefined
}
