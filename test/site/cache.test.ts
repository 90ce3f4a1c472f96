import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { photo } from '../support/images'
import { runWithout } from '../support/partial-install'
import { ANTORA, generate, writeFiles, writeSite } from '../support/site'

const images = Object.fromEntries(
  await Promise.all(
    [0, 1, 2, 3].map(async (index) => [
      `${index}.png`,
      await photo(900 + index, 300)
        .png()
        .toBuffer(),
    ]),
  ),
)
const description = {
  images,
  startsCold: true,
  pages: {
    index: Object.keys(images)
      .map((name) => `image::${name}[]`)
      .join('\n\n'),
  },
}

const antora = (cwd, parameters = [], env = {}) =>
  promisify(execFile)(process.execPath, [ANTORA, ...parameters, 'playbook.json'], {
    cwd,
    env: { ...process.env, ...env },
  })
const cachedOf = ({ notices }) => Number(/(\d+) cached/.exec(notices[0])[1])
const entriesOf = (directory) =>
  readdirSync(join(directory, 'cache', 'figures')).map((name) => join(directory, 'cache', 'figures', name))
/** An entry is written under another name and then renamed, so one that is made again is a new file. */
const identityOf = (path) => `${statSync(path).ino} ${statSync(path).birthtimeMs}`
const isVariant = (path) => readFileSync(path).includes('WEBP')

function outputOf(directory, folder = 'site') {
  const variants = readdirSync(join(directory, folder, '_figures')).map((name) => join('_figures', name))
  return ['guide/index.html', ...variants].map((path) => [path, readFileSync(join(directory, folder, path), 'base64')])
}

const reference = outputOf((await generate(writeSite(description))).directory)

describe('the cache', () => {
  it('gives the bytes of a cold build, and redoes only what changed', async () => {
    const directory = writeSite(description)
    expect([cachedOf(await generate(directory)), cachedOf(await generate(directory))]).toEqual([0, 4])
    expect(outputOf(directory)).toEqual(reference)
    writeFiles(directory, { 'guide/modules/ROOT/images/0.png': await photo(500, 100).png().toBuffer() })
    expect(cachedOf(await generate(directory))).toBe(3)
  })

  it.each([
    ['a variant is changed', isVariant, (path) => writeFileSync(path, readFileSync(path).fill(0, 500, 509))],
    ['a variant is deleted', isVariant, (path) => rmSync(path)],
    ['the list of variants is cut short', (path) => !isVariant(path), (path) => truncateSync(path, 50)],
  ])('gives those bytes, and redoes only that image, when %s', async (_, isPicked, damage) => {
    const directory = writeSite(description)
    await generate(directory)
    const path = entriesOf(directory).find(isPicked)
    const whole = readFileSync(path)
    const identities = entriesOf(directory).map(identityOf)
    damage(path)
    rmSync(join(directory, 'site'), { recursive: true })
    await antora(directory, ['--log-failure-level=warn'])
    expect(outputOf(directory)).toEqual(reference)
    expect(readFileSync(path)).toEqual(whole)
    const redone = entriesOf(directory).filter((entry) => !identities.includes(identityOf(entry)))
    expect(redone).toContain(path)
    expect(redone.length).toBeLessThanOrEqual(identities.length / Object.keys(images).length)
  })

  it('gives those bytes to each destination, even if it is deleted during the build', async () => {
    const destinations = [
      ...['one', 'two'].map((path) => ({ provider: 'fs', path })),
      { provider: 'archive', path: 'site.zip' },
    ]
    const directory = writeSite({ ...description, playbook: { output: { destinations } } })
    writeFiles(directory, {
      'clear.js': `exports.register = function () {
        this.on('beforePublish', () => require('node:fs').rmSync(__dirname + '/cache/figures', { recursive: true }))
      }`,
    })
    await antora(directory, ['--extension=./clear.js', '--log-failure-level=warn'])
    const zipped = unzipSync(readFileSync(join(directory, 'site.zip')))
    expect(outputOf(directory, 'one')).toEqual(reference)
    expect(outputOf(directory, 'two')).toEqual(reference)
    expect(reference.map(([path]) => [path, zipped[path].toBase64()])).toEqual(reference)
  })

  it('serves two builds at once', async () => {
    const directory = writeSite(description)
    await Promise.all(
      ['one', 'two'].map((folder) => antora(directory, ['--to-dir', folder, '--log-failure-level=warn'])),
    )
    expect([outputOf(directory, 'one'), outputOf(directory, 'two')]).toEqual([reference, reference])
    expect(cachedOf(await generate(directory))).toBe(4)
  })

  it('survives a build that is killed half way', async () => {
    const directory = writeSite(description)
    const build = spawn(process.execPath, [ANTORA, 'playbook.json'], { cwd: directory })
    const exited = once(build, 'exit')
    await expect
      .poll(() => existsSync(join(directory, 'cache', 'figures')), { interval: 2, timeout: 30_000 })
      .toBe(true)
    build.kill('SIGKILL')
    await exited
    expect([(await generate(directory)).messages, outputOf(directory)]).toEqual([[], reference])
  })

  it('costs one message and not the site when it cannot be written', async () => {
    // A file in its place stops root too, which permissions do not.
    const directory = writeSite({ ...description, files: { 'cache/figures': '' } })
    expect((await generate(directory)).messages).toMatchObject([
      { msg: expect.stringContaining('cannot write to the cache') },
    ])
    expect(outputOf(directory)).toEqual(reference)
  })

  it('when warm, spares the build from loading sharp', async () => {
    const probe = `process.on('exit', () => Object.keys(require.cache).some((path) => /node_modules.sharp/.test(path)) && console.error('sharp'))`
    const directory = writeSite({ ...description, files: { 'probe.js': probe } })
    const loadsSharp = async () =>
      (await antora(directory, [], { NODE_OPTIONS: '--require ./probe.js' })).stderr.includes('sharp')
    expect([await loadsSharp(), await loadsSharp()]).toEqual([true, false])
  })
})

describe('on a terminal', () => {
  it('a build ends its work on images with one line, unless it is quiet', async () => {
    const directory = writeSite(description)
    expect((await antora(directory, [], { IS_TTY: 'true' })).stdout).toMatch(
      /antora-figures: 4 images, 0 cached, [\d.]+ \wB of [\d.]+ \wB saved\nSite generation/,
    )
    rmSync(join(directory, 'cache'), { recursive: true })
    expect(await antora(directory, ['--quiet'], { IS_TTY: 'true' })).toEqual({ stdout: '', stderr: '' })
  })
})

describe('a figure from the cache', () => {
  const page = (attributes = '', region = '10,10,20,20') =>
    `image::shot.png[${attributes}]\n\n[hotspots="${region}"]\n. One`
  const MARKER = 'supplemental/partials/hotspot-marker.hbs'
  const site = (source, files) =>
    writeSite({ startsCold: true, pages: { index: source }, files: { [MARKER]: '<i>{{number}}</i>', ...files } })

  it.each([
    ['partial', page(), { [MARKER]: '<b>{{number}}</b>' }],
    ['setting', page('spotlight=true'), {}],
    ['region', page('', '10,10,20,21'), {}],
    ['text', page('A new description'), {}],
  ])('is that of a cold build after a change to a %s', async (_, source, files) => {
    const directory = site(page())
    const before = (await generate(directory)).html()
    expect((await generate(directory)).html()).toBe(before)
    writeFiles(directory, { 'guide/modules/ROOT/pages/index.adoc': source, ...files })
    const after = (await generate(directory)).html()
    expect(after).not.toBe(before)
    expect(after).toBe((await generate(site(source, files))).html())
  })

  it("is rendered again if a site's partial calls a helper", async () => {
    const directory = site(page(), {
      [MARKER]: '<i>{{stamp}}</i>',
      'supplemental/helpers/stamp.js': "module.exports = () => require('node:crypto').randomUUID()",
    })
    const stampOf = async () => (await generate(directory)).all('.hotspot-place i')[0].textContent
    expect(await stampOf()).not.toBe(await stampOf())
  })

  it('is rendered again by another release', async () => {
    const { directory, run, html } = runWithout(/^$/, { pages: { index: page() } })
    await run()
    const path = join(directory, 'own/build/extension/features/hotspots/render/markers-model.js')
    writeFileSync(path, readFileSync(path, 'utf8').replace("'--size'", "'--changed'"))
    await run()
    expect(html()).toContain('--changed')
  })
})
