import { batch, signal } from '@preact/signals'
import { count } from '../../../../base/text/phrases'
import type { Consequences, OpenedImage } from '../../messages'
import { ConflictError, server } from '../server'
import { readDisk, withSaved } from '../work/disk'
import { keepShared } from '../work/keep-shared'
import { isDoubtful, type Region } from '../work/region'
import { draftsSent, isRestored } from './drafts'
import { editOf, image, inTurn, isDirty, questions, refreshListing, type Image } from './files'
import { change, disk, endGesture, moveOnto, regions } from './history'
import { loadImage } from './open'
import { obstacle, report, reporting, status } from './reports'
import { takeInNow } from './take-in'

/** A file that changes again and again while it is saved is being written by something else. */
const MAX_CONFLICTS = 3

export type Consent = 'change' | 'keep' | 'cancel'

/** A save that waits for the writer to say what becomes of other figures. With `canKeep`, they can stay as they are. */
export const awaitedConsent = signal<
  { consequences: Consequences; canKeep: boolean; answer: (consent: Consent) => void } | undefined
>()

/** Resolves to whether all work is saved. */
export function save(): Promise<boolean> {
  endGesture()
  const seen = image.value
  return inTurn(async () => (await reporting(() => saveNow(seen))) && !isDirty.value)
}

/** `seen` is the figure that the writer was looking at. */
async function saveNow(seen: Image | undefined): Promise<void> {
  let accepted: Consequences | undefined
  await takeInNow()
  for (let conflicts = 0; ;) {
    const [opened, edited] = [image.value, regions.value]
    if (!opened || opened.fault || opened.draftId !== seen?.draftId) return
    refuseUnready(opened, seen)
    if (!(isDirty.value || opened.isStale || edited.length > 0)) return
    const result = await server.save(opened, { ...editOf(edited), accepted }).catch(async (error: unknown) => {
      if (!(error instanceof ConflictError) || ++conflicts === MAX_CONFLICTS) throw error
      await takeInNow()
    })
    if (!result) continue
    if (!('consequences' in result)) {
      // Painting has changed the image, and that is no retake.
      finish(await loadImage(result, opened.draftId), result, edited)
      return
    }
    const consent = await askConsent(result.consequences, result.shared.length > 0)
    if (consent === 'cancel') return
    if (consent === 'keep') change(keepShared(regions.value, result.shared, disk.value))
    // The renames were shown too.
    accepted = consent === 'keep' ? { ...result.consequences, orphaned: [], reshaped: [] } : result.consequences
  }
}

function refuseUnready(opened: Image, seen: Image): void {
  const why = [
    obstacle.value && 'the figure cannot be read as it is on disk now',
    // A save confirms that the regions fit.
    opened.revision.image !== seen.revision.image && 'the image has just changed. Look at its regions first',
    questions.value.length > 0 &&
      `the files have changed on disk. Answer ${count(questions.value.length, 'question')} first`,
  ].find(Boolean)
  if (why) throw new Error(`Nothing was saved, because ${why}.`)
}

async function askConsent(consequences: Consequences, canKeep: boolean): Promise<Consent> {
  const consent = await new Promise<Consent>((answer) => (awaitedConsent.value = { consequences, canKeep, answer }))
  awaitedConsent.value = undefined
  return consent
}

function finish(shown: Image, result: OpenedImage, edited: readonly Region[]): void {
  const written = { ...withSaved(disk.value, edited), revision: result.revision }
  const doubts = edited.filter(isDoubtful).length
  batch(() => {
    image.value = shown
    moveOnto(readDisk(result, written), written)
    isRestored.value = false
    status.value = doubts > 0 ? `Saved, with ${doubts} still to review.` : 'Saved.'
  })
  draftsSent().then(refreshListing).catch(report)
}
