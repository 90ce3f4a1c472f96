import { signal } from '@preact/signals'
import { messageOf } from '../../../../base/text/message-of'
import type { Address } from '../../messages'
import { StoppedError } from '../server'

/** What keeps the work from being saved, for as long as it lasts. */
export interface Obstacle {
  message: string
  /** For a figure that has left its page: where it may be now. */
  elsewhere?: Address[]
}

/** A short word on what was just done. */
export const status = signal('')
export const problem = signal<string | undefined>()
export const obstacle = signal<Obstacle | undefined>()
/** The edit command does not answer. */
export const isStopped = signal(false)

export function report(error: unknown): void {
  if (error instanceof StoppedError) isStopped.value = true
  else problem.value = messageOf(error)
}

/** Resolves to whether the action worked. */
export async function reporting(action: () => Promise<unknown>): Promise<boolean> {
  problem.value = undefined
  try {
    await action()
    return true
  } catch (error) {
    report(error)
    return false
  }
}
