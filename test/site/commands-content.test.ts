// The commands read a manual as its build does.
import { execFile } from 'node:child_process'
import { cpSync, renameSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { compareWithBuild } from '../../scripts/compare-reading/compare-with-build'
import { CLI } from '../../scripts/start-editor'
import { COMMAND_ENV, commitAll, git, runCommand } from '../support/command'
import { hotspotsOf } from '../support/hotspots'
import { SHOT } from '../support/images'
import { MODULE, openManual } from '../support/manual'
import { generate, ROOT, scratchDirectory, writeSite } from '../support/site'

const FIGURE = 'image::shot.png[]\n\n'
const STALE = 'version: 1\nimage: { sha256: ab }\nregions:\n  a: 1,1\n'
const textsOf = ({ items }) => items.filter(({ sentence }) => !sentence).map(({ text }) => text)
const listUnder = (condition) => `${FIGURE}. Save\n${condition}\n. Cancel\nendif::[]\n. Export\n`

/** Moves a folder of the module to the top of the repository, and leaves a link in its place. */
const linking = (family) => (directory) => {
  renameSync(join(directory, MODULE, family), join(directory, 'shared'))
  symlinkSync('../../../shared', join(directory, MODULE, family))
}

async function startServer() {
  const requests = []
  const server = createServer((request, response) => (requests.push(request.url), response.end()))
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void server.close())
  return { address: `http://127.0.0.1:${server.address().port}`, requests }
}

/** A server in this process sees no request while a command blocks it. */
function runBesideServer(cwd, ...parameters) {
  return new Promise((done) =>
    execFile(process.execPath, [CLI, ...parameters], { cwd, env: COMMAND_ENV }, (_, stdout, stderr) =>
      done({ stdout, stderr }),
    ),
  )
}

describe('a page is read', () => {
  it.each(['ifdef::site-gen-antora[]', 'ifdef::env-site[]', 'ifeval::["{page-module}" == "ROOT"]'])(
    'with the attributes that Antora sets: %s',
    async (condition) => {
      const { directory, save } = await openManual({ pages: { index: listUnder(condition) } })
      save()
      expect(hotspotsOf(await generate(directory)).map(({ text }) => text)).toEqual(['Save', 'Cancel', 'Export'])
    },
  )

  it('with those of a playbook', async () => {
    const site = { pages: { index: listUnder('ifdef::pro[]') }, playbook: { asciidoc: { attributes: { pro: '' } } } }
    expect(textsOf((await openManual(site)).open())).toEqual(['Save', 'Export'])
    expect(textsOf((await openManual(site, { hasPlaybook: true })).open())).toEqual(['Save', 'Cancel', 'Export'])
  })

  it("with the playbook's settings for the extension", async () => {
    const site = {
      pages: { index: '[tip-a]\nimage::shot.png[]\n\n[tip-a;1,1]\n* A' },
      config: { hotspots: { prefix: 'tip' } },
    }
    expect((await openManual(site, { hasPlaybook: true })).open().items[0].slot).toBe('1,1')
  })

  it.each(['example$rows.csv', 'partial$rows', 'attachment$rows.txt'])('with the rows of %s', async (id) => {
    const { directory, open, save } = await openManual({
      pages: { index: `${FIGURE},===\nFirst\ninclude::${id}[]\nLast\n,===\n` },
      files: { [`${MODULE}/${id.replace('$', 's/')}`]: 'Second\nThird\n' },
    })
    expect(textsOf(open())).toEqual(['First', 'Second', 'Third', 'Last'])
    save()
    expect((await generate(directory)).messages).toEqual([])
  })

  it('through a folder that is a link', async () => {
    const site = { pages: { index: `${FIGURE}include::partial$a.adoc[]` }, partials: { 'a.adoc': '. A\n. B\n' } }
    const { read, save } = await openManual(site, { prepare: linking('partials') })
    save()
    expect(read('partials/a.adoc')).toBe('[hotspots="r0; r1"]\n. A\n. B\n')
  })

  it('with a partial from another branch of the playbook, which is never edited', async () => {
    const site = {
      pages: { index: `${FIGURE}include::1.0@guide::partial$old.adoc[]` },
      partials: { 'old.adoc': '. Old\n' },
      playbook: { content: { sources: [{ url: '.', branches: ['HEAD', 'v1'], start_path: 'guide' }] } },
    }
    const prepare = (directory) => {
      writeFileSync(join(directory, 'guide/antora.yml'), "name: guide\nversion: '1.0'\n")
      commitAll(directory)
      git(directory, 'branch', 'v1')
      writeFileSync(join(directory, 'guide/antora.yml'), "name: guide\nversion: '2.0'\n")
    }
    const { open, save } = await openManual(site, { hasPlaybook: true, prepare })
    expect(textsOf(open())).toEqual(['Old'])
    expect(() => save()).toThrow('Nothing was saved')
  })

  it('with the title of a page that an item refers to', async () => {
    const pages = { index: `${FIGURE}. See xref:other.adoc[]`, other: '= The other page' }
    expect(textsOf((await openManual({ pages })).open())).toEqual(['See The other page'])
  })
})

describe('an edit is refused', () => {
  const list = '. A\n. B\n'
  it.each([
    ['takes lines by their number', { a: `${FIGURE}${list}\nText\n`, b: 'include::a.adoc[lines=6]' }, 'other text'],
    ['shows its source', { a: FIGURE + list, b: '----\ninclude::a.adoc[]\n----' }, 'other text'],
    ['lacks the image', { a: `${FIGURE}include::partial$p.adoc[]`, b: 'include::partial$p.adoc[]' }, 'a warning'],
    [
      'has another image',
      { a: `${FIGURE}include::partial$p.adoc[]`, b: 'image::b.png[]\n\ninclude::partial$p.adoc[]' },
      'the wrong image',
    ],
  ])('if a page that includes the file %s', async (_, pages, harm) => {
    const site = { pages, partials: { 'p.adoc': list }, images: { 'b.png': SHOT } }
    const { open, save, read } = await openManual(site, { path: `${MODULE}/pages/a.adoc` })
    expect(() => save(open('a.adoc'))).toThrow(new RegExp(`pages/b.adoc includes it, and would .*${harm}`))
    expect(read('pages/a.adoc')).toBe(pages.a)
  })

  it('if a regions file would make an inline image take the hotspots of another', async () => {
    const pages = { a: 'image::b.png[]\n\nimage:shot.png[]\n\n[hotspots="1,1"]\n. A' }
    const { open, save } = await openManual({ pages, images: { 'b.png': SHOT } }, { path: `${MODULE}/images/shot.png` })
    expect(() => save(open(), { regions: [{ name: 'a', region: '1,1' }] })).toThrow('would make the image a figure')
  })

  it('if a table has an include that is not found', async () => {
    const { save } = await openManual({ pages: { index: `${FIGURE},===\nA\ninclude::other::example$a.csv[]\n,===` } })
    expect(() => save()).toThrow('pass --playbook')
  })

  it('but not if the other page shows the same figure', async () => {
    const pages = { a: 'include::partial$p.adoc[]', b: '= B\n\ninclude::partial$p.adoc[]' }
    const { directory, save } = await openManual({ pages, partials: { 'p.adoc': FIGURE + list } })
    save()
    const site = await generate(directory)
    expect(hotspotsOf(site, 'b')).toHaveLength(2)
    expect(site.messages).toEqual([])
  })
})

describe('a rename', () => {
  const user = (image) => `image::${image}[]\n\n[hotspots=a]\n. A\n`
  const site = {
    pages: { a: user('shot.png') },
    images: { 'shot.png.regions.yml': 'version: 1\nregions:\n  a: 1,1\n' },
    files: {
      'guide/modules/admin/pages/b.adoc': user('ROOT:shot.png'),
      'other/antora.yml': 'name: other\nversion: ~',
      'other/modules/ROOT/pages/c.adoc': user('guide::shot.png'),
    },
  }
  const rename = ({ open, save }) => {
    const opened = open()
    const edit = { regions: [{ name: 'z', formerName: 'a', region: '1,1' }], slots: opened.items.map(() => 'z') }
    return save(opened, edit).consequences.renamed.join()
  }

  it.each(['pages', 'pages/a.adoc', 'images', 'images/shot.png'])(
    'from %s asks about the whole component',
    async (path) => {
      expect(rename(await openManual(site, { path: `${MODULE}/${path}` }))).toContain('admin/pages/b.adoc')
    },
  )

  it("asks about the playbook's other components", async () => {
    expect(rename(await openManual(site, { path: `${MODULE}/images/shot.png`, hasPlaybook: true }))).toContain('c.adoc')
  })
})

describe('check', () => {
  const site = { pages: { index: FIGURE }, images: { 'shot.png.regions.yml': STALE } }

  it.each([['guide'], ['.'], [`${MODULE}/images`]])('in %s finds a stale file through a link, once', (path) => {
    const directory = writeSite(site)
    linking('images')(directory)
    symlinkSync('.', join(directory, 'shared', 'loop'))
    expect(runCommand(directory, 'check', path)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('1 regions file: 1 stale'),
    })
  })

  it('says that it follows no link out of the repository', () => {
    const directory = writeSite(site)
    const elsewhere = join(scratchDirectory(), 'images')
    renameSync(join(directory, MODULE, 'images'), elsewhere)
    symlinkSync(elsewhere, join(directory, MODULE, 'images'))
    expect(runCommand(directory, 'check').stderr).toContain('leads out of the repository')
  })

  it("takes a playbook's local sources, and fetches no other", async () => {
    const { address, requests } = await startServer()
    const remote = `${address}/docs.git`
    const folder = scratchDirectory()
    const sources = [{ url: writeSite(site), branches: 'HEAD', start_paths: '*ide' }, { url: remote }]
    writeFileSync(
      join(folder, 'site.json'),
      JSON.stringify({ content: { sources }, runtime: { fetch: true, cache_dir: './cache' } }),
    )
    expect(await runBesideServer(folder, 'check', '--playbook', 'site.json')).toMatchObject({
      stdout: expect.stringContaining('1 regions file: 1 stale'),
      stderr: expect.stringContaining(remote),
    })
    expect(requests).toEqual([])
  })

  it('fetches no image that a build would inline', async () => {
    const { address, requests } = await startServer()
    const directory = writeSite({
      pages: { index: `image::${address}/a.svg[opts=inline]` },
      playbook: { asciidoc: { attributes: { 'allow-uri-read': '' } } },
    })
    expect((await runBesideServer(directory, 'check', '--playbook', 'playbook.json')).stdout).toContain('0 with faults')
    expect(requests).toEqual([])
  })

  it('names the fault of a playbook, and exits with 2', () => {
    const directory = writeSite({ config: { hotspots: { marker: 'never' } } })
    expect(runCommand(directory, 'check', '--playbook', 'playbook.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot read the playbook playbook.json: unknown key'),
    })
  })
})

it('the commands and the build find the same figures, lists and items in our own manual', async () => {
  const directory = writeSite({ playbook: { asciidoc: { attributes: { experimental: '' } } } })
  cpSync(join(ROOT, 'docs'), join(directory, 'guide'), { recursive: true })
  const { differences, counts } = await compareWithBuild(join(directory, 'playbook.json'))
  expect(differences).toEqual([])
  expect(counts.items).toBeGreaterThan(200)
})
