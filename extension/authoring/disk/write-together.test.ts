import { spawnSync } from 'node:child_process'
import { chmodSync, chownSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, describe, expect, it } from 'vitest'
import { runCommand } from '../../../test/support/command'
import { ROOT, scratchDirectory } from '../../../test/support/site'
import { writeTogether } from './write-together'

const FILES = ['a.png.regions.yml', 'page.adoc']

let folder
beforeEach(() => {
  folder = scratchDirectory()
  writeFileSync(join(folder, 'page.adoc'), 'old')
})

const write = (...names) => writeTogether(new Map(names.map((name) => [join(folder, name), Buffer.from('new')])))
const contents = () =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]))

it('leaves every file as it was if one cannot be written', () => {
  mkdirSync(join(folder, 'folder'))
  expect(() => write('page.adoc', 'fresh', 'folder')).toThrow('EISDIR')
  // This one fails last, when the others are in place: its path has become a folder by then.
  expect(() => write('page.adoc', 'fresh', 'folder/a', 'folder/a/b')).toThrow('EISDIR')
  expect(readdirSync(folder)).toEqual(['folder', 'page.adoc'])
  expect(readFileSync(join(folder, 'page.adoc'), 'utf8')).toBe('old')
})

it('refuses a read-only file, and says which', () => {
  chmodSync(join(folder, 'page.adoc'), 0o444)
  expect(() => write(...FILES)).toThrow(/cannot write .*page.adoc: it is read-only/)
  expect(contents()).toEqual({ 'page.adoc': 'old' })
})

it.skipIf(process.getuid?.() !== 0)("as root, keeps a file's owner, and gives a new one that of its folder", () => {
  chownSync(join(folder, 'page.adoc'), 1234, 1234)
  chownSync(folder, 4321, 4321)
  write(...FILES)
  expect(FILES.map((name) => statSync(join(folder, name)).uid)).toEqual([4321, 1234])
})

describe('a write that is cut off', () => {
  const BOTH = { 'a.png.regions.yml': 'new', 'page.adoc': 'new' }
  /** There are four renames: two that make the new contents ready, and two that put them in place. */
  const cutOff = (signal, rename) => {
    const script = `const fs = require('node:fs'), { renameSync } = fs
      let count = 0
      fs.renameSync = (...paths) => (++count === ${rename} && process.kill(process.pid, '${signal}'), renameSync(...paths))
      const { writeTogether } = require(${JSON.stringify(join(ROOT, 'build/extension/authoring/disk/write-together'))})
      writeTogether(new Map(${JSON.stringify(FILES)}.map((name) => [name, Buffer.from('new')])))
      setTimeout(() => {}, 20_000)`
    return spawnSync(process.execPath, ['--eval', script], { cwd: folder }).signal
  }

  it('by Ctrl+C is finished before the process ends', () => {
    expect(cutOff('SIGINT', 4)).toBe('SIGINT')
    expect(contents()).toEqual(BOTH)
  })

  it.each([
    [2, { 'page.adoc': 'old' }],
    [4, BOTH],
  ])('by a kill before rename %i leaves both or neither after the next run', (rename, expected) => {
    cutOff('SIGKILL', rename)
    runCommand(folder, 'follow', '--write')
    expect(contents()).toEqual(expected)
  })

  it('never replaces a page that has been edited since', () => {
    cutOff('SIGKILL', 4)
    writeFileSync(join(folder, 'page.adoc'), 'edited')
    runCommand(folder, 'follow', '--write')
    expect(contents()).toEqual({ ...BOTH, 'page.adoc': 'edited' })
  })
})
