import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { photo, solidImage } from './images'
import { generate, ROOT, scratchDirectory, writeFiles } from './site'

export const sampleOf = (release) => join(ROOT, 'test', 'fixtures', `release-${release}`)
export const namesOf = (release) => JSON.parse(readFileSync(join(sampleOf(release), 'names.json'), 'utf8'))

export const SAMPLE = sampleOf('0.1')
export const NAMES = namesOf('0.1')

/** Empty ground, so that nothing but `at` decides where a marker goes. */
const BLANK = await solidImage(800, 400).png().toBuffer()

const IMAGES = {
  0.1: {
    'guide/modules/ROOT/images/shot.png': await photo(800, 400).png().toBuffer(),
    'guide/modules/ROOT/images/night.png': await photo(800, 400).negate().png().toBuffer(),
  },
  0.2: {
    'guide/modules/ROOT/images/shot.png': BLANK,
    'guide/modules/ROOT/images/placed.png': BLANK,
    'guide/modules/ROOT/images/named.png': BLANK,
    'guide/modules/ROOT/images/doubted.png': BLANK,
    'guide/modules/ROOT/images/icon.png': await solidImage(16, 16).png().toBuffer(),
    'own/modules/ROOT/images/shot.png': BLANK,
  },
}

/** A copy of a frozen sample that has this package installed, so that it is reached by its public names alone. */
export function installSample(release = '0.1') {
  const directory = scratchDirectory()
  cpSync(sampleOf(release), directory, { recursive: true })
  cpSync(join(process.env.TEST_SCRATCH, '.git-template'), join(directory, '.git'), { recursive: true })
  writeFiles(directory, IMAGES[release])
  mkdirSync(join(directory, 'node_modules'))
  symlinkSync(ROOT, join(directory, 'node_modules', 'antora-figures'), 'junction')
  return directory
}

export function buildSample(directory, run) {
  return generate(directory, join(directory, 'antora-playbook.yml'), run)
}
