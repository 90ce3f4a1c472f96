import { cacheKey, type DiskCache } from './disk-cache'

/** Results of one kind, by what they were made from. Each is read from the cache at most once. */
export class Results<Result> {
  private readonly known = new Map<string, Result>()
  private version: string | undefined

  /** `readVersion` tells what else they all depend on. It is asked when the first one is. */
  constructor(
    private readonly cache: DiskCache,
    private readonly readVersion: () => string,
  ) {}

  /** `mayKeep` is asked after `make`. */
  get(id: string, make: () => Result, mayKeep = () => true): Result {
    const key = cacheKey(id, (this.version ??= this.readVersion()))
    let result = this.known.get(key) ?? (this.cache.get(key) as Result | undefined)
    if (result === undefined) {
      result = make()
      if (!mayKeep()) return result
      this.cache.set(key, result)
    }
    this.known.set(key, result)
    return result
  }
}
