import { execFileSync } from 'node:child_process'
import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { sha256Of } from '../../extension/regions/file/inspect-regions'
import { commitAll, runCommand } from '../support/command'
import { withPngChunk } from '../support/images'
import { boxOfColour } from '../support/marks'
import { buildPdf, pageWith } from '../support/pdf'
import { filesWithSecret, LISTED, SECRET, withSecret } from '../support/secrets'
import { buildSite, generate, ROOT, scratchDirectory, writeFiles, writeSite } from '../support/site'

const IMAGES = 'guide/modules/ROOT/images'
const LIGHT = await withSecret().png().toBuffer()
const DARK = await withSecret('#202020').resize(1600).png().toBuffer()
const PAINTED = await sharp(LIGHT)
  .composite([{ input: { create: { width: 200, height: 40, channels: 3, background: '#000' } }, left: 100, top: 100 }])
  .png()
  .toBuffer()
const PAGES = {
  // It comes first, so its variants are ordered before any page tells that the image is a dark one.
  early: '= Early\n\nimage::a-dark.png[Alone]',
  index:
    '= Account\n\nPrinted\n\nimage::a.png[A,inset=email,dark=a-dark.png,link=self]\n\nimage::a.png[A,crop=email]\n\nimage::a.png[A,sources=a.webp]',
}
const FILES = { 'a.png': LIGHT, 'a-dark.png': DARK, 'a.webp': await withSecret().webp().toBuffer() }
const describeSite = (images = {}, config = {}) => ({
  pages: PAGES,
  images: { ...FILES, 'a.png.regions.yml': LISTED, ...images },
  config,
})
const leaksOf = ({ directory }) => filesWithSecret(join(directory, 'site'))
const errorsOf = ({ messages }) => messages.filter(({ level }) => level === 'error').map(({ msg }) => msg)

describe('a build', () => {
  it('publishes the secret in many files while nothing lists it', async () => {
    const site = await buildSite(describeSite({ 'a.png.regions.yml': LISTED.replace('redact: [email]', '') }))
    expect((await leaksOf(site)).length).toBeGreaterThan(6)
  })

  it.each([{}, { pictures: false }, { hotspots: false }, { pictures: { formats: ['avif'] } }])(
    'publishes no pixel of an unpainted image, of its dark one or of its sources, with %j',
    async (config) => {
      const site = await buildSite(describeSite({}, config))
      expect(await leaksOf(site)).toEqual([])
      expect(errorsOf(site)).toHaveLength(3)
      expect(site.messages[0]).toMatchObject({
        msg: expect.stringMatching(
          /^a\.png is not redacted.*"email" is not painted over; run: npx antora-figures redact --write /,
        ),
        file: { line: 5 },
      })
    },
  )

  it('leaves nothing from the cache or the output of an earlier build, and withholds a copy', async () => {
    const directory = writeSite({
      ...describeSite({ 'a.png.regions.yml': 'version: 1', 'copy.png': LIGHT }),
      startsCold: true,
    })
    expect(await leaksOf(await generate(directory))).not.toEqual([])
    writeFiles(directory, { [`${IMAGES}/a.png.regions.yml`]: LISTED })
    const site = await generate(directory)
    expect(await leaksOf(site)).toEqual([])
    expect(errorsOf(site)).toContainEqual(expect.stringContaining('copy.png is a copy of a.png'))
  })

  it('deletes old variants although no page shows an image any more', async () => {
    const directory = writeSite({ pages: { index: 'image::a.png[]' }, images: { 'a.png': LIGHT } })
    expect(await leaksOf(await generate(directory))).toContainEqual(expect.stringContaining('_figures'))
    writeFiles(directory, { [`${IMAGES}/a.png.regions.yml`]: LISTED, 'guide/modules/ROOT/pages/index.adoc': 'Text' })
    expect(await leaksOf(await generate(directory))).toEqual([])
  })

  it('withholds a copy among the attachments', async () => {
    const site = await buildSite({ ...describeSite(), files: { 'guide/modules/ROOT/attachments/full.png': LIGHT } })
    expect(await leaksOf(site)).toEqual([])
    expect(errorsOf(site)).toContainEqual(expect.stringContaining('full.png is a copy of a.png'))
  })

  it('withholds only the dark image, if only that is unpainted', async () => {
    const site = await buildSite({ ...describeSite({ 'a.png': PAINTED, 'a.webp': PAINTED }) })
    expect(errorsOf(site)).toEqual([expect.stringContaining('a-dark.png, which is paired with a.png, is not redacted')])
    expect(await leaksOf(site)).toEqual([])
    expect(site.read('guide/_images/a.png').equals(PAINTED)).toBe(true)
  })

  const thumbnail = Buffer.alloc(600, 7)
  it.each([
    ['is stale', PAINTED, `${LISTED}image: { sha256: ${sha256Of(LIGHT)} }`, 'has changed since'],
    ['lists the region for review', PAINTED, `${LISTED}review: [email]`, 'may no longer cover'],
    [
      'has a part of it under review',
      PAINTED,
      `${LISTED.replace('[email]', '[all]').replace('  dial', '  all: email\n  dial')}review: [email]`,
      'may no longer cover',
    ],
    ['names no region', PAINTED, LISTED.replace('[email]', '[emial]'), 'did you mean "email"?'],
    ['gives a point', PAINTED, LISTED.replace(',200px,40px', ''), 'has no area'],
    ['has a bad part', PAINTED, LISTED.replace('40px', '40px + 1,2,3'), 'has a fault'],
    ['is no YAML', PAINTED, `${LISTED}a: [`, 'is not known'],
    ['misspells the key', PAINTED, LISTED.replace('redact', 'redcat'), 'is not known'],
    ['indents the key', PAINTED, LISTED.replace('redact', '  redact'), 'is not known'],
    ['has the key twice', PAINTED, `${LISTED}redact: [dial]`, 'is not known'],
    ['is for an image with a thumbnail', withPngChunk(PAINTED, 'eXIf', thumbnail), LISTED, 'may hold a thumbnail'],
    ['is for an image with bytes after its end', Buffer.concat([PAINTED, LIGHT]), LISTED, 'may hold a thumbnail'],
  ])('withholds a painted image whose regions file %s', async (_, image, stored, why) => {
    const site = await buildSite({
      pages: { index: 'image::a.png[]' },
      images: { 'a.png': image, 'a.png.regions.yml': stored },
    })
    expect(errorsOf(site)).toEqual([expect.stringContaining(why)])
    expect(await boxOfColour(site.read('guide/_images/a.png'), '#3366cc')).toBeUndefined()
    expect(await sharp(site.read('guide/_images/a.png')).metadata()).toMatchObject({ width: 800, height: 400 })
  })

  it('withholds an SVG, also where a page has it inline', async () => {
    const drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="800" height="400"><text>hunter2</text></svg>'
    const site = await buildSite({
      pages: { index: 'image::a.svg[opts=inline]' },
      images: { 'a.svg': drawing, 'a.svg.regions.yml': LISTED },
    })
    expect(errorsOf(site)).toEqual([expect.stringContaining('an SVG keeps what lies under paint')])
    expect(site.html() + String(site.read('guide/_images/a.svg'))).not.toContain('hunter2')
  })

  it.skipIf(process.env.TEST_WITHOUT_PDF)('keeps the secret out of the PDF', async () => {
    const site = buildPdf(describeSite())
    const folder = scratchDirectory()
    execFileSync('pdfimages', ['-png', site.pdf, join(folder, 'image')])
    expect((await pageWith(site, 'Printed')).words.length).toBeGreaterThan(0)
    expect(await boxOfColour(readFileSync(join(folder, 'image-000.png')), '#cccccc')).toBeDefined()
    expect(await filesWithSecret(folder)).toEqual([])
  })

  it('in plain Asciidoctor leaves the image out, where it would be embedded too', () => {
    const directory = scratchDirectory()
    writeFiles(directory, {
      ...FILES,
      'a.png.regions.yml': LISTED,
      'doc.adoc': ':data-uri:\n\nimage::a.png[Account,link=self,inset=email]',
    })
    const jobs = JSON.stringify([{ file: join(directory, 'doc.adoc') }])
    const printed = execFileSync(process.execPath, [
      join(ROOT, 'test/fixtures/convert.mjs'),
      '@asciidoctor/core',
      'scoped',
      jobs,
    ])
    const [{ output, messages }] = JSON.parse(printed)
    expect(messages).toEqual([expect.stringMatching(/^doc.adoc:3: a.png is not redacted/)])
    expect(output).toContain('<span class="alt">Account</span>')
    expect(output).not.toMatch(/base64|a\.png/)
  })
})

describe('redact', () => {
  const read = (directory, name) => readFileSync(join(directory, IMAGES, name))

  it('says what it would paint, paints with --write, and leaves nothing for check or a build to object to', async () => {
    const own = `version: 1\nimage: { sha256: ${sha256Of(DARK)} }\n`
    const directory = writeSite(describeSite({ 'a-dark.png.regions.yml': own }))
    expect(runCommand(directory, 'check')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/regions.yml:5: a-dark.png is not redacted/),
    })
    expect(runCommand(directory, 'redact')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('a.png: to paint over: email'),
    })
    expect(read(directory, 'a.png').equals(LIGHT)).toBe(true)

    const { status, stdout } = runCommand(directory, 'redact', '--write', `${IMAGES}/a.png`)
    expect(stdout).toMatch(/3 painted.*cannot be undone.*git's history/s)
    expect(status).toBe(0)
    expect(await filesWithSecret(join(directory, IMAGES))).toEqual([])
    expect(String(read(directory, 'a.png.regions.yml'))).toContain(
      '40px # Ours\n  dial: 60,20,30,60\nredact: [email]\n',
    )
    expect(runCommand(directory, 'check').status).toBe(0)
    const site = await generate(directory)
    expect(site.messages).toEqual([])
    expect(await boxOfColour(site.read('guide/_images/a.png'), '#3366cc')).toBeDefined()
    expect(runCommand(directory, 'redact', '--write')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('0 painted'),
    })
  })

  it.each([{}, { hotspots: false, pictures: false, diagrams: false }])(
    'trusts no dark image that is retaken alone, although its region is of one colour, with %j',
    async (config) => {
      const directory = writeSite(describeSite({}, config))
      runCommand(directory, 'redact', '--write')
      const moved = await sharp(DARK).flip().png().toBuffer()
      writeFiles(directory, { [`${IMAGES}/a-dark.png`]: moved })

      const site = await generate(directory)
      expect(await leaksOf(site)).toEqual([])
      expect(errorsOf(site)).toEqual([expect.stringMatching(/a-dark.png has changed and a.png has not/)])
      expect(runCommand(directory, 'check').stdout).toContain('a-dark.png is not redacted')
      expect(runCommand(directory, 'redact', '--write').status).toBe(1)
      expect(read(directory, 'a-dark.png').equals(moved)).toBe(true)
    },
  )

  it('paints no recorded dark image that lies outside the repository', () => {
    const outside = join(scratchDirectory(), 'b.png')
    writeFileSync(outside, DARK)
    const stored = `${LISTED}dark: { file: ${outside}, sha256: ${sha256Of(DARK)}, light: ${sha256Of(LIGHT)} }\n`
    const directory = writeSite({ images: { 'a.png': LIGHT, 'a.png.regions.yml': stored } })
    expect(runCommand(directory, 'redact', '--write').stdout).toContain('1 painted')
    expect(readFileSync(outside).equals(DARK)).toBe(true)
  })

  it('names the copies of what it paints, and leaves them alone', () => {
    const files = { 'guide/modules/ROOT/attachments/full.png': DARK }
    const directory = writeSite({ ...describeSite({ 'copy.png': LIGHT }), files })
    const { stdout } = runCommand(directory, 'redact', '--write', `${IMAGES}/a.png`)
    expect(stdout.match(/[\w.]+: it is a copy of \S+/g)).toEqual([
      'copy.png: it is a copy of a.png',
      'full.png: it is a copy of a-dark.png',
    ])
    expect(read(directory, 'copy.png').equals(LIGHT)).toBe(true)
  })

  it("leaves no picture from git's history in a report of the change", () => {
    const directory = writeSite(describeSite())
    commitAll(directory)
    runCommand(directory, 'redact', '--write')
    const { stdout } = runCommand(directory, 'report', '--since', 'HEAD', '--format', 'html')
    expect(stdout).toContain('the change reaches the region email')
    expect(stdout).not.toContain('data:image')
  })

  it('paints nothing where the regions may have moved', () => {
    const directory = writeSite(describeSite({ 'a.png.regions.yml': `${LISTED}image: { sha256: ${sha256Of(DARK)} }` }))
    expect(runCommand(directory, 'redact', '--write')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('follow --write'),
    })
    expect(read(directory, 'a.png').equals(LIGHT)).toBe(true)
  })

  it('writes no file if it cannot write them all', async () => {
    const directory = writeSite(describeSite())
    chmodSync(join(directory, IMAGES, 'a-dark.png'), 0o444)
    expect(runCommand(directory, 'redact', '--write')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('read-only'),
    })
    expect(await boxOfColour(read(directory, 'a.png'), SECRET)).toBeDefined()
    expect(String(read(directory, 'a.png.regions.yml'))).toBe(LISTED)
  })

  it.each([
    ['a.gif', () => withSecret().gif().toBuffer(), 'export it as a PNG'],
    [
      'a.webp',
      () =>
        sharp([LIGHT, PAINTED], { join: { animated: true } })
          .webp()
          .toBuffer(),
      'it is animated',
    ],
    ['a.png', () => LIGHT.subarray(0, 900), 'damaged'],
  ])('refuses %s, and says why', async (name, make, why) => {
    const directory = scratchDirectory()
    const contents = await make()
    writeFileSync(join(directory, name), contents)
    writeFileSync(join(directory, `${name}.regions.yml`), LISTED)
    expect(runCommand(directory, 'redact', '--write')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(why),
    })
    expect(readFileSync(join(directory, name)).equals(contents)).toBe(true)
  })
})
