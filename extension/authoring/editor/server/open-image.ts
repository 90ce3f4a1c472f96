import { readHeader } from '../../../base/images/read-header'
import { inspectRegions, sha256Of } from '../../../regions/file/inspect-regions'
import { rescaleRegion } from '../../../regions/grammar/format-region'
import type { Address, OpenedImage, Revision } from '../messages'
import { itemsOfFigure } from './figure-items'
import type { Shown, Workspace } from './workspace'

export function openImage(workspace: Workspace, address: Address): OpenedImage {
  const [opened, shown] = [workspace.open(address.path), workspace.findFigure(address)]
  const [image, stored] = [opened.readImage(), opened.readRegions()]
  const { size, format } = readHeader(image)
  const { file, isStale = false } = stored ? inspectRegions(stored, image, opened.path) : {}
  const { groups, items } = shown ? itemsOfFigure(shown) : { groups: [], items: [] }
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
    items: items.map(({ key, group, text, name, slot, numbering }, index) => {
      const position = index - items.findIndex((other) => other.group === group)
      return {
        key,
        group,
        text,
        name,
        slot,
        number: numbering?.list.numbers?.[numbering.index] || String(position + 1),
      }
    }),
    revision: revisionOf(workspace, image, stored, shown),
    isStale,
    fault: file?.document ? undefined : file?.faults.at(-1),
    remarks: file?.document ? file.faults : [],
  }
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
