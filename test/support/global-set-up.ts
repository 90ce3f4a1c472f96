import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureChromium } from '../../scripts/chromium'

export default function setUp() {
  process.env.CHROMIUM_PATH = ensureChromium()
  const scratch = mkdtempSync(join(tmpdir(), 'antora-figures-'))
  process.env.TEST_SCRATCH = scratch
  return () => rmSync(scratch, { recursive: true, force: true })
}
