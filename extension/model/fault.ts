import type { Location } from '../base/text/location'

/** A mistake in the content. It is logged, and the page is still published. */
export interface Fault {
  message: string
  location: Location
  /** `info` for what is worth knowing but no mistake. It fails no build. */
  level?: 'info'
}

/** A mistake in a file that is known from the context. */
export interface LineFault {
  message: string
  line: number
}

export type ReportFault = (message: string, location: Location, level?: Fault['level']) => void

/** Keeps each fault once: the items of a list share a place, and a partial may be included many times. */
export function collectFaults(): { report: ReportFault; faults: Fault[] } {
  const faults: Fault[] = []
  const seenByFile = new Map<object | undefined, Set<string>>()
  const report: ReportFault = (message, location, level) => {
    const seen = seenByFile.get(location.file) ?? new Set()
    const key = `${location.path ?? ''}:${location.line ?? ''}:${message}`
    if (!seen.has(key)) faults.push({ message, location, level })
    seenByFile.set(location.file, seen.add(key))
  }
  return { report, faults }
}

/** Thrown by code that can say what is wrong with the content. Unless it knows better, its caller says where. */
export class ContentError extends Error {
  constructor(
    message: string,
    readonly location?: Location,
  ) {
    super(message)
  }
}

/** A `ContentError` as a fault, at `location` unless it knows better. Any other error is thrown on. */
export function faultOf(error: unknown, location: Location): Fault {
  if (error instanceof ContentError) return { message: error.message, location: error.location ?? location }
  throw error
}

/** Runs `action`, and hands the message of a `ContentError` to `onFault` in place of a result. */
export function attempt<T>(action: () => T, onFault?: (message: string) => void): T | undefined {
  try {
    return action()
  } catch (error) {
    if (!(error instanceof ContentError)) throw error
    onFault?.(error.message)
    return undefined
  }
}
