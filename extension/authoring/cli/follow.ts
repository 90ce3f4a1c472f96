import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { distortionBetween } from '../../base/images/distortion'
import { readHeader } from '../../base/images/read-header'
import { whyNoImage } from '../../base/images/why-no-image'
import { messageOf } from '../../base/text/message-of'
import { count, quote } from '../../base/text/phrases'
import { shellWord } from '../../base/text/shell-word'
import { inspectRegions, sha256Of } from '../../regions/file/inspect-regions'
import { refuseUnreadable, type RecordedImage, type Rename } from '../../regions/file/parse-regions-file'
import { renamedAfter } from '../../regions/file/renames'
import { updateRegionsFile } from '../../regions/file/update-regions-file'
import { inlineLabelRegions, nameLabelRegions } from '../content/label-regions'
import { recordPair, withDarkRecorded } from '../content/record-dark'
import { commonPathOf } from '../disk/paths'
import { WriteError, writeTogether } from '../disk/write-together'
import { commandLine } from '../findings/command-line'
import { findOldImage, NoOldImageError, type FigureFiles } from '../follow/find-old-image'
import { followRegions } from '../follow/follow-regions'
import { PAINT_WARNING, planRedaction, type Redaction } from '../redact/plan-redaction'
import { findOcrPeers } from '../vision/ocr/load-models'
import { imagesAt } from './images-at'
import type { Content } from './open-content'
import { describePainting } from './print-redaction'
import { withProgress } from './progress'
import { commandThatReviews } from './review-command'
import { twinsIn, type FindTwins } from './twins-in'
import { UsageError } from './usage-error'

export interface FollowOptions {
  writes: boolean
  /** The path of the old image, where git does not have it. */
  from?: string
}

interface Outcome {
  state: 'current' | 'followed' | 'failed'
  review: readonly string[]
  message?: string
  redaction?: Redaction
  hasRenames?: boolean
  error?: unknown
}

/** Moves the regions of stale files to their new images. Resolves to whether nothing is left to do. */
export async function follow(content: Content, options: FollowOptions): Promise<boolean> {
  const { paths, playbookPath } = content
  const twins = twinsIn(content)
  const figures = imagesAt(paths).flatMap(({ path, exists, regionsFiles: [regionsPath] }) =>
    exists && regionsPath !== undefined ? { imagePath: path, regionsPath } : [],
  )
  if (options.from !== undefined && figures.length !== 1)
    throw new UsageError(`--from takes one image that has a regions file, and this path has ${figures.length}`)
  findOcrPeers()
  const outcomes: (Outcome & FigureFiles)[] = []
  for (const [index, figure] of figures.entries()) {
    const step = { index, total: figures.length, name: basename(figure.imagePath) }
    const outcome = await withProgress(step, () => followFigure(figure, options, twins).catch(failure))
    const review = outcome.review.length > 0 && `to review: ${outcome.review.join(', ')}`
    if (outcome.message ?? review)
      console.log(`${figure.imagePath}: ${[outcome.message, review].filter(Boolean).join('; ')}`)
    for (const line of outcome.redaction ? describePainting(outcome.redaction, options.writes) : []) console.log(line)
    outcomes.push({ ...outcome, ...figure })
  }

  const [followed = [], failed = []] = ['followed', 'failed'].map((it) => outcomes.filter(({ state }) => state === it))
  const doubtful = outcomes.flatMap(({ review }) => review).length
  const done = `${followed.length} ${options.writes ? 'followed' : 'to follow'}, ${failed.length} left stale`
  console.log(`${count(figures.length, 'regions file')}: ${done}, ${count(doubtful, 'region')} to review`)
  const isDue = followed.length > 0 && !options.writes
  const changed = outcomes.filter(({ state, review }) => state !== 'current' || review.length > 0)
  if (isDue) console.log('Nothing was written. Add --write to move the regions.')
  else if (changed.length > 0)
    console.log(
      commandThatReviews(
        changed.map(({ imagePath }) => imagePath),
        playbookPath,
      ),
    )
  if (options.writes && outcomes.some(({ hasRenames }) => hasRenames))
    console.log(
      `See what the new words change in the pages with: ${commandLine('rename', commonPathOf(paths), content.playbook)}`,
    )
  if (outcomes.some(({ redaction }) => redaction?.painted.length)) console.log(PAINT_WARNING)
  const unwritten = failed.find(({ error }) => error instanceof WriteError)
  if (unwritten) throw unwritten.error
  return !isDue && failed.length + doubtful === 0 && outcomes.every(({ redaction }) => !redaction?.left.length)
}

async function followFigure(figure: FigureFiles, { writes, from }: FollowOptions, twins: FindTwins): Promise<Outcome> {
  const [image, stored] = [readFileSync(figure.imagePath), readFileSync(figure.regionsPath)]
  if (!readHeader(image).format) throw new Error(`${basename(figure.imagePath)} ${whyNoImage(image)}`)
  const named = nameLabelRegions(stored)
  const { file, isStale } = inspectRegions(named.contents, image, basename(figure.imagePath))
  refuseUnreadable(file)
  // Only the writer can know that a file with no hash is stale.
  if (!isStale && (from === undefined || file.image.sha256)) {
    if (writes) recordPair(figure.imagePath, twins.darkOf(figure.imagePath))
    return { state: 'current', review: file.review.names }
  }

  const getOldImage = () => (from === undefined ? findOldImage(figure, file.image) : readOldImage(from, file.image))
  const { regions: moved, renames } = await followRegions(file, image, getOldImage, { findsRenames: true })
  const review = moved.filter(({ isSure }) => !isSure).map(({ name }) => name)
  const updated = updateRegionsFile(named.contents, {
    image: { size: readHeader(image).size, sha256: sha256Of(image) },
    regions: moved.map(({ name, region }) => ({ name, region, formerName: name })),
    review,
    renamed: renamedAfter(file, renames),
  })
  const contents = withDarkRecorded(inlineLabelRegions(updated, named.names), {
    path: figure.imagePath,
    contents: image,
  })
  const redaction = await planRedaction({
    ...figure,
    image,
    stored: contents,
    getTwins: () => twins.of(figure.imagePath),
  })
  if (!image.equals(readFileSync(figure.imagePath))) throw new Error('it has just changed; try again')
  if (!stored.equals(readFileSync(figure.regionsPath))) throw new Error('its regions file has just changed; try again')
  if (writes) writeTogether(new Map([[figure.regionsPath, contents], ...redaction.changes]))
  return {
    state: 'followed',
    review,
    redaction,
    message: `found ${moved.length - review.length} of ${count(moved.length, 'region')}${renames.map(describeRename).join('')}`,
    hasRenames: renames.length > 0,
  }
}

function describeRename({ label, words }: Rename): string {
  return `; ${quote(label)} now reads ${quote(words)}`
}

/** It may have been through an optimizer, so its hash need not be the recorded one. */
function readOldImage(path: string, recorded: RecordedImage): Buffer {
  const contents = readFileSync(path)
  const [{ size }, own] = [readHeader(contents), recorded.size]
  if (size && own && distortionBetween(size, own) > 0.01)
    throw new Error(
      `${shellWord(path)} has ${size.width} by ${size.height} pixels, and the regions were drawn on ${own.width} by ${own.height}`,
    )
  return contents
}

function failure(error: unknown): Outcome {
  const message =
    error instanceof NoOldImageError
      ? `the image that its regions were drawn on is not found, since ${error.message}; name a copy with --from OLD-IMAGE`
      : messageOf(error)
  return { state: 'failed', review: [], message, error }
}
