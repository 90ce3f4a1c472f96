import { basename } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { readHeader } from '../../../base/images/read-header'
import { inspectRegions, sha256Of } from '../../../regions/file/inspect-regions'
import { rescaleRegion } from '../../../regions/grammar/format-region'
import { labelKey } from '../../../regions/file/label-key'
import { splitRegion } from '../../../regions/grammar/split-regions'
import { nameLabelRegions } from '../../content/label-regions'
import type { Address, Flag, OpenedImage, OpenedRegion, Revision } from '../messages'
import { firstItemOf, itemsOfFigure, surroundingsOf } from './figure-items'
import { flagsOf } from './figure-marks'
import { HttpError } from './http-error'
import type { Shown, Workspace, WorkspaceImage } from './workspace'

export function openImage(workspace: Workspace, address: Address): OpenedImage {
  const [opened, shown] = [workspace.open(address.path), workspace.findFigure(address)]
  const [image, stored] = [opened.readImage(), opened.readRegions()]
  const { size, format } = readHeader(image)
  const { file, regions, isStale } = regionsForEditing(opened, image, stored)
  const { groups, items } = shown ? itemsOfFigure(shown) : { groups: [], items: [] }
  const labels = new Map(file?.labels.map(({ label, region }) => [labelKey(label), region]))
  return {
    page: address.page,
    showing: address.showing,
    path: opened.path,
    size,
    unit: size && format !== 'svg' ? 'px' : '%',
    regions: regions.map((region) => {
      const marks = flagsOf(region.name, shown?.reading.figures[shown.figure]?.use, {
        regions,
        labels: file?.labels ?? [],
      })
      const flags: Flag[] = file?.redact.names.includes(region.name) ? [...marks, 'redact'] : marks
      return flags.length > 0 ? { ...region, flags } : region
    }),
    groups,
    firstItem: shown ? firstItemOf(shown, items) : 0,
    surroundings: shown ? surroundingsOf(shown) : [],
    items: items.map(({ says, group, text, name, slot, numbering, sentence }, index) => {
      const position = index - items.findIndex((other) => other.group === group)
      return {
        says,
        group,
        text,
        name,
        slot: sentence ? (labels.get(labelKey(text)) ?? '') : slot,
        sentence,
        number: numbering?.list.numbers?.[numbering.index] || String(position + 1),
      }
    }),
    revision: revisionOf(workspace, image, stored, shown),
    isStale,
    fault: file?.document ? undefined : file?.faults.at(-1),
    remarks: file?.document ? file.faults : [],
  }
}

/** In pixels of the image as it is now. */
export function regionsForEditing({ path }: WorkspaceImage, image: Buffer, stored: Buffer | undefined) {
  const { file, isStale = false } = stored ? inspectRegions(forEditing(stored, image), image, path) : {}
  const { size } = readHeader(image)
  const users = [
    ...(file?.regions ?? []),
    ...(file?.labels ?? []).map(({ label, region }) => ({ name: label, region })),
  ]
  const uses = users.map(({ name, region = '' }) => ({ name, parts: splitRegion(region).parts }))
  const regions = (file?.regions ?? []).map(({ name, region }): OpenedRegion => ({
    name,
    region: rescaleRegion(region, file?.image.size, size),
    usedBy: uses.filter(({ parts }) => parts.includes(name)).map((user) => user.name),
    ...(file?.review.names.includes(name) && { isDoubtful: true }),
  }))
  return { file, regions, isStale }
}

/** Where the image has changed, all coordinates have to move. So those of labels are edited as named regions. */
export function forEditing(stored: Buffer, image: Buffer): Buffer {
  const { file, isStale } = inspectRegions(stored, image, '')
  const isResized = file.image.size !== undefined && !isDeepStrictEqual(file.image.size, readHeader(image).size)
  return isStale || isResized ? nameLabelRegions(stored).contents : stored
}

/** The editor's page takes in what has changed, and then asks again. Returns the files as they were compared. */
export function refuseChanged(
  workspace: Workspace,
  opened: WorkspaceImage,
  shown: Shown | undefined,
  base: Revision,
): { image: Buffer; stored: Buffer | undefined } {
  const [image, stored] = [opened.readImage(), opened.readRegions()]
  const current = revisionOf(workspace, image, stored, shown)
  const changed = [
    current.image !== base.image && opened.imagePath,
    current.regionsFile !== base.regionsFile && opened.regionsPath,
    Object.keys({ ...current.sources, ...base.sources }).find((it) => current.sources?.[it] !== base.sources?.[it]),
    current.items !== base.items && shown?.reading.page,
  ].find(Boolean)
  if (changed) throw new HttpError(409, `${basename(changed)} has changed on disk just now. Try again.`)
  return { image, stored }
}

function revisionOf(
  { scope }: Workspace,
  image: Buffer,
  stored: Buffer | undefined,
  shown: Shown | undefined,
): Revision {
  const sources = shown && Array.from(shown.reading.sources, ([path, hash]) => [scope.nameOf(path), hash] as const)
  return {
    image: sha256Of(image),
    regionsFile: stored ? sha256Of(stored) : null,
    sources: sources && Object.fromEntries(sources),
    items: shown && sha256Of(Buffer.from(JSON.stringify(itemsOfFigure(shown).items.map(({ says }) => says)))),
  }
}
