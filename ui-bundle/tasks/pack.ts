import { zipSync } from 'fflate'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { BUNDLE, STAGE } from './paths'

/** A zip holds local time, so a fixed local date gives the same bytes in every time zone. */
const MODIFIED = new Date(2000, 0, 1, 12)

export async function pack(): Promise<void> {
  const entries = readdirSync(STAGE, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(STAGE, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort()
    .map((path) => [path, readFileSync(join(STAGE, path))] as const)
  await writeFile(BUNDLE, zipSync(Object.fromEntries(entries), { level: 9, mtime: MODIFIED }))
}
