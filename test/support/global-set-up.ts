import { mkdtempSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureChromium } from '../../scripts/chromium'
import { createEmptyRepository } from '../../scripts/empty-repository'
import { anyJar } from '../../scripts/plantuml-jar'
import { ensureTools } from '../../scripts/tools'

const SUBJECTS = { java: 'the PlantUML jar', pdf: 'PDF output', firefox: 'Firefox', webkit: 'WebKit' }

export default function setUp() {
  process.env.CHROMIUM_PATH = ensureChromium()
  const other = (process.env.OTHER_BROWSER ??= 'firefox')
  if (other !== 'firefox' && other !== 'webkit') throw new Error(`OTHER_BROWSER is ${other}; use firefox or webkit.`)
  for (const [tool, packages] of ensureTools('java', 'pdf', other)) {
    const message = `The tests of ${SUBJECTS[tool]} need these Debian packages, or their like: ${packages.join(' ')}.`
    if (process.env.CI) throw new Error(message)
    console.warn(`${message} They are skipped.`)
    process.env[`TEST_WITHOUT_${tool.toUpperCase()}`] = 'true'
  }
  process.env.TEST_PLANTUML_JAR = anyJar()
  const scratch = mkdtempSync(join(tmpdir(), 'antora-figures-'))
  process.env.TEST_SCRATCH = scratch
  // The tests start hundreds of processes, which would each compile the same modules.
  process.env.NODE_COMPILE_CACHE = join(scratch, 'compiled')
  createEmptyRepository(scratch)
  renameSync(join(scratch, '.git'), join(scratch, '.git-template'))
  return () => rmSync(scratch, { recursive: true, force: true })
}
