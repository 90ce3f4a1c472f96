import { isDeepStrictEqual } from 'node:util'
import { readHeader } from '../../../base/images/read-header'
import { messageOf } from '../../../base/text/message-of'
import { quote } from '../../../base/text/phrases'
import { traitsOf } from '../../../model/trigger-kinds'
import { parseRegionsFile } from '../../../regions/file/parse-regions-file'
import { labelsAfter, updateRegionsFile } from '../../../regions/file/update-regions-file'
import { PageEditError, PageEdits, type Retie } from '../../content/page-edits'
import { writeTogether } from '../../disk/write-together'
import type { Address, Edit, Saved } from '../messages'
import { itemsOfFigure, type FigureItem } from './figure-items'
import { labelsWith } from './figure-names'
import { HttpError } from './http-error'
import { forEditing, openImage, refuseChanged, regionsForEditing } from './open-image'
import { affectOtherFigures } from './other-figures'
import { placeEdited } from './place-edited'
import type { Shown, Workspace } from './workspace'

/** Records the image as it is now, which confirms a stale file. Nothing is awaited between the check and the write. */
export function saveEdit(
  workspace: Workspace,
  address: Address,
  { regions, slots = [], revision, accepted }: Edit,
): Saved {
  const manual = workspace.survey()
  const [opened, shown] = [workspace.open(address.path), workspace.findFigure(address)]
  const { image, stored } = refuseChanged(workspace, opened, shown, revision)
  const placed = placeEdited({ regions, slots }, image, opened.path)
  const fault = [...placed.faults, ...placed.slotFaults].find(Boolean)
  if (fault) throw new HttpError(422, `Nothing was saved: ${fault}.`)

  const files = new Map<string, Buffer>()
  const items = shown ? itemsOfFigure(shown).items : []
  const ties = items.flatMap(({ text, sentence }, index) => (sentence ? { text, slot: slots[index] ?? '' } : []))
  const edited = stored && forEditing(stored, image)
  const file = edited && parseRegionsFile(edited)
  const labels = { before: file?.labels ?? [], after: labelsWith(labelsAfter(file, regions), ties) }
  const contents = updateRegionsFile(edited, {
    image: { size: readHeader(image).size, sha256: revision.image },
    regions,
    labels: labels.after,
    review: regions.filter(({ isDoubtful }) => isDoubtful).map(({ name }) => name),
  })
  if (stored ? !stored.equals(contents) : regions.length > 0) files.set(opened.regionsPath, contents)
  try {
    const edits = new PageEdits(manual, opened.imagePath, files)
    const { regions: onDisk, isStale } = regionsForEditing(opened, image, stored)
    const before = onDisk.map((region) => (isStale ? { ...region, isDoubtful: true } : region))
    const change = { image, before, after: regions, labels }
    const { reties, consequences, shared } = affectOtherFigures(manual, opened.imagePath, change, shown)
    if (shown) edits.add(shown.reading, [...retiesOf(shown, items, slots), ...(reties.get(shown.reading) ?? [])])
    for (const [reading, own] of reties) if (reading !== shown?.reading) edits.add(reading, own)
    const drafts = edits.finish()
    const isHarmless = Object.values(consequences).flat().length === 0
    if (!isHarmless && !isDeepStrictEqual(consequences, accepted)) return { consequences, shared }
    writeTogether(drafts)
  } catch (error) {
    throw new HttpError(error instanceof PageEditError ? 422 : 500, `Nothing was saved: ${messageOf(error)}.`)
  }
  return openImage(workspace, address)
}

function retiesOf(shown: Shown, items: readonly FigureItem[], slots: readonly string[]): Retie[] {
  if (slots.length !== items.length) throw new PageEditError('the page has other items than those that were opened')
  const byBlock = new Map<number, string[]>()
  for (const [index, { block, text }] of items.entries()) {
    if (block === undefined) continue
    const slot = slots[index] ?? ''
    const own = shown.reading.blocks[block]
    if (!slot && own && !own.stepOf && traitsOf(own).regionIn === 'macro')
      throw new PageEditError(`the hotspot ${quote(text)} needs a region; draw one, or take its macro out of the page`)
    byBlock.set(block, [...(byBlock.get(block) ?? []), slot])
  }
  return Array.from(byBlock, ([block, own]) => ({ block, figure: shown.figure, slots: own }))
}
