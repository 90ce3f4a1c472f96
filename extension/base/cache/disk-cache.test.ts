import { readdirSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { scratchDirectory } from '../../../test/support/site'
import { cacheKey, DiskCache } from './disk-cache'
import { packEntry, unpackEntry } from './entry'

const DAY = 24 * 60 * 60 * 1000

describe('DiskCache', () => {
  it('makes room by dropping what was used longest ago, and never what this build uses or what is not its own', async () => {
    const directory = scratchDirectory()
    const ages = { used: 90, stale: 70, older: 5, newer: 2 }
    const write = (name, days) => {
      writeFileSync(join(directory, name), packEntry(Buffer.alloc(1000)))
      utimesSync(join(directory, name), new Date(), new Date(Date.now() - days * DAY))
    }
    for (const [name, days] of Object.entries(ages)) write(cacheKey(name), days)
    write(`${cacheKey('killed')}.x.tmp`, 1)
    write('notes.txt', 100)

    const cache = new DiskCache(directory, { bytes: 3500, age: 60 * DAY })
    expect(cache.get(cacheKey('used'))).toHaveLength(1000)
    await cache.close()
    expect(readdirSync(directory).sort()).toEqual([cacheKey('used'), cacheKey('newer'), 'notes.txt'].sort())
  })
})

describe('an entry', () => {
  it('reads back whole, or else not at all', async () => {
    await fc.assert(
      fc.property(fc.uint8Array(), fc.nat(), fc.integer({ min: 1, max: 255 }), (contents, place, flip) => {
        const file = packEntry({ contents })
        expect(unpackEntry(file)).toEqual({ contents })
        expect(unpackEntry(file.subarray(0, place % file.length))).toBeUndefined()
        file[place % file.length] ^= flip
        expect(unpackEntry(file)).toBeUndefined()
      }),
    )
  })
})
