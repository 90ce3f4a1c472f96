import { appendFileSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { configureLogger } from '@antora/logger'
import { describe, expect, it } from 'vitest'
import { Scope } from '../../extension/authoring/content/scope'
import { listImages } from '../../extension/authoring/editor/server/list-images'
import { openImage } from '../../extension/authoring/editor/server/open-image'
import { saveEdit } from '../../extension/authoring/editor/server/save-edit'
import { Workspace } from '../../extension/authoring/editor/server/workspace'
import { SHOT } from '../support/images'
import { generate, scratchDirectory, writeFiles, writeSite } from '../support/site'

const FIGURE = 'image::shot.png[]\n\n'
const LINE = '[hotspots="a; b"]\n'
const REGIONS = [
  { name: 'a', region: '1,1' },
  { name: 'b', region: '2,2' },
]

/** The editor's side of the disk, started on `path` in a new site. */
function edit(site, path = 'guide') {
  const directory = writeSite(site)
  const pathOf = (file) => join(directory, 'guide', 'modules', 'ROOT', file)
  const workspace = new Workspace(new Scope([join(directory, path)]))
  // A build in this process leaves Antora's logger closed.
  configureLogger({ level: 'silent' })
  const openFirst = () => openImage(workspace, listImages(workspace).images[0])
  return {
    directory,
    workspace,
    pathOf,
    openFirst,
    read: (file) => readFileSync(pathOf(file)),
    save({ path, page, showing, items, revision } = openFirst(), slots = ['a', 'b']) {
      const edited = { regions: REGIONS, slots: items.map((_, index) => slots[index] ?? ''), revision }
      return saveEdit(workspace, { path, page, showing }, edited)
    },
  }
}

describe("the editor's list", () => {
  it('puts first what needs review, then what is unexplained, and leaves out what Antora does not publish', () => {
    const { workspace } = edit({
      pages: {
        a: `${FIGURE}[hotspots="1,1"]\n* A`,
        b: 'image::b.png[]\n\n|===\n|1 |A\n|2 |B\n|===',
        c: 'image::c.png[]',
        _draft: `${FIGURE}* A`,
      },
      images: {
        'b.png': SHOT,
        'c.png': SHOT,
        'c.png.regions.yml': 'version: 1\nimage: { sha256: ab }',
        'unused.png': SHOT,
        '_hidden/d.png': SHOT,
      },
      files: { 'guide/notes/e.png': SHOT, 'guide/notes/e.adoc': 'image::e.png[]' },
    })
    const listed = listImages(workspace).images.map(({ path, page = '', state }) =>
      `${path} ${page} ${state}`.replace(/\S*\//g, ''),
    )
    expect(listed).toEqual([
      'c.png c.adoc stale',
      'b.png b.adoc unexplained',
      'shot.png a.adoc current',
      'unused.png  bare',
    ])
  })

  it('finds the images of pages that are not in a component, also in a folder named _images', () => {
    const folder = scratchDirectory()
    writeFiles(folder, { 'topics/a.adoc': 'image::ui/a.png[]\n\n. A', '_images/ui/a.png': SHOT })
    expect(listImages(new Workspace(new Scope([folder]))).images).toMatchObject([
      { path: '_images/ui/a.png', page: 'topics/a.adoc' },
    ])
  })

  it.each([
    ['. Click *Save as…* to keep it.', 'save-as'],
    ['. Press btn:[Export].', 'export'],
    ['. Choose menu:File[Print].', 'print'],
    ['* (2) Tool bar - holds the tools', 'tool-bar'],
    ['. The list of all open files', undefined],
    ['Größe:: How large', 'größe'],
    ['|===\n|1 a|[.x]\nShows the *Status line*.\n|===', 'status-line'],
  ])('names the region of %j %s', (list, name) => {
    expect(edit({ pages: { index: FIGURE + list } }).openFirst().items[0].name).toBe(name)
  })
})

describe('saving a page', () => {
  const bigEndian = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()
  it.each([
    ['a BOM and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', bigEndian],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('keeps every other byte of one in %s', (_, encode) => {
    const source = (line) => `= Café \t\n\n${FIGURE}.Légende\n${line}. Un  \n. Deux`
    const { save, read } = edit({ pages: { 'mon été': encode(source('')) } })
    save()
    expect(read('pages/mon été.adoc')).toEqual(encode(source(LINE)))
  })

  it.each([
    ['a table', `${FIGURE}[cols=2]\n@|===\n|1 |A\n|2 |B\n|===\n`, LINE],
    ['a description list', `${FIGURE}@A:: a\nB:: b\n`, LINE],
    ['a list in a step', '. Step\n+\nimage::shot.png[]\n+\n--\n@* A\n* B\n--\n', LINE],
    ['a list after the image of a step', '. Step\n+\nimage::shot.png[]\n@\n.. A\n.. B\n. Next\n', LINE],
    ['an inline image', 'image:shot.png[]\n\n@* A\n* B\n', LINE],
    ['a list before its image', '@* A\n* B\n\nimage::shot.png[]\n', '[hotspots="a; b",figure=shot.png]\n'],
    ['a list before an image with an ID', '@* A\n* B\n\n[#x]\nimage::shot.png[]\n', '[hotspots="a; b",figure=x]\n'],
    ['a resource ID', 'image::guide:ROOT:shot.png[]\n\n@. A\n. B\n', LINE],
    ['a list whose text is in a listing too', `${FIGURE}----\n. A\n----\n\n@. A\n. B\n`, LINE],
  ])('adds one line for %s, which the build takes', async (_, source, line) => {
    const { directory, save, read } = edit({ pages: { index: source.replace('@', '') } })
    save()
    expect(String(read('pages/index.adoc'))).toBe(source.replace('@', line))
    const site = await generate(directory)
    expect([site.messages, site.all('.hotspot-trigger').length]).toEqual([[], 2])
  })

  it("changes the line that is there, and keeps the list's other attributes", () => {
    const source = `${FIGURE}[loweralpha#id, hotspots='5,5; 6,6' ,start=3]\n. A\n. B\n`
    const { save, read } = edit({ pages: { index: source } })
    save()
    expect(String(read('pages/index.adoc'))).toBe(source.replace("'5,5; 6,6'", '"a; b"'))
  })

  it('writes into the partial that holds the list, and beside an image of another module', () => {
    const index = 'image::admin:far.png[]\n\ninclude::partial$legend.adoc[tag=t]\n'
    const { save, read } = edit(
      {
        pages: { index },
        partials: { 'legend.adoc': '. Other\n\n// tag::t[]\n. A\n. B\n// end::t[]\n' },
        files: { 'guide/modules/admin/images/far.png': SHOT },
      },
      'guide/modules/ROOT/pages/index.adoc',
    )
    save()
    expect([String(read('pages/index.adoc')), String(read('partials/legend.adoc'))]).toEqual([
      index,
      `. Other\n\n// tag::t[]\n${LINE}. A\n. B\n// end::t[]\n`,
    ])
    expect(String(read('../admin/images/far.png.regions.yml'))).toContain('a: 1,1')
  })

  it('overwrites no page or partial that has changed on disk', () => {
    const { openFirst, save, pathOf } = edit({
      pages: { index: `${FIGURE}include::partial$a.adoc[]` },
      partials: { 'a.adoc': '. A\n. B\n' },
    })
    const opened = openFirst()
    appendFileSync(pathOf('partials/a.adoc'), '\nMore\n')
    expect(() => save(opened)).toThrow('a.adoc has changed on disk')
    expect(readdirSync(pathOf('images'))).toEqual(['shot.png'])
  })

  it('leaves both files as they were if the page cannot take the line', () => {
    const index = `[%noheader]\n|===\na|${FIGURE}a|* A\n* B\n|===`
    const regions = 'version: 1\nregions:\n  z: 1,1\n'
    const { save, read } = edit({ pages: { index }, images: { 'shot.png.regions.yml': regions } })
    expect(() => save(undefined, ['', '', 'a', 'b'])).toThrow(
      /Nothing was saved: cannot change line 5 .* write \[hotspots="a; b"] there yourself/,
    )
    expect([String(read('pages/index.adoc')), String(read('images/shot.png.regions.yml'))]).toEqual([index, regions])
  })

  it('reaches no page, partial or image outside its repository, by a link or otherwise', () => {
    const outside = { 'outside/page.adoc': `${FIGURE}. A\n. B\n`, 'outside/list.adoc': '. Secret\n. B\n' }
    const elsewhere = scratchDirectory()
    writeFiles(elsewhere, outside)
    const { workspace, pathOf, openFirst, save } = edit({
      pages: {
        index: `${FIGURE}include::partial$list.adoc[]\n\ninclude::../../../../outside/list.adoc[]\n\n. A\n. B\n`,
      },
      partials: { 'own.adoc': '' },
      files: outside,
    })
    symlinkSync(join(elsewhere, 'outside/page.adoc'), pathOf('pages/link.adoc'))
    symlinkSync(join(elsewhere, 'outside/list.adoc'), pathOf('partials/list.adoc'))
    symlinkSync(join(elsewhere, 'outside'), pathOf('pages/door'))
    expect(listImages(workspace).images.map(({ page }) => page)).toEqual(['modules/ROOT/pages/index.adoc'])
    const opened = openFirst()
    expect(opened.items.map(({ text }) => text)).toEqual(['A', 'B'])
    for (const page of ['../outside/page.adoc', 'modules/ROOT/pages/link.adoc', 'modules/ROOT/pages/door/page.adoc'])
      expect(() => save({ ...opened, page })).toThrow('There is no page')
    rmSync(pathOf('pages/index.adoc'))
    symlinkSync(join(elsewhere, 'outside/page.adoc'), pathOf('pages/index.adoc'))
    expect(() => save(opened)).toThrow('There is no page')
    for (const [path, text] of Object.entries(outside)) expect(readFileSync(join(elsewhere, path), 'utf8')).toBe(text)
  })
})
