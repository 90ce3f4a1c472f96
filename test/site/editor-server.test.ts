import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { sha256Of } from '../../extension/regions/file/inspect-regions'
import { startEditor } from '../../scripts/start-editor'
import { SHOT, svg } from '../support/images'
import { scratchDirectory, writeFiles } from '../support/site'

const FILE = 'version: 1\nregions:\n  a: 1,1\n'
const edit = (regionsFile = null, regions = [{ name: 'b', region: '2,2' }]) => ({
  regions,
  revision: { image: sha256Of(SHOT), regionsFile: regionsFile && sha256Of(Buffer.from(regionsFile)) },
})

let folder, editor
const read = (path) => readFileSync(join(folder, path), 'utf8')

/** Unlike `fetch`, this can set Host. */
function ask(name, { address = editor.address, method = 'GET', headers, body } = {}) {
  return new Promise((resolve, reject) => {
    request(new URL(name, address), { method, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(JSON.stringify(body))
  })
}
const save = (path, body, options) =>
  ask(`regions?path=${encodeURIComponent(path)}`, { method: 'PUT', body, ...options })

beforeAll(async () => {
  folder = scratchDirectory()
  writeFiles(folder, {
    'outside/a.png': SHOT,
    'outside/a.png.regions.yml': FILE,
    'images/notes.txt': 'private',
    'images/map.svg': svg('viewBox="0 0 2 1"'),
    'images/shared.png.regions.yml': FILE,
    'images/newer.png.regions.yml': 'version: 2',
    ...Object.fromEntries(
      ['a', 'leak', 'dangling', 'shared', 'linked', 'newer'].map((name) => [`images/${name}.png`, SHOT]),
    ),
  })
  const links = {
    'images/out.png': '../outside/a.png',
    'images/door': '../outside',
    'outside/back.png': '../images/a.png',
    'images/notes.png': 'notes.txt',
    'images/leak.png.regions.yml': '../outside/a.png.regions.yml',
    'images/dangling.png.regions.yml': '../outside/new.png.regions.yml',
    'images/linked.png.regions.yml': 'shared.png.regions.yml',
  }
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(folder, path))
  editor = await startEditor(join(folder, 'images'))
})
afterAll(() => editor.stop())

describe("the editor's server", () => {
  it('answers only on loopback, with its token, Host and Origin', async () => {
    expect(editor.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/)
    const answers = await Promise.all([
      ask('images'),
      ask('/'),
      ask('/images'),
      ask(`/${'0'.repeat(32)}/images`),
      ask('images', { headers: { host: 'docs.example.org' } }),
      save('a.png', edit(), { headers: { origin: 'https://docs.example.org' } }),
      save('a.png', edit(), { headers: { origin: 'null' } }),
    ])
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 403, 403, 403, 403, 403])
    expect(readdirSync(join(folder, 'images'))).not.toContain('a.png.regions.yml')
  })

  it('reaches nothing but images under its folder', async () => {
    const paths = [
      '../outside/a.png',
      join(folder, 'outside', 'a.png'),
      'out.png',
      'door/a.png',
      'door/back.png',
      'notes.txt',
      'notes.png',
      'a\0.png',
      '',
    ]
    for (const path of paths) {
      const answers = [await ask(`image?path=${encodeURIComponent(path)}`), await save(path, edit())]
      expect([path, ...answers.map(({ status }) => status)]).toEqual([path, 404, 404])
    }
    expect((await ask('images')).body).not.toMatch(/out\.png|door|notes/)
  })

  it('follows the link of a regions file only within its folder', async () => {
    const answers = [
      await ask('regions?path=leak.png'),
      await save('leak.png', edit(FILE)),
      await save('dangling.png', edit()),
    ]
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 403])
    expect([readdirSync(join(folder, 'outside')).length, read('outside/a.png.regions.yml')]).toEqual([3, FILE])
    await save('linked.png', edit(FILE))
    expect(lstatSync(join(folder, 'images', 'linked.png.regions.yml')).isSymbolicLink()).toBe(true)
    expect(read('images/shared.png.regions.yml')).toContain('b: 2,2')
  })

  it('keeps to one image if it was given one', async () => {
    const { address, stop } = await startEditor(join(folder, 'images', 'a.png'))
    onTestFinished(stop)
    const answers = await Promise.all(['a.png', 'shared.png'].map((path) => ask(`image?path=${path}`, { address })))
    expect(answers.map(({ status }) => status)).toEqual([200, 404])
  })

  it('runs no script of an SVG, and keeps names as text', async () => {
    expect((await ask('image?path=map.svg')).headers['content-security-policy']).toContain('sandbox')
    const body = edit(null, [{ name: '<script>{{a}}$&', region: '1,1' }])
    const { html } = JSON.parse((await ask('preview?path=a.png', { method: 'POST', body })).body)
    expect(html).toContain('&#60;script&#62;{{a}}$&#38;')
  })

  it('saves no fault, nothing malformed, and nothing over a file that it cannot read', async () => {
    const twice = [...edit().regions, ...edit().regions]
    const answers = [
      await save('a.png', edit(null, twice)),
      await save('a.png', {}),
      await save('newer.png', edit('version: 2')),
    ]
    expect(answers.map(({ body }) => body)).toEqual(
      ['two regions are named', 'malformed', 'unknown version'].map((part) => expect.stringContaining(part)),
    )
    expect(read('images/newer.png.regions.yml')).toBe('version: 2')
  })
})
