import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratchDirectory } from '../../../test/support/site'
import { writeTogether } from './write-together'

it('leaves every file as it was if one cannot be written', () => {
  const folder = scratchDirectory()
  const write = (...names) => writeTogether(new Map(names.map((name) => [join(folder, name), Buffer.from('new')])))
  writeFileSync(join(folder, 'old'), 'old')
  mkdirSync(join(folder, 'folder'))
  expect(() => write('old', 'fresh', 'folder')).toThrow('EISDIR')
  // This one fails last, when the others are in place: its path has become a folder by then.
  expect(() => write('old', 'fresh', 'folder/a', 'folder/a/b')).toThrow('EISDIR')
  expect([readdirSync(folder), readFileSync(join(folder, 'old'), 'utf8')]).toEqual([['folder', 'old'], 'old'])
})
