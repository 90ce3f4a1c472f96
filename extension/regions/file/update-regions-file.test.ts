import { describe, expect, it } from 'vitest'
import { updateRegionsFile } from './update-regions-file'

const HEAD = 'version: 1\nimage: { sha256: ab }\nregions:\n'
const update = (regions) =>
  String(
    updateRegionsFile(Buffer.from(`${HEAD}  a: &box 1,1\n  b: *box # Same\n`), {
      image: { sha256: 'ab' },
      regions: Object.entries(regions).map(([name, region]) => ({ name, region, formerName: name })),
    }),
  ).slice(HEAD.length)

describe('an alias in a regions file', () => {
  it.each([
    ['stays when a region is added', { a: '1,1', b: '1,1', c: '3,3' }, '  a: &box 1,1\n  b: *box # Same\n  c: 3,3\n'],
    ['stays when both regions move alike', { a: '2,2', b: '2,2' }, '  a: &box 2,2\n  b: *box # Same\n'],
    ['becomes a copy when only its anchor moves', { a: '2,2', b: '1,1' }, '  a: &box 2,2\n  b: 1,1 # Same\n'],
    ['becomes a copy when its anchor is removed', { b: '1,1' }, '  b: 1,1 # Same\n'],
    ['becomes a copy when it comes before its anchor', { b: '1,1', a: '1,1' }, '  b: 1,1 # Same\n  a: &box 1,1\n'],
  ])('%s', (_, regions, expected) => {
    expect(update(regions)).toBe(expected)
  })
})
