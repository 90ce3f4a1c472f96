import { rm } from 'node:fs/promises'
import { BUNDLE, OVERLAY, STAGE } from './paths'

export async function clean(): Promise<void> {
  await Promise.all([STAGE, OVERLAY, BUNDLE].map((path) => rm(path, { recursive: true, force: true })))
}
