import { effect, signal } from '@preact/signals'
import { messageOf } from '../../../../base/text/message-of'
import type { Address, Draft } from '../../messages'
import { server, StoppedError } from '../server'
import type { Disk } from '../work/disk'
import type { Work } from '../work/rebase'
import { image, isDirty, tracesOf } from './files'
import { disk, work } from './history'
import { isStopped } from './reports'

/** With the disk that it was made on, so that it can be applied to a later one. */
export interface DraftedWork {
  disk: Disk
  work: Work
}

/** The work comes from a draft, and the writer is told so. */
export const isRestored = signal(false)
/** Why the latest unsaved work is kept nowhere but in this tab. */
export const draftFault = signal<string | undefined>()

/** By the ID of the draft. Only the latest state of each is sent. */
const unsent = new Map<string, { address: Address; draft: Draft }>()
let sending: Promise<void> | undefined

/** Sends each change to the server at once, since a stopped server can keep nothing. Returns the way to end that. */
export function keepDrafts(): () => void {
  const kept = new Set<string>()
  return effect(() => {
    const opened = image.value
    if (!opened || isStopped.value) return
    const { draftId: id } = opened
    const drafted: DraftedWork | undefined = isDirty.value ? { disk: disk.value, work: work.value } : undefined
    if (!drafted && !kept.delete(id) && !isRestored.peek()) return
    if (drafted) kept.add(id)
    unsent.set(id, { address: opened, draft: { id, traces: tracesOf(opened), work: drafted } })
    void draftsSent()
  })
}

export function draftsSent(): Promise<void> {
  return (sending ??= Promise.resolve().then(send))
}

async function send(): Promise<void> {
  for (const [id, { address, draft }] of unsent) {
    unsent.delete(id)
    try {
      await server.keepDraft(address, draft)
      draftFault.value = undefined
    } catch (error) {
      draftFault.value = messageOf(error)
      if (error instanceof StoppedError) isStopped.value = true
    }
  }
  sending = undefined
}
