// What release 0.1 offered beside the site: its exports, its command, and plain Asciidoctor.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseHTML } from 'linkedom'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { PLANTUML_JAR } from '../support/diagrams'
import { useBrowser } from '../support/browser'
import { freePort } from '../support/free-port'
import { installSample } from '../support/release'
import { buildPage, ROOT } from '../support/site'

const open = useBrowser()
const IMAGES = 'guide/modules/ROOT/images'

let directory, require, manifest, command
beforeAll(() => {
  directory = installSample()
  require = createRequire(join(directory, 'index.js'))
  manifest = require('antora-figures/package.json')
  command = join(ROOT, manifest.bin['antora-figures'])
})

const node = (...parameters) => spawnSync(process.execPath, parameters, { cwd: directory, encoding: 'utf8' })

describe('the package', () => {
  it.each([
    ['antora-figures', 'register'],
    ['antora-figures/asciidoctor', 'register'],
    ['antora-figures/playwright', 'captureFigure'],
  ])('%s exports %s, to require and to import', (request, name) => {
    expect(require(request)[name]).toBeTypeOf('function')
    const script = `import { ${name} } from '${request}'; console.log(typeof ${name})`
    expect(node('--input-type=module', '--eval', script).stdout).toBe('function\n')
  })

  it.each([
    ['.', ['DiagramOptions', 'HotspotOptions', 'PictureOptions']],
    ['./asciidoctor', ['register']],
    ['./playwright', ['CaptureOptions', 'CaptureResult']],
  ])('%s declares %s', (entry, names) => {
    const declarations = readFileSync(join(ROOT, manifest.exports[entry].types), 'utf8')
    expect(names.filter((name) => !new RegExp(`^export .*\\b${name}\\b`, 'm').test(declarations))).toEqual([])
  })

  it('has its files at their paths', () => {
    const exported = [
      'schemas/regions.schema.json',
      'schemas/settings.schema.json',
      'overlay/css/hotspots.css',
      'overlay/js/hotspots.js',
      'build/ui-bundle.zip',
    ]
    const plain = [
      'build/extension/index.js',
      'build/ui-bundle.zip',
      'extension/schemas/regions.schema.json',
      'extension/schemas/settings.schema.json',
    ]
    const paths = [
      ...exported.map((path) => require.resolve(`antora-figures/${path}`)),
      ...plain.map((path) => join(ROOT, path)),
    ]
    expect(paths.filter((path) => !existsSync(path))).toEqual([])
  })

  it.skipIf(process.env.TEST_WITHOUT_JAVA)('takes a PlantUML jar, for text output', async () => {
    const source = ['txt', 'utxt'].map((format) => `[plantuml,format=${format}]\n....\nA -> B\n....`).join('\n\n')
    const site = await buildPage(source, { config: { diagrams: { plantuml_jar: PLANTUML_JAR } } })
    expect(site.all('pre').map(({ textContent }) => /[|│]A/.exec(textContent)[0])).toEqual(['|A', '│A'])
  })
})

describe('the command', () => {
  let sound
  beforeAll(() => {
    sound = installSample()
    rmSync(join(sound, 'guide/modules/ROOT/pages/faults.adoc'))
  })

  it.each([
    [['--help'], 0, /edit[^]*check/],
    [['-h'], 0, /edit[^]*check/],
    [['--version'], 0, /^\d+\.\d+\.\d+/],
    [['-v'], 0, /^\d+\.\d+\.\d+/],
    [['check'], 0, /^2 regions files: 0 stale, 0 with faults/],
    [['check', `${IMAGES}/shot.png`, `${IMAGES}/parts.svg.regions.yaml`], 0, /^2 regions files/],
    [['check', 'nowhere'], 2, /^$/],
  ])('%j exits with %i', (parameters, status, output) => {
    const result = spawnSync(process.execPath, [command, ...parameters], { cwd: sound, encoding: 'utf8' })
    expect(result).toMatchObject({ status, stdout: expect.stringMatching(output) })
  })

  it('check exits with 1 for a fault in a page, and its last line starts as before', () => {
    const last = /^2 regions files: 0 stale, 0 with faults; 2 faults in pages$/m
    expect(node(command, 'check')).toMatchObject({ status: 1, stdout: expect.stringMatching(last) })
  })

  it('check exits with 1 for a stale file, which it prints with its line', () => {
    const changed = installSample()
    writeFileSync(join(changed, IMAGES, 'parts.svg'), '\n', { flag: 'a' })
    expect(node(command, 'check', changed)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/parts\.svg\.regions\.yaml:2: parts\.svg has changed/),
    })
  })

  it.each([
    [['--no-open', `${IMAGES}/shot.png`], {}],
    [['guide'], { BROWSER: 'none' }],
  ])('edit %j opens the regions of an image, on the port that it is given', async (parameters, env) => {
    const port = await freePort()
    const editor = spawn(process.execPath, [command, 'edit', '--port', port, ...parameters], { cwd: directory, env })
    onTestFinished(() => void editor.kill())
    const [address] = /http:\S+/.exec(await once(editor.stdout, 'data'))
    expect(address).toMatch(`http://127.0.0.1:${port}/`)
    const page = await open(address)
    await expect.poll(() => page.locator('body').innerText()).toContain('shot.png')
  })
})

it('captureFigure takes each of its options', async () => {
  const { captureFigure } = require('antora-figures/playwright')
  const page = await open('about:blank', { viewport: { width: 400, height: 300 } })
  const box = (left, top, size) => `position:absolute;left:${left}px;top:${top}px;width:${size}px;height:${size}px`
  await page.setContent(
    `<main style="${box(50, 500, 100)}"><b style="${box(10, 20, 30)}"></b><i style="${box(0, 0, 9)}"></i></main>`,
  )
  const stored = async (name, options) => {
    const path = join(directory, 'captured', name)
    const result = await captureFigure(page, path, { padding: 2, timeout: 1000, mask: ['i'], ...options })
    expect(result).toEqual({ written: [path, `${path}.regions.yml`], toReview: [] })
    return readFileSync(`${path}.regions.yml`, 'utf8')
  }
  expect(await stored('a.png', { regions: { b: 'b' }, fullPage: true })).toMatch(
    /^version: 1\n.*height: 600[^]*b: 58px,518px,34px,34px/,
  )
  for (const name of ['b.jpg', 'c.webp']) {
    const options = { regions: { b: page.locator('b') }, element: 'main', margin: 5 }
    expect(await stored(name, options)).toMatch(/width: 110[^]*b: 13px,23px,34px,34px/)
  }
})

it.each(['@asciidoctor/core', 'asciidoctor-core-3'])('a document converts with %s alone', (name) => {
  const script = `const asciidoctor = require(${JSON.stringify(createRequire(import.meta.url).resolve(name))})()
    const registry = require('antora-figures/asciidoctor').register(asciidoctor.Extensions.create())
    asciidoctor.convertFile('plain.adoc', { safe: 'safe', extension_registry: registry })`
  expect(node('--eval', script)).toMatchObject({ status: 0, stderr: '' })
  const { document } = parseHTML(readFileSync(join(directory, 'plain.html'), 'utf8'))
  const selectors = [
    '.hotspot-shape[x="10%"]',
    '.hotspot-marker[data-shows=always]',
    'source + img[width="400"]',
    'script',
  ]
  expect(selectors.filter((selector) => !document.querySelector(selector))).toEqual([])
})
