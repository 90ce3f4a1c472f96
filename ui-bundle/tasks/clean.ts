import { rm } from 'node:fs/promises'
import { BUNDLE, EDITOR, OVERLAY, STAGE } from './paths'

export async function clean(): Promise<void> {
  await Promise.all([STAGE, OVERLAY, EDITOR, BUNDLE].map((path) => rm(path, { recursive: true, force: true })))
}
