// What release 0.2 added to captureFigure, the schemas, the playbook's settings and plain Asciidoctor.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import Ajv from 'ajv'
import { parseHTML } from 'linkedom'
import { beforeAll, describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { useBrowser } from '../support/browser'
import { runCommand } from '../support/command'
import { block } from '../support/diagrams'
import { installSample } from '../support/release'
import { buildPage } from '../support/site'

const open = useBrowser()

let directory, require
beforeAll(() => {
  directory = installSample('0.2')
  require = createRequire(join(directory, 'index.js'))
})

describe('captureFigure', () => {
  const box = (id, left, top, colour = 'navy') =>
    `<p id="${id}" style="position:absolute;margin:0;left:${left}px;top:${top}px;width:40px;height:20px;background:${colour}"></p>`
  const openBlank = () => open('about:blank', { viewport: { width: 400, height: 300 } })

  /** Captures `first`, lets `edit` change the regions file as a writer would, and captures `second`. */
  async function captureTwice(name, { regions, first, edit, second }) {
    const { captureFigure } = require('antora-figures/playwright')
    const path = join(directory, 'captured', name)
    const file = `${path}.regions.yml`
    const page = await openBlank()
    await page.setContent(first)
    await captureFigure(page, path, { regions })
    writeFileSync(file, edit(readFileSync(file, 'utf8')))
    await page.setContent(second)
    const result = await captureFigure(page, path, { regions })
    return { path, result, stored: parse(readFileSync(file, 'utf8')) }
  }

  it('keeps the at of a region on a second run, and moves a point with it', async () => {
    const places = { side: 'left', none: 'none', point: '100px,120px' }
    const { stored } = await captureTwice('at.png', {
      regions: { side: '#side', none: '#none', point: '#point' },
      first: box('side', 10, 10) + box('none', 10, 60) + box('point', 10, 110),
      edit: (text) => text.replace(/^ +(side|none|point): .*/gm, (line, name) => `${line} at ${places[name]}`),
      second: box('side', 40, 20) + box('none', 40, 70) + box('point', 40, 120),
    })
    expect(stored.regions).toEqual({
      side: '40px,20px,40px,20px at left',
      none: '40px,70px,40px,20px at none',
      point: '40px,120px,40px,20px at 130px,130px',
    })
  })

  it('lists a region that was drawn by hand under review, if the pixels under it have changed', async () => {
    const rest = box('save', 10, 10) + box('same', 200, 200)
    const { path, result, stored } = await captureTwice('review.png', {
      regions: { save: '#save' },
      first: rest + box('changed', 100, 100),
      edit: (text) =>
        text.replace(/^ +save: .*/m, '$&\n  changed: 100px,100px,40px,20px\n  same: 200px,200px,40px,20px'),
      second: rest + box('changed', 100, 100, 'orange'),
    })
    expect(stored.review).toEqual(['changed'])
    expect(result.toReview).toEqual(['changed'])
    expect(runCommand(directory, 'check', path).status).toBe(1)
  })

  it('does not wait for a locator if its timeout is 0', async () => {
    const { captureFigure } = require('antora-figures/playwright')
    const page = await openBlank()
    // It comes before the default timeout ends, so a call that waits succeeds.
    await page.evaluate((html) => void setTimeout(() => (document.body.innerHTML = html), 1800), box('late', 10, 10))
    const options = { regions: { latecomer: '#late' }, timeout: 0 }
    await expect(captureFigure(page, join(directory, 'captured', 'late.png'), options)).rejects.toThrow('latecomer')
  })
})

it.each([
  ['regions', 'guide/modules/ROOT/images/stored.svg.regions.yml'],
  ['regions', 'guide/modules/ROOT/images/settled.svg.regions.yaml'],
  ['regions', 'guide/modules/ROOT/images/placed.png.regions.yml'],
  ['settings', 'antora-playbook.yml'],
  ['settings', 'light/antora.yml'],
])('the %s schema accepts %s', (name, path) => {
  const validate = new Ajv({ strict: false }).compile(require(`antora-figures/schemas/${name}.schema.json`))
  validate(parse(readFileSync(join(directory, path), 'utf8')))
  expect(validate.errors).toBeNull()
})

describe('a playbook that sets diagrams.scheme and lists one engine', () => {
  let site
  beforeAll(async () => {
    const source = block('bytefield#listed', '(draw-box "A")') + block('mermaid#unlisted', 'flowchart LR')
    site = await buildPage(source, { config: { diagrams: { scheme: 'light', engines: ['bytefield'] } } })
  })

  it('draws that language in that scheme', () => {
    expect(site.all('#listed.diagram [data-scheme=light]')).toHaveLength(1)
  })

  it('leaves another language as text', () => {
    expect(site.all('#unlisted pre')[0].textContent).toBe('flowchart LR')
  })

  it('says so at level info', () => {
    expect(site.notices).toContainEqual(expect.stringContaining('nothing draws this mermaid diagram'))
  })
})

it.each(['@asciidoctor/core', 'asciidoctor-core-3'])('an inline figure, a table and at work with %s alone', (name) => {
  const script = `const asciidoctor = require(${JSON.stringify(createRequire(import.meta.url).resolve(name))})()
    const registry = require('antora-figures/asciidoctor').register(asciidoctor.Extensions.create())
    console.log(asciidoctor.convertFile('plain.adoc', { safe: 'safe', to_file: false, extension_registry: registry }))`
  const { stdout, stderr } = spawnSync(process.execPath, ['--eval', script], { cwd: directory, encoding: 'utf8' })
  const { document } = parseHTML(stdout)
  const keysOf = (selector) => [...document.querySelectorAll(selector)].map((it) => it.getAttribute('data-hotspot'))
  expect(stderr).toBe('')
  expect(keysOf('tr.hotspot-trigger')).toEqual(['hotspot-1-7', 'hotspot-1-8'])
  expect(keysOf('.image.has-hotspots .hotspot-marker')).toEqual(['hotspot-1-7'])
})
