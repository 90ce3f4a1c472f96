import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { describe, expect, it } from 'vitest'
import { sha256Of } from '../../extension/regions/file/inspect-regions'
import { CLI } from '../../scripts/start-editor'
import { commitAll, runCommand } from '../support/command'
import { SHOT, solidImage } from '../support/images'
import { MODULE } from '../support/manual'
import { generate, ROOT, writeFiles, writeSite } from '../support/site'

const REGIONS = 'version: 1\nregions:\n  save: 10,10,20,10\nlabels:\n  Save: save\n'
const IMAGES = { 'shot.png.regions.yml': REGIONS }
const listOf = (slots) => `= Title\n\nimage::shot.png[A shot]\n\n[hotspots="${slots}"]\n. One\n`

function findingsOf(directory, ...parameters) {
  const { stdout, status } = runCommand(directory, 'check', '--format', 'json', ...parameters)
  const { findings } = JSON.parse(stdout)
  expect(status).toBe(findings.length > 0 ? 1 : 0)
  return findings
}

describe('check', () => {
  it('finds each fault that a build logs, at the same line, and builds nothing', async () => {
    const directory = writeSite({
      startsCold: true,
      images: { ...IMAGES, 'cut.png': SHOT.subarray(0, 2000), 'empty.png': '' },
      partials: { 'part.adoc': 'image::shot.png[box=nothing]\n' },
      pages: {
        index: listOf('gone'),
        counts: listOf('save; 1,1,5,5'),
        macro: '= Title\n\nSee hotspot:1,1[this].\n\nimage::shot.png[dark=lost.png]\n',
        files: '= Title\n\nimage::cut.png[]\n\nimage::empty.png[]\n\nimage::lost.png[]\n',
        partial: '= Title\n\ninclude::partial$part.adoc[]\n',
        diagram: '= Title\n\n[graphviz]\n....\ndigraph { a -> }\n....\n',
        parts: '= Title\n\n[graphviz]\n....\ndigraph { a -> b }\n....\n\n[hotspots="a; c"]\n. A\n. C\n',
      },
    })
    const findings = findingsOf(directory, '--playbook', 'playbook.json')
    expect(existsSync(join(directory, 'site'))).toBe(false)

    const { messages } = await generate(directory)
    const logged = messages.map(
      ({ file, msg }) => `${file.path.slice(file.path.indexOf('guide/'))}:${file.line}: ${msg}`,
    )
    expect(logged).toHaveLength(10)
    expect(findings.map(({ file, line, message }) => `${file}:${line}: ${message}`).sort()).toEqual(logged.sort())
  })

  it('passes a sound manual, with the line that it has always printed', () => {
    const directory = writeSite({ images: IMAGES, pages: { index: listOf('save') } })
    expect(runCommand(directory, 'check')).toEqual({
      status: 0,
      stdout: '1 regions file: 0 stale, 0 with faults\n',
      stderr: '',
    })
  })

  it.each(['guide', `${MODULE}/images/shot.png.regions.yml`, `${MODULE}/pages/index.adoc`])(
    'fails for a name that was deleted while a page uses it, given %s',
    (path) => {
      const directory = writeSite({
        images: IMAGES,
        pages: { index: listOf('undo'), other: '= Other\n\nimage::lost.png[]\n' },
      })
      const findings = findingsOf(directory, path).filter(({ file }) => path !== 'guide' || file.includes('index'))
      expect(findings).toEqual([
        { kind: 'fault', file: `${MODULE}/pages/index.adoc`, line: 5, message: expect.stringContaining('"undo"') },
      ])
    },
  )

  it('gives each line that names a renamed control, in a partial too', () => {
    const directory = writeSite({
      images: { 'shot.png.regions.yml': `${REGIONS}renamed: { Save: Apply }\n` },
      partials: { 'step.adoc': 'First.\nThen btn:[Save].\n' },
      pages: {
        index:
          '= Title\n:experimental:\n\nimage::shot.png[]\n\nClick\n*Save*.\n\ninclude::partial$step.adoc[]\n\n== Other\n\n*Save* often.\n',
      },
    })
    expect(findingsOf(directory).map(({ kind, file, line }) => `${kind} ${file}:${line}`)).toEqual([
      `renamed ${MODULE}/pages/index.adoc:7`,
      `renamed ${MODULE}/partials/step.adoc:2`,
    ])
    expect(runCommand(directory, 'check').stdout).toContain('"Save" now reads "Apply" in shot.png')
  })

  it('gives the line of an attribute that makes a whole name', () => {
    const directory = writeSite({
      images: { 'shot.png.regions.yml': `${REGIONS}renamed: { Save: Apply }\n` },
      pages: { index: '= Title\n:save: btn:[Save]\n\nimage::shot.png[]\n\nIn {doctitle},\nclick {save}.\n' },
    })
    expect(findingsOf(directory)).toMatchObject([{ line: 7, message: expect.stringContaining('change the attribute') }])
  })

  it('writes annotations in which a name or a message starts no command of its own', () => {
    const directory = writeSite({ images: IMAGES, pages: { 'a,b: 5%': listOf('%0A::stop') } })
    const [annotation, summary] = runCommand(directory, 'check', '--format', 'github').stdout.trim().split('\n')
    expect(annotation).toContain(`::error file=${MODULE}/pages/a%2Cb%3A 5%25.adoc,line=5,title=antora-figures fault::`)
    expect(annotation).toContain('%250A::stop')
    expect(summary).toContain('1 fault in pages')
  })

  it('does not blame a page for what only the playbook knows, and says what it left out', () => {
    const directory = writeSite({
      files: { 'other/antora.yml': 'name: other\nversion: ~\n', 'other/modules/ROOT/partials/a.adoc': '. Two\n' },
      images: IMAGES,
      pages: {
        index: `${listOf('save; 1,1,5,5')}include::other::partial$a.adoc[]\n`,
        far: '= Far\n\nimage::other::far.png[]\n',
      },
    })
    const { status, stderr } = runCommand(directory, 'check', 'guide')
    expect(status).toBe(0)
    expect(stderr).toContain('Not checked: parts of 1 page with an include that is not found')
    expect(findingsOf(directory, '--playbook', 'playbook.json', 'guide').map(({ message }) => message)).toEqual([
      'target of image not found: other::far.png',
    ])
  })

  it.each([
    [
      'another component, before the figure',
      (page) => page.replace('image::', 'include::other::partial$a.adoc[]\n\n$&'),
    ],
    ['another component, after the list', (page) => `${page}\ninclude::other::partial$a.adoc[]\n`],
    ['its own component', (page) => page.replace('[hotspots', 'include::partial$a.adoc[]\n\n$&')],
  ])('finds a deleted name on a page that lacks an include from %s', (_, withInclude) => {
    const directory = writeSite({ images: IMAGES, pages: { index: withInclude(listOf('gone')) } })
    expect(findingsOf(directory)).toMatchObject([{ kind: 'fault', message: expect.stringContaining('"gone"') }])
  })

  it('does not judge a list whose figure may be in an include from another component', () => {
    const index = listOf('gone').replace('[hotspots', 'include::other::partial$a.adoc[]\n\n$&')
    expect(findingsOf(writeSite({ images: IMAGES, pages: { index } }))).toEqual([])
  })

  it('passes a page with CR line ends, as a build does, and says that it was not read', () => {
    const { status, stderr } = runCommand(writeSite({ pages: { index: '= Title\r\rText.\r' } }), 'check')
    expect(status).toBe(0)
    expect(stderr).toContain('index.adoc, since its lines end with CR alone')
  })

  it('gives the fault of an antora.yml once', () => {
    const files = { 'guide/antora.yml': 'name: guide\nversion: ~\next: { figures: { hotspot: false } }\n' }
    const findings = findingsOf(writeSite({ files, pages: { a: 'A', b: 'B' } }))
    expect(findings).toMatchObject([{ message: expect.stringContaining('ext.figures.hotspot') }])
  })

  it('suggests a command that also renames in the other components of its playbook', () => {
    const directory = writeSite({
      images: { 'shot.png.regions.yml': `${REGIONS}renamed: { Save: Apply }\n` },
      files: {
        'other/antora.yml': 'name: other\nversion: ~\n',
        'other/modules/ROOT/pages/a.adoc': 'image::guide::shot.png[]\n\n*Save*',
      },
    })
    const [{ message }] = findingsOf(directory, '--playbook', 'playbook.json')
    runCommand(directory, ...message.split('npx antora-figures ')[1].split(' '))
    expect(readFileSync(join(directory, 'other/modules/ROOT/pages/a.adoc'), 'utf8')).toContain('*Apply*')
  })

  it("prints none of Antora's messages where its packages each have a logger of their own", () => {
    const directory = writeSite({ pages: { index: 'image::shot.png[]\n\nxref:lost.adoc[]' } })
    const copy = (from, to) => cpSync(join(ROOT, from), join(directory, to), { recursive: true })
    const antora = 'node_modules/@antora'
    for (const name of ['site-generator', 'asciidoc-loader']) copy(`${antora}/${name}`, `own/${antora}/${name}`)
    copy(`${antora}/logger`, `own/${antora}/asciidoc-loader/${antora}/logger`)
    for (const path of ['build/extension', 'package.json']) copy(path, `own/${path}`)
    symlinkSync(join(ROOT, 'node_modules'), join(directory, 'node_modules'))
    const command = [join('own', relative(ROOT, CLI)), 'check', 'guide']
    expect(spawnSync(process.execPath, command, { cwd: directory, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stderr: '',
    })
  })

  it('refuses a format that it does not have', () => {
    const { status, stderr } = runCommand(writeSite({}), 'check', '--format', 'html')
    expect(status).toBe(2)
    expect(stderr).toContain('--format cannot be "html"')
  })
})

describe('a light and a dark image', () => {
  const image = (colour) => solidImage(1600, 800, colour).png().toBuffer()

  async function recordedPair() {
    const directory = writeSite({
      images: {
        'dark.png': await image('#111'),
        'shot.png.regions.yml': `version: 1\nimage: { width: 1600, height: 800, sha256: ${sha256Of(SHOT)} }\nregions: {}\n`,
      },
      pages: { index: '= Title\n\nimage::shot.png[dark=dark.png]\n' },
    })
    commitAll(directory)
    expect(runCommand(directory, 'follow', '--write').status).toBe(0)
    expect(findingsOf(directory)).toEqual([])
    return directory
  }

  it('are stale when only the light one is retaken, even after follow, until the dark one is too', async () => {
    const directory = await recordedPair()
    writeFiles(directory, { [`${MODULE}/images/shot.png`]: await image('#eee') })
    runCommand(directory, 'follow', '--write')
    expect(findingsOf(directory)).toMatchObject([
      { kind: 'stale', message: expect.stringContaining('shot.png has changed and dark.png has not') },
    ])
    writeFiles(directory, { [`${MODULE}/images/dark.png`]: await image('#222') })
    expect(findingsOf(directory)).toEqual([])
  })

  it('are stale when only the dark one is retaken, and the message gives a way out that works', async () => {
    const directory = await recordedPair()
    writeFiles(directory, { [`${MODULE}/images/dark.png`]: await image('#222') })
    expect(findingsOf(directory)[0].message).toContain('delete "dark" from this file')
    const path = join(directory, MODULE, 'images/shot.png.regions.yml')
    writeFileSync(path, readFileSync(path, 'utf8').replace(/^dark:.*\n(?: .*\n)*/m, ''))
    expect(findingsOf(directory)).toEqual([])
  })
})
