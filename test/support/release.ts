import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { photo } from './images'
import { generate, ROOT, scratchDirectory, writeFiles } from './site'

export const SAMPLE = join(ROOT, 'test', 'fixtures', 'release-0.1')
export const NAMES = JSON.parse(readFileSync(join(SAMPLE, 'names.json'), 'utf8'))

const IMAGES = {
  'guide/modules/ROOT/images/shot.png': await photo(800, 400).png().toBuffer(),
  'guide/modules/ROOT/images/night.png': await photo(800, 400).negate().png().toBuffer(),
}

/** A copy of the frozen sample that has this package installed, so that it is reached by its public names alone. */
export function installSample() {
  const directory = scratchDirectory()
  cpSync(SAMPLE, directory, { recursive: true })
  cpSync(join(process.env.TEST_SCRATCH, '.git-template'), join(directory, '.git'), { recursive: true })
  writeFiles(directory, IMAGES)
  mkdirSync(join(directory, 'node_modules'))
  symlinkSync(ROOT, join(directory, 'node_modules', 'antora-figures'), 'junction')
  return directory
}

export function buildSample(directory, run) {
  return generate(directory, join(directory, 'antora-playbook.yml'), run)
}
