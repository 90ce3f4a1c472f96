import { createHash, randomUUID } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { mkdir, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { packEntry, unpackEntry } from './entry'

const HOUR = 60 * 60 * 1000

export const CACHE_LIMITS = { bytes: 512 * 1024 * 1024, age: 60 * 24 * HOUR }

const OWN_FILE = /^[0-9a-f]{64}(\..+\.tmp)?$/

/** A key from everything that a result depends on. */
export function cacheKey(...parts: (Buffer | string)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part)
  return hash.digest('hex')
}

const hashes = new WeakMap<Buffer, string>()

/** The key of a file's contents, worked out once however many results depend on it. */
export function hashOf(contents: Buffer): string {
  return hashes.getOrInsertComputed(contents, () => cacheKey(contents))
}

/**
 * Results by key, a file each. A file appears whole or not at all, and is checked when it is read, so builds can share
 * the directory and be killed at any moment. Whatever goes wrong here costs time and never a result.
 */
export class DiskCache {
  private readonly used = new Set<string>()
  /** The latest entry of each key that is not on disk yet, or could not be written. */
  private readonly unwritten = new Map<string, { contents: Buffer; done: Promise<void> }>()
  private writeError: unknown

  constructor(
    readonly directory: string,
    private readonly limits = CACHE_LIMITS,
  ) {}

  /** Synchronous, so that a processor can tell at once whether there is work to start. */
  get(key: string): unknown {
    this.used.add(key)
    try {
      return unpackEntry(this.unwritten.get(key)?.contents ?? readFileSync(join(this.directory, key)))
    } catch {
      return undefined
    }
  }

  /** Without reading or checking it. It counts as used. */
  has(key: string): boolean {
    this.used.add(key)
    return this.unwritten.has(key) || existsSync(join(this.directory, key))
  }

  set(key: string, value: unknown): void {
    this.used.add(key)
    const contents = packEntry(value)
    const done: Promise<void> = Promise.resolve(this.unwritten.get(key)?.done)
      .then(() => this.write(key, contents))
      .then(() => {
        if (this.unwritten.get(key)?.done === done) this.unwritten.delete(key)
      })
      .catch((error: unknown) => void (this.writeError ??= error))
    this.unwritten.set(key, { contents, done })
  }

  /** Finishes the writes and makes room. Returns a message if something could not be written. */
  async close(): Promise<string | undefined> {
    await Promise.all(Array.from(this.unwritten.values(), ({ done }) => done))
    if (this.used.size > 0) await this.prune().catch(() => undefined)
    if (!(this.writeError instanceof Error)) return undefined
    const fix = 'The site is complete, but the next build repeats this work. Free some space, or set runtime.cache_dir'
    return `cannot write to the cache in ${this.directory} (${this.writeError.message}). ${fix}`
  }

  private async write(key: string, contents: Buffer): Promise<void> {
    const temporary = join(this.directory, `${key}.${randomUUID()}.tmp`)
    await mkdir(this.directory, { recursive: true })
    try {
      await writeFile(temporary, contents)
      await rename(temporary, join(this.directory, key))
    } finally {
      await rm(temporary, { force: true })
    }
  }

  /** A file's time is that of its last use, to the day. The oldest go first, and those of this build never. */
  private async prune(): Promise<void> {
    const now = new Date()
    const names = (await readdir(this.directory)).filter((name) => OWN_FILE.test(name))
    const files = await Promise.all(
      names.map(async (name) => {
        const path = join(this.directory, name)
        const { size, mtimeMs } = await stat(path).catch(() => ({ size: 0, mtimeMs: now.getTime() }))
        return { name, path, size, age: now.getTime() - mtimeMs }
      }),
    )
    let total = files.reduce((sum, { size }) => sum + size, 0)
    for (const { name, path, size, age } of files.sort((a, b) => b.age - a.age)) {
      if (this.used.has(name)) {
        if (age > 24 * HOUR) await utimes(path, now, now)
      } else if (name.endsWith('.tmp') ? age > HOUR : age > this.limits.age || total > this.limits.bytes) {
        await rm(path, { force: true })
        total -= size
      }
    }
  }
}
