import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../../../base/text/message-of'
import { quote } from '../../../base/text/phrases'
import { traitsOf } from '../../../model/trigger-kinds'
import { mayRedact } from '../../../regions/file/may-redact'
import { PageEditError, PageEdits, type Retie } from '../../content/page-edits'
import { Twins } from '../../content/twins'
import { writeTogether } from '../../disk/write-together'
import { planRedaction, type Redaction } from '../../redact/plan-redaction'
import type { Address, Edit, Saved } from '../messages'
import type { FigureItem } from './figure-items'
import { restateMarks } from './figure-marks'
import { HttpError } from './http-error'
import { markFaultsOf } from './mark-faults'
import { openImage, regionsForEditing } from './open-image'
import { affectOtherFigures } from './other-figures'
import { planSave } from './plan-save'
import type { Shown, Workspace } from './workspace'

/** Saves an edit, and paints over what it leaves under `redact`. */
export async function paintAndSave(workspace: Workspace, address: Address, edit: Edit): Promise<Saved> {
  const manual = workspace.survey()
  const { opened, image, contents, redactsMore } = planSave(workspace, address, edit)
  if (!mayRedact(contents)) return saveEdit(workspace, address, edit)
  const getTwins = () =>
    new Twins(manual.readAll(() => undefined, manual.allPages).flatMap(({ images }) => images)).of(opened.imagePath)
  const redaction = await planRedaction({ ...opened, image, stored: contents, getTwins })
  const [left] = redaction.left
  if (left && redactsMore && !edit.regions.some(({ isDoubtful }) => isDoubtful))
    throw new HttpError(
      422,
      `Nothing was saved: ${workspace.scope.nameOf(left.path)} cannot be redacted, since ${left.why}.`,
    )
  return saveEdit(workspace, address, edit, redaction)
}

/** Records the image as it is now, which confirms a stale file. Nothing is awaited between the check and the write. */
export function saveEdit(workspace: Workspace, address: Address, edit: Edit, redaction?: Redaction): Saved {
  const { regions, slots = [], accepted } = edit
  const manual = workspace.survey()
  const { opened, shown, image, stored, items, labels, contents } = planSave(workspace, address, edit)
  const files = new Map<string, Buffer>()
  if (stored ? !stored.equals(contents) : regions.length > 0) files.set(opened.regionsPath, contents)
  try {
    const edits = new PageEdits(manual, opened.imagePath, files)
    const { regions: onDisk, isStale } = regionsForEditing(opened, image, stored)
    const before = onDisk.map((region) => (isStale ? { ...region, isDoubtful: true } : region))
    const others = affectOtherFigures(manual, opened.imagePath, { image, before, after: regions, labels }, shown)
    for (const reading of new Set([
      ...(shown ? [shown.reading] : []),
      ...others.reties.keys(),
      ...others.restatements.keys(),
    ])) {
      const own = reading === shown?.reading ? retiesOf(shown, items, slots) : []
      edits.add(reading, [...own, ...(others.reties.get(reading) ?? [])])
      edits.restateImages(reading, others.restatements.get(reading) ?? [])
    }
    const use = shown?.reading.figures[shown.figure]?.use
    if (shown && use) {
      const attributes = restateMarks(
        use,
        { regions: onDisk, labels: labels.before },
        { regions, labels: labels.after },
      )
      const [fault] =
        Object.keys(attributes).length > 0 ? markFaultsOf({ use, attributes, items, image }, edit, labels.after) : []
      if (fault) throw new PageEditError(fault)
      edits.restateImages(shown.reading, [
        { image: shown.reading.images.findIndex((it) => it.use === use), attributes },
      ])
    }
    const drafts = edits.finish()
    const painted = redaction?.painted.map(
      ({ path, names }) => `${workspace.scope.nameOf(path)}: ${names.join(', ') || 'its metadata'}`,
    )
    const consequences = { ...others.consequences, ...(painted?.length && { painted }) }
    const isHarmless = Object.values(consequences).flat().length === 0
    if (!isHarmless && !isDeepStrictEqual(consequences, accepted)) return { consequences, shared: others.shared }
    writeTogether(new Map([...drafts, ...(redaction?.changes ?? [])]))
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
    byBlock.getOrInsert(block, []).push(slot)
  }
  return Array.from(byBlock, ([block, own]) => ({ block, figure: shown.figure, slots: own }))
}
