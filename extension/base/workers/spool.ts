import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { deserialize, serialize } from 'node:v8'

/** A job's place in the spool, or the job itself. */
export type Parcel = { position: number; length: number } | { job: unknown }

const STANDARD_INPUT = 0

/**
 * A temporary file that carries jobs to a process, as its standard input. A pipe holds less than one image, and is
 * refilled only from the event loop, which Antora blocks while it converts. So the process would wait all that time.
 * The file is deleted as soon as it is open, so even a build that is killed leaves nothing behind.
 */
export class Spool {
  /** Undefined if no file can be written. Jobs then take the pipe, and a copy of each waits in memory. */
  readonly descriptor: number | undefined
  private end = 0

  constructor() {
    const path = join(tmpdir(), `antora-figures-${randomUUID()}`)
    try {
      this.descriptor = openSync(path, 'wx+', 0o600)
      unlinkSync(path)
    } catch {
      // See `descriptor`.
    }
  }

  pack(job: unknown): Parcel {
    if (this.descriptor === undefined) return { job }
    const bytes = serialize(job)
    const place = { position: this.end, length: bytes.length }
    try {
      if (writeSync(this.descriptor, bytes, 0, place.length, place.position) < place.length) return { job }
    } catch {
      return { job }
    }
    this.end += place.length
    return place
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
  }
}

/** In the process that the parcel was sent to. */
export function unpack(parcel: Parcel): unknown {
  if ('job' in parcel) return parcel.job
  const bytes = Buffer.alloc(parcel.length)
  readSync(STANDARD_INPUT, bytes, parcel)
  return deserialize(bytes)
}
