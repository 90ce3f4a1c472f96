import { randomUUID } from 'node:crypto'
import { chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Replaces no file until all are on disk under other names, so none is ever half written. Links and modes stay. */
export function writeTogether(files: ReadonlyMap<string, Uint8Array>): void {
  const moves = Array.from(files, ([path, contents]) => {
    const target = existsSync(path) ? realpathSync(path) : path
    return { target, contents, temporary: join(dirname(target), `.${randomUUID()}.tmp`) }
  })
  try {
    for (const { target, contents, temporary } of moves) {
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(temporary, contents, { flag: 'wx', flush: true })
      if (existsSync(target)) chmodSync(temporary, statSync(target).mode)
    }
    for (const { temporary, target } of moves) renameSync(temporary, target)
  } finally {
    for (const { temporary } of moves) if (existsSync(temporary)) rmSync(temporary)
  }
}
