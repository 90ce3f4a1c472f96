import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { SHOT, svg } from '../../../test/support/images'
import { readHeader } from '../../base/images/read-header'
import { formatShapes } from '../grammar/format-region'
import { describeInspection, inspectRegions, sha256Of } from './inspect-regions'
import { parseRegionsFile } from './parse-regions-file'
import { updateRegionsFile } from './update-regions-file'

const VERSION_1 = readFileSync(new URL('../../../test/fixtures/regions/version-1.yml', import.meta.url), 'utf8')
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'a BOM and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
}
const SPELLINGS = {
  ...ENCODINGS,
  'tabs and trailing spaces': (text) => Buffer.from(text.replace(/^ {2}/gm, '\t').replaceAll('\n', ' \t\n')),
  'non-breaking spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00a0')),
  'decomposed accents': (text) => Buffer.from(text.normalize('NFD')),
}

const inspect = (text, image = SHOT) => inspectRegions(Buffer.from(text), image, 'shot.png')
const shapesOf = ({ shapes }) =>
  [...shapes].map(([name, parts]) => `${name}: ${parts.map((shape) => formatShapes([shape])).join(' + ')}`)
const faultsOf = ({ faults }) => faults.map(({ line, message }) => `${line}: ${message}`)

describe('a version 1 file', () => {
  it.each(Object.entries(SPELLINGS))('opens whole with %s', (_, encode) => {
    const inspection = inspect(encode(VERSION_1))
    expect(inspection.faults).toEqual([])
    expect(shapesOf(inspection)).toEqual([
      'save-button: 10,10,20,5',
      'sidebar: 0,10,25.5,90',
      'logo: circle(4,5,2)',
      '007: 25,40',
      '1.10: polygon(10,10 40,10 25,40)',
      'null: 50,50',
      'größe: 5,5,10,10 + 50,50',
      'both: 10,10,20,5 + circle(4,5,2)',
    ])
  })

  it('opens with what the editor of 0.1 recorded of an SVG with no size', () => {
    const file = parseRegionsFile(Buffer.from('version: 1\nimage: { width: 30, height: 10, isFluid: true }\n'))
    expect(file).toMatchObject({ faults: [], image: { size: { width: 30, height: 10 } } })
  })

  it.each(Object.entries(ENCODINGS))('is written back with %s, its comments and its quotes', (_, encode) => {
    const { image, regions } = parseRegionsFile(encode(VERSION_1))
    const same = regions.map((region) => ({ ...region, formerName: region.name }))
    expect(updateRegionsFile(encode(VERSION_1), { image, regions: same })).toEqual(encode(VERSION_1))
  })
})

it('records no more of an image than its size and hash', () => {
  const drawing = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"/>')
  const written = updateRegionsFile(undefined, { image: { size: readHeader(drawing).size, sha256: 'ab' }, regions: [] })
  expect(written.toString()).toContain('image: { width: 30, height: 10, sha256: ab }')
})

describe('the names under review', () => {
  const head = 'version: 1\nregions:\n  a: 1,1\n  007: 2,2\n'
  const withReview = (text, review, regions = parseRegionsFile(Buffer.from(text)).regions) =>
    updateRegionsFile(Buffer.from(text), {
      image: {},
      regions: regions.map((it) => ({ formerName: it.name, ...it })),
      review,
    }).toString()

  it.each(['review: [a, 007]', 'review:\n  - a\n  - "007"\n  - a'])('are read from %j, and still show', (typed) => {
    const inspection = inspect(head + typed)
    expect([inspection.file.review.names, shapesOf(inspection).length]).toEqual([['a', '007'], 2])
    expect(describeInspection(inspection, 'a.png', 'my a.png')).toEqual([
      {
        line: 5,
        message: `the regions "a", "007" may no longer fit a.png; review them with: npx antora-figures edit 'my a.png'`,
      },
    ])
  })

  it.each([
    ['review: []', [], []],
    ['review:', [], []],
    ['review: a', ['a'], []],
    ['review: [b, a]', ['a'], ['5: "review" lists "b", which is no region of this file; take it off']],
    ['review: { a: yes }', [], ['5: "review" must be a list of names, such as [save, help]']],
  ])('of %j are %j', (typed, names, faults) => {
    const inspection = inspect(head + typed)
    expect([inspection.file.review.names, faultsOf(inspection)]).toEqual([names, faults])
  })

  it('follow a rename, and leave their comments when they go', () => {
    const text = `${head}# Ask the team\nreview: [a]\n`
    expect(withReview(text, undefined, [{ name: 'b', formerName: 'a', region: '1,1' }])).toContain(
      '# Ask the team\nreview: [b]\n',
    )
    expect(withReview(text, [])).toMatch(/2,2\n# Ask the team\n$/)
  })

  it('are read back as they were written, whatever they are called', async () => {
    const name = fc.stringMatching(/^[a-z0-9é:#&*!|%@{}'?-]{1,6}$/)
    await fc.assert(
      fc.property(fc.uniqueArray(name, { maxLength: 4 }), (names) => {
        const written = withReview(
          'version: 1\n',
          names,
          names.map((it) => ({ name: it, region: '1,1' })),
        )
        expect(parseRegionsFile(Buffer.from(written)).review.names).toEqual(names)
      }),
    )
  })
})

describe('a fault', () => {
  const head = 'version: 1\nregions:\n  a: 1,1\n'
  it.each([
    [`${head}  a: 2,2`, '4: the name "a" is on line 3 too'],
    [`${head}  é: 2,2\n  e\u0301: 3,3`, '5: the name "é" is on line 4 too'],
    [`${head} b: 2,2`, '4: bad YAML'],
    [`${head}  b: "2,2`, '4: bad YAML'],
    [`${head}---\nb: 1`, '4: bad YAML'],
    [`${head}  b: *none`, '4: bad YAML: a * stands for no earlier text'],
    ['# new\nversion: 2\nlayers: []', '2: unknown version "2"'],
    ['regions:\n  a: 1,1', '1: the file has no version'],
    ['', '1: the file is empty'],
    ['- a', '1: the file must be a map'],
    [`${head}#${'x'.repeat(1024 * 1024)}`, '1: the file is over 1 MB'],
    [Buffer.from(`${head}  é: 2,2`, 'latin1'), '4: the file is garbled here'],
    ['version: 1\nregion: {}', '2: unknown key "region"; did you mean "regions"?'],
    ['version: 1\nregions: [a]', '2: "regions" must be a map'],
    ['version: 1\nimage: { width: 800 }', '2: "image" needs both width and height'],
    [`${head}  two words: 2,2`, '4: no page can refer to the name "two words"'],
    [`${head}  b:`, '4: "b" has no region'],
    [`${head}  b: [1, 2, 3, 4]`, '4: bad region "[1, 2, 3, 4]" of "b"'],
    [`${head}  b: 1,1,200,5`, '4: bad region "1,1,200,5" of "b": it reaches 201%'],
    [`${head}  b: c\n  c: b`, '5: bad region "b" of "c": it refers back'],
  ])('is told with its line (%#)', (text, start) => {
    expect(faultsOf(inspect(text)).map((fault) => fault.slice(0, start.length))).toEqual([start])
  })

  it('is not an alias of a region', () => {
    expect(shapesOf(inspect('version: 1\nregions:\n  a: &one 1,1\n  b: *one'))).toEqual(['a: 1,1', 'b: 1,1'])
  })

  it('leaves the first of two names, and every other region', () => {
    expect(shapesOf(inspect(`${head}  a: 2,2\n  bad: 1,2,3\n  c: 3,3`))).toEqual(['a: 1,1', 'bad: ', 'c: 3,3'])
  })

  it('is one of at most 50 that are told', () => {
    const inspection = inspect(head + Array.from({ length: 60 }, (_, index) => `  n${index}: x\n`).join(''))
    expect(describeInspection(inspection, 'a.png', 'a.png').slice(50)).toEqual([
      { line: 54, message: '10 more faults from here on' },
    ])
  })

  it('stops names that double each other, or nest without end', () => {
    const names = Array.from({ length: 3000 }, (_, index) => `  n${index}: n${index + 1} + n${index + 1}\n`)
    const faults = faultsOf(inspect(`${head}${names.join('')}  n3000: a`)).join()
    expect(faults).toMatch(/over 500 parts/)
    expect(faults).toMatch(/over 20 names/)
    expect(faultsOf(inspect(`${head}  b: ${'['.repeat(100_000)}`))).toEqual([expect.stringContaining('bad YAML')])
  })
})

describe('a file is stale', () => {
  const recording = (image) => `version: 1\nimage: { ${image} }`
  const drawing = Buffer.from(`${svg('viewBox="0 0 4 2"')}\n`)
  it.each([
    [true, 'with another hash', recording(`sha256: ${'0'.repeat(64)}`)],
    [false, 'with its hash in capitals', recording(`sha256: ${sha256Of(SHOT).toUpperCase()}`)],
    [true, 'with no hash and other proportions', recording('width: 800, height: 800')],
    [false, 'with no hash at half the size', recording('width: 800, height: 400')],
    [false, 'after git changed the line ends of an SVG', recording(`sha256: ${sha256Of(drawing)}`), drawing],
  ])('%s %s', (isStale, _, text, image) => {
    expect(inspect(text, image && Buffer.from(String(image).replace('\n', '\r\n'))).isStale).toBe(isStale)
  })
})

describe('an update', () => {
  const update = (text, regions) => String(updateRegionsFile(Buffer.from(text), { image: { sha256: 'ab' }, regions }))

  it('takes comments along through renaming and reordering, and keeps those above a removed region', () => {
    const text = '# Top\nversion: 1 # one\nregions:\n  # A\n  a: 1,1 # by a\n  # Rest\n  b: 2,2\n  c: 3,3\n# End\n'
    const regions = [
      { name: 'c', formerName: 'c', region: '3,3' },
      { name: 'z', formerName: 'a', region: '9,9' },
    ]
    expect(update(text, regions)).toBe(
      '# Top\nversion: 1 # one\nimage: { sha256: ab }\nregions:\n  # Rest\n  c: 3,3\n  # A\n  z: 9,9 # by a\n\n# End\n',
    )
  })

  it.each([
    '# Note\n',
    'version: 1\nregions: # Note\n',
    'version: 1\nregions: {} # Note\n',
    '# Note\n---\n',
    'regions:\n  # Note\n  b: 1,1',
  ])('keeps the comment of %j', (text) => {
    const updated = update(text, [{ name: 'a', region: '1,1' }])
    expect([updated.includes('# Note'), faultsOf(inspect(updated))]).toEqual([true, []])
  })

  it('can be read back, whatever the names and regions', async () => {
    const word = fc.string({ minLength: 1, unit: fc.constantFrom(...'a1 .,:#&*!|>\'"%@`{}[]-?~$é\\') })
    const text = word.map((value) => value.trim())
    await fc.assert(
      fc.property(fc.array(fc.record({ name: text, region: text }, { noNullPrototype: true })), (regions) => {
        expect(parseRegionsFile(Buffer.from(update(VERSION_1, regions))).regions).toMatchObject(regions)
      }),
    )
  })
})

it('reads any damage to a file as faults on its lines, and can rewrite what it could read', async () => {
  const noise = fc.string({ maxLength: 6, unit: fc.constantFrom(...' \n\t:#-[]{}&*!|>"\',?a1') })
  await fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(VERSION_1.length), fc.nat(30), noise), { maxLength: 4 }), (edits) => {
      const text = edits.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), VERSION_1)
      const { file, faults } = inspect(text)
      for (const { line } of faults) expect(line >= 1 && line <= text.split('\n').length).toBe(true)
      if (!file.document) return
      const regions = file.regions.map(({ name, region }) => ({ name, region, formerName: name }))
      const rewritten = parseRegionsFile(updateRegionsFile(Buffer.from(text), { image: file.image, regions }))
      expect(rewritten.regions.map(({ name }) => name)).toEqual(regions.map(({ name }) => name))
    }),
  )
})
