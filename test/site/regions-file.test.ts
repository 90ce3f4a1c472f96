import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import manifest from '../../package.json'
import { sha256Of } from '../../extension/regions/file/inspect-regions'
import { runCommand } from '../support/command'
import { hotspotsOf } from '../support/hotspots'
import { SHOT, svg } from '../support/images'
import { buildSite, scratchDirectory, writeFiles } from '../support/site'

const fileOf = (regions, sha256 = sha256Of(SHOT)) =>
  `version: 1\nimage: { width: 800, height: 400, sha256: ${sha256} }\nregions:\n${regions}\n`
const SAVE = '  save: 80px,40px,160px,20px\n  1: 50,50'
const figure = (target, regions) => `image::${target}[]\n\n[hotspots="${regions}"]\n. Item\n\n`

const IMAGES = {
  'shot.png.regions.yml': fileOf(SAVE),
  'Écran 1.PNG': SHOT,
  ['Écran 1.PNG.regions.YAML'.normalize('NFD')]: fileOf(SAVE, 'ab12'),
  'twice.png': SHOT,
  'twice.png.regions.yml': fileOf(`${SAVE}\n  save: 1,1`),
  'twice.png.regions.yaml': fileOf('  save: 9,9'),
  'broken.png': SHOT,
  'broken.png.regions.yml': 'version: 1\nregions:\n  save: 1,1\n b',
  'gone.png.regions.yml': fileOf(SAVE),
  'map.svg': svg('viewBox="0 0 200 100"').replace(
    '</svg>',
    '<rect id="box" x="23" y="13" width="34" height="14"/></svg>',
  ),
  'map.svg.regions.yml': 'version: 1\nregions:\n  area: box + 50,50',
}
const FAULTS = [
  ['broken.png.regions.yml', 4, 'bad YAML'],
  [
    'Écran 1.PNG.regions.YAML',
    2,
    /Écran 1.PNG has changed since .*: npx antora-figures edit ['"].*images.Écran 1.PNG['"]$/,
  ],
  ['gone.png.regions.yml', 1, 'there is no gone.png beside this regions file'],
  ['twice.png.regions.yml', 6, 'the name "save" is on line 4 too'],
  ['twice.png.regions.yaml', 1, 'this file is ignored, since twice.png.regions.yml is for the same image'],
]
const asFault = (path, line, message) => [path.normalize().split(/[\\/]/).at(-1), Number(line), message]
const EXPECTED = FAULTS.map(([name, line, message]) => [name, line, expect.stringMatching(message)])

let site
beforeAll(async () => {
  const stale = figure('Écran 1.PNG', 'save')
  site = await buildSite({
    images: IMAGES,
    pages: {
      index: `${figure('shot.png', 'save + 1')}${stale}${figure('twice.png', 'save')}${figure('map.svg', 'area + box')}`,
      again: `${stale}${figure('broken.png', 'save')}`,
      slips: figure('shot.png', 'sav') + figure('map.svg', 'are'),
    },
    files: {
      'lib/antora.yml': 'name: lib\nversion: ~',
      'lib/modules/ROOT/pages/index.adoc': 'image::guide::shot.png[]\n\nPress hotspot:save[Save].',
      'off/antora.yml': 'name: off\nversion: ~\next: { figures: { hotspots: false } }',
      'off/modules/ROOT/images/a.png.regions.yml': 'version: 7',
    },
  })
})

describe('a regions file', () => {
  it('names regions for every page and component, in pixels of the recorded size', () => {
    const regionsOn = (page) => hotspotsOf(site, page).map(({ region }) => region)
    expect(regionsOn()).toEqual(['10,10,20,5 + 50,50', '10,10,20,5', '10,10,20,5', '10,10,20,20 + 50,50 + 10,10,20,20'])
    expect([regionsOn('again'), regionsOn('lib/index.html')]).toEqual([['10,10,20,5'], ['10,10,20,5']])
  })

  it('is never published', () => {
    const published = readdirSync(join(site.directory, 'site'), { recursive: true })
    expect(published.filter((path) => /ya?ml$|twice/i.test(path))).toEqual([join('guide', '_images', 'twice.png')])
  })

  it('has each fault told once, at its own line, and a slip at the page', () => {
    const told = site.messages.map(({ file, msg }) => asFault(file.path, file.line, msg))
    const slips = [
      [
        'slips.adoc',
        3,
        expect.stringContaining('no region named "sav" in shot.png; did you mean "save"? Known names: 1, save'),
      ],
      ['slips.adoc', 8, expect.stringContaining('did you mean "area"? Known names: area, box')],
    ]
    expect(told).toEqual(expect.arrayContaining([...EXPECTED, ...slips]))
    expect(told).toHaveLength(7)
  })
})

describe('the command', () => {
  it('checks a folder as the build does, and exits with 1', () => {
    const { status, stdout } = runCommand(site.directory, 'check', 'guide')
    const lines = stdout.trim().split('\n')
    expect([status, lines.pop()]).toEqual([1, '7 regions files: 1 stale, 4 with faults; 2 faults in pages'])
    const told = lines.map((line) => asFault(.../(.*?):(\d+): (.*)/.exec(line).slice(1)))
    expect(told.filter(([name]) => name !== 'slips.adoc')).toEqual(EXPECTED)
    expect(told.filter(([name]) => name === 'slips.adoc').map(([, line]) => line)).toEqual([3, 8])
  })

  it('exits with 0 for current files, given by folder or by name, and skips packages', () => {
    const cwd = scratchDirectory()
    writeFiles(cwd, { 'a/a.png': SHOT, 'a/a.png.regions.yml': fileOf(SAVE), 'node_modules/b.png.regions.yml': '' })
    for (const paths of [[], ['a/a.png', 'a/a.png.regions.yml']]) {
      expect(runCommand(cwd, 'check', ...paths)).toMatchObject({
        status: 0,
        stdout: '1 regions file: 0 stale, 0 with faults\n',
      })
    }
  })

  it('has help and a version', () => {
    expect(runCommand('.', 'check', '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Exit codes'),
    })
    expect(runCommand('.', '--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` })
  })

  it.each([
    [[], 'name a command'],
    [['chek'], 'did you mean "check"?'],
    [['check', '--fast'], "Unknown option '--fast'"],
    [['check', 'nowhere'], 'there is no file or folder "nowhere"'],
    [['edit', 'package.json'], 'is not an image'],
    [['edit', '--port', 'x'], '--port cannot be "x"'],
  ])('exits with 2 for %j', (args, message) => {
    expect(runCommand('.', ...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
  })
})
