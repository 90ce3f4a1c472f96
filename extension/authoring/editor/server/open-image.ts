import { isDeepStrictEqual } from 'node:util'
import { readHeader } from '../../../base/images/read-header'
import { inspectRegions, sha256Of } from '../../../regions/file/inspect-regions'
import { rescaleRegion } from '../../../regions/grammar/format-region'
import { labelKey } from '../../../regions/file/label-key'
import { nameLabelRegions } from '../../content/label-regions'
import type { Address, OpenedImage, Revision } from '../messages'
import { itemsOfFigure } from './figure-items'
import type { Shown, Workspace } from './workspace'

export function openImage(workspace: Workspace, address: Address): OpenedImage {
  const [opened, shown] = [workspace.open(address.path), workspace.findFigure(address)]
  const [image, stored] = [opened.readImage(), opened.readRegions()]
  const { size, format } = readHeader(image)
  const { file, isStale = false } = stored ? inspectRegions(forEditing(stored, image), image, opened.path) : {}
  const { groups, firstGroup, items } = shown ? itemsOfFigure(shown) : { groups: [], firstGroup: 0, items: [] }
  const labels = new Map(file?.labels.map(({ label, region }) => [labelKey(label), region]))
  return {
    ...address,
    path: opened.path,
    size,
    unit: size && format !== 'svg' ? 'px' : '%',
    regions: (file?.regions ?? []).map(({ name, region }) => ({
      name,
      region: rescaleRegion(region, file?.image.size, size),
      ...(file?.review.names.includes(name) && { isDoubtful: true }),
    })),
    groups,
    firstGroup,
    items: items.map(({ key, group, text, name, slot, numbering, sentence }, index) => {
      const position = index - items.findIndex((other) => other.group === group)
      return {
        key,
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

/** Where the image has changed, all coordinates have to move. So those of labels are edited as named regions. */
export function forEditing(stored: Buffer, image: Buffer): Buffer {
  const { file, isStale } = inspectRegions(stored, image, '')
  const isResized = file.image.size !== undefined && !isDeepStrictEqual(file.image.size, readHeader(image).size)
  return isStale || isResized ? nameLabelRegions(stored).contents : stored
}

export function revisionOf(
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
  }
}
