import { readHeader } from '../../../base/images/read-header'
import { parseRegionsFile, type RegionsFile } from '../../../regions/file/parse-regions-file'
import { labelsAfter, updateRegionsFile } from '../../../regions/file/update-regions-file'
import { withDarkRecorded } from '../../content/record-dark'
import type { Address, Edit } from '../messages'
import { itemsOfFigure } from './figure-items'
import { labelsWith } from './figure-names'
import { HttpError } from './http-error'
import { forEditing, refuseChanged } from './open-image'
import { placeEdited } from './place-edited'
import type { Workspace } from './workspace'

/** The files of a figure as they are on disk, and its regions file as an edit makes it. Throws if that cannot be saved. */
export function planSave(workspace: Workspace, address: Address, { regions, slots = [], revision }: Edit) {
  const opened = workspace.open(address.path)
  const shown = workspace.findFigure(address)
  const { image, stored } = refuseChanged(workspace, opened, shown, revision)
  const placed = placeEdited({ regions, slots }, image, opened.path)
  const fault = [...placed.faults, ...placed.slotFaults].find(Boolean)
  if (fault) throw new HttpError(422, `Nothing was saved: ${fault}.`)

  const items = shown ? itemsOfFigure(shown).items : []
  const ties = items.flatMap(({ text, sentence }, index) => (sentence ? { text, slot: slots[index] ?? '' } : []))
  const edited = stored && forEditing(stored, image)
  const file = edited && parseRegionsFile(edited)
  const labels = { before: file?.labels ?? [], after: labelsWith(labelsAfter(file, regions), ties) }
  const redact = redactList(file, regions)
  const updated = updateRegionsFile(edited, {
    image: { size: readHeader(image).size, sha256: revision.image },
    regions,
    labels: labels.after,
    review: regions.filter(({ isDoubtful }) => isDoubtful).map(({ name }) => name),
    redact,
  })
  const dark = shown?.reading.figures[shown.figure]?.dark
  // A retake of the light image that is confirmed here says nothing of a dark one that was never recorded.
  const isRetaken = file?.image.sha256 !== undefined && file.image.sha256 !== revision.image
  const contents = withDarkRecorded(updated, { path: opened.imagePath, contents: image }, isRetaken ? undefined : dark)
  const redactsMore = redact.some((name) => !file?.redact.names.includes(name))
  return { opened, shown, image, stored, items, labels, contents, redactsMore }
}

/** In the order that the file has. A name that is no region stays, since the editor does not show it. */
function redactList(file: RegionsFile | undefined, regions: Edit['regions']): string[] {
  const flagged = regions.filter(({ flags }) => flags?.includes('redact'))
  const kept = (file?.redact.names ?? []).flatMap((name) => {
    const isRegion = file?.regions.some((region) => region.name === name)
    return isRegion ? (flagged.find(({ formerName }) => formerName === name)?.name ?? []) : name
  })
  return [...new Set([...kept, ...flagged.map(({ name }) => name)])]
}
