import { basename } from 'node:path'
import { mediaTypeOf } from '../../../base/images/media-type'
import { readHeader } from '../../../base/images/read-header'
import { MissingPeerError } from '../../../base/optional-peer'
import { messageOf } from '../../../base/text/message-of'
import { boundsOf } from '../../../model/shape'
import { inspectRegions } from '../../../regions/file/inspect-regions'
import { labelKey } from '../../../regions/file/label-key'
import { parseRegionsFile } from '../../../regions/file/parse-regions-file'
import { ImageReader } from '../../adopt/image-reader'
import { suggestLabels } from '../../adopt/suggest-labels'
import { DOUBTS, suggestByControls, suggestByNumbers } from '../../adopt/suggest-regions'
import { findOldImage, findOldRegions, NoOldImageError } from '../../follow/find-old-image'
import { followRegions } from '../../follow/follow-regions'
import type { Address, Adopted, Edit, Followed, OldImage } from '../messages'
import { itemsOfFigure } from './figure-items'
import { namesOfFigure } from './figure-names'
import { HttpError } from './http-error'
import { forEditing, refuseChanged } from './open-image'
import type { Workspace } from './workspace'

// What the commands adopt and follow would do, for the writer to accept. Nothing is written here.

export async function suggestForItems(
  workspace: Workspace,
  address: Address,
  { group, revision }: Edit,
): Promise<Adopted> {
  const [opened, shown] = [workspace.open(address.path), workspace.findFigure(address)]
  refuseChanged(workspace, opened, shown, revision)
  const items = shown ? itemsOfFigure(shown).items.filter((item) => item.group === group) : []
  const reader = new ImageReader(opened.readImage())
  const suggest = async (): Promise<Adopted> => {
    if (!shown || !items[0]?.sentence) {
      const suggestions = (await suggestByNumbers(reader, items)) ?? (await suggestByControls(reader, items))
      return items.map((_, index) => ({ ...suggestions.items[index] }))
    }
    const labels = await suggestLabels(reader, namesOfFigure(shown))
    return items.map(({ text }) => {
      const found = labels.get(labelKey(text))
      if (found && 'region' in found) return { region: found.region, isDoubtful: found.isDoubtful }
      return { why: `it ${DOUBTS[found?.why ?? 'absent']}` }
    })
  }
  return suggest().catch((error: unknown) => {
    const subject = error instanceof MissingPeerError ? 'No regions were looked for:' : basename(opened.imagePath)
    throw new HttpError(422, `${subject} ${messageOf(error)}`)
  })
}

export async function suggestMoves(workspace: Workspace, { path }: Address): Promise<Followed> {
  const opened = workspace.open(path)
  const file = parseRegionsFile(forEditing(opened.readRegions() ?? Buffer.of(), opened.readImage()))
  const { regions: moved } = await followRegions(file, opened.readImage(), () =>
    findOldImage(opened, file.image),
  ).catch((error: unknown) => {
    const why =
      error instanceof NoOldImageError
        ? `the old image is not found, since ${error.message}. Name a copy of it with "antora-figures follow --from".`
        : messageOf(error)
    throw new HttpError(422, `No region was moved: ${why}`)
  })
  return moved.map(({ name, region, isSure }) => ({ name, region, isDoubtful: !isSure }))
}

/** A stale file names its old image. For one that has been followed, git has the file as it was. */
export function showOldImage(workspace: Workspace, { path }: Address): OldImage {
  const opened = workspace.open(path)
  const [image, stored] = [opened.readImage(), opened.readRegions()]
  try {
    const old = stored && (inspectRegions(stored, image, path).isStale ? stored : findOldRegions(opened, image))
    if (!old) return { message: 'The old image cannot be shown, since git has no earlier regions file that names it.' }
    const contents = findOldImage(opened, parseRegionsFile(old).image)
    const { shapes } = inspectRegions(old, contents, path)
    return {
      url: `data:${mediaTypeOf(readHeader(contents).format) ?? ''};base64,${contents.toString('base64')}`,
      regions: Array.from(shapes === 'unreadable' ? [] : shapes, ([name, own]) => ({ name, boxes: own.map(boundsOf) })),
    }
  } catch (error) {
    if (error instanceof NoOldImageError) return { message: `The old image cannot be shown, since ${error.message}.` }
    throw error
  }
}
