import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { cacheKey } from '../../cache/disk-cache'

/** Changes whenever variants might: with the code in this folder, and with sharp, which is not loaded to ask. */
export function readEncoderVersion(): string {
  const entry = require.resolve('sharp')
  const manifest = join(dirname(entry), '..', 'package.json')
  const ownCode = readdirSync(__dirname)
    .filter((name) => name.endsWith('.js'))
    .sort()
  return cacheKey(readFileSync(manifest), ...ownCode.map((name) => readFileSync(join(__dirname, name))))
}
