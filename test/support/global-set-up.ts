import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureChromium } from '../../scripts/chromium'
import { ensureJava } from '../../scripts/java'

export default function setUp() {
  process.env.CHROMIUM_PATH = ensureChromium()
  if (!ensureJava()) {
    const message = 'The tests of the PlantUML jar need Java on PATH.'
    if (process.env.CI) throw new Error(message)
    console.warn(`${message} They are skipped.`)
    process.env.TEST_WITHOUT_JAVA = 'true'
  }
  const scratch = mkdtempSync(join(tmpdir(), 'antora-figures-'))
  process.env.TEST_SCRATCH = scratch
  return () => rmSync(scratch, { recursive: true, force: true })
}
