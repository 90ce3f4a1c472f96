/** What one job may take. */
export interface Limits {
  seconds: number
  /** Of the whole process, as the system counts it. */
  megabytes: number
}

export type Limit = 'time' | 'memory'

/** A job met a limit, and its process was stopped. */
export class LimitError extends Error {
  constructor(
    readonly limit: Limit,
    { seconds, megabytes }: Limits,
  ) {
    const excess = limit === 'time' ? `took over ${seconds} seconds` : `needs over ${megabytes} MB of memory`
    super(`it ${excess}, and was stopped; make it smaller`)
  }
}

/** The line that a process writes last when it meets a limit. Its replies may be stuck behind the job. */
export function lastWords(limit: Limit, jobId: number): string {
  return `\nover the limit: ${limit} ${jobId}\n`
}

/** `errors` is the end of what a process has written to its standard error. */
export function readLastWords(errors: string): { limit: Limit; jobId?: number } | undefined {
  const [, limit, jobId] = /^over the limit: (time|memory) (\d+)$/m.exec(errors) ?? []
  if (limit) return { limit: limit as Limit, jobId: Number(jobId) }
  // V8 ends the process itself if one array or string is to grow beyond the heap.
  return /out of memory|invalid (?:table )?size/i.test(errors) ? { limit: 'memory' } : undefined
}
