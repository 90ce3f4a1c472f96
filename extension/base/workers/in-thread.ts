import { createRequire } from 'node:module'
import { createSyncFn } from 'synckit'

const TIME_LIMIT_MS = 60_000

/** Makes the function of a script that decodes images wait for its result, for callers that cannot await one. */
export function inThread<Action extends (...parameters: never[]) => Promise<unknown>>(
  script: string,
): (...parameters: Parameters<Action>) => Awaited<ReturnType<Action>> {
  // On Linux, sharp asks to be loaded by the main thread before any other.
  createRequire(__filename)('sharp')
  return createSyncFn(script, TIME_LIMIT_MS) as never
}
