import { randomUUID } from 'node:crypto'
import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

/** Writes all of the files or none, and never half of one. Links and modes stay, and a read-only file is refused. */
export function writeTogether(files: ReadonlyMap<string, Uint8Array>): void {
  const moves = Array.from(files, ([path, contents]) => {
    const isNew = !existsSync(path)
    const target = isNew ? path : realpathSync(path)
    const stem = join(dirname(target), `.${randomUUID()}`)
    return { target, contents, isNew, next: `${stem}.tmp`, former: `${stem}.bak` }
  })
  const done: typeof moves = []
  try {
    for (const { target, contents, isNew, next, former } of moves) {
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(next, contents, { flag: 'wx', flush: true })
      if (isNew) continue
      accessSync(target, constants.W_OK)
      chmodSync(next, statSync(target).mode)
      copyFileSync(target, former)
    }
    for (const move of moves) {
      renameSync(move.next, move.target)
      done.push(move)
    }
  } catch (error) {
    for (const { target, isNew, former } of done) {
      if (isNew) rmSync(target)
      else renameSync(former, target)
    }
    throw error
  } finally {
    for (const spare of moves.flatMap(({ next, former }) => [next, former])) if (existsSync(spare)) rmSync(spare)
  }
}
