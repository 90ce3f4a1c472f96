import { symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseHTML } from 'linkedom'
import { describe, expect, it } from 'vitest'
import { commitAll, git, runCommand } from '../support/command'
import { SHOT, solidImage } from '../support/images'
import { MODULE } from '../support/manual'
import { writeFiles, writeSite } from '../support/site'

function reportOf(directory, ...parameters) {
  const { stdout, stderr, status } = runCommand(directory, 'report', '--format', 'json', ...parameters)
  expect(status).toBe(0)
  const { findings, totals } = JSON.parse(stdout)
  const of = (kind) => findings.filter((finding) => finding.kind === kind)
  return { totals, stderr, of, namesOf: (kind) => of(kind).map(({ file }) => basename(file)) }
}

/** Each has other bytes. */
const imagesNamed = (names) => Object.fromEntries(names.map((name) => [name, Buffer.concat([SHOT, Buffer.from(name)])]))

describe('report', () => {
  it('lists an image as unused only if nothing can use it', () => {
    const used =
      `off.png partial.png nav.png attribute.png of-yaml.png dark.png narrow.png diagram.png link.png html.png
      on-mac.png on-linux.png sub/deep.png poster.png`.split(/\s+/)
    const unused = ['comment.png', 'deep.png', 'hot.png', 'never.png', 'on-dos.png']
    const directory = writeSite({
      images: imagesNamed([...used, ...unused, 'é a.PNG']),
      partials: { 'idle.adoc': 'image::partial.png[]\n' },
      files: {
        'guide/antora.yml':
          'name: guide\nversion: ~\nnav: [modules/ROOT/nav.adoc]\nasciidoc:\n  attributes:\n    logo: of-yaml.png\n',
        [`${MODULE}/nav.adoc`]: '* image:nav.png[] Start\n',
      },
      pages: {
        index: `= Title
:icon: image:attribute.png[]
:os: mac
ifdef::linux[:os: linux]

ifdef::never[]
image::off.png[]
endif::[]

// image::comment.png[]
image::shot.png[dark=dark.png,sources="narrow.png (max-width: 400px)"]

image::on-{os}.png[]

image::sub/deep.png[]

image::é a.PNG[]

video::a.webm[poster=poster.png]

xref:image$link.png[Large] +++<img src="_images/html.png">+++

[plantuml]
....
A -> B : <img:diagram.png>
....
`,
      },
    })
    const { namesOf, of, stderr } = reportOf(directory)
    expect(namesOf('unused')).toEqual(unused)
    expect(of('unused')[0].message).toContain(`${SHOT.length + 'comment.png'.length} bytes`)
    expect(stderr).toContain('Other components were not seen')
  })

  it('does not list the file that a used link leads to', () => {
    const directory = writeSite({
      images: imagesNamed(['real.png', 'idle.png']),
      pages: { index: 'image::link.png[]\n\nimage::shot.png[]' },
    })
    symlinkSync('real.png', join(directory, MODULE, 'images/link.png'))
    symlinkSync('idle.png', join(directory, MODULE, 'images/idle-link.png'))
    expect(reportOf(directory).namesOf('unused')).toEqual(['idle-link.png', 'idle.png'])
  })

  it("does not list the image that a page shows where another module's page includes it", () => {
    const directory = writeSite({
      pages: { index: 'image::shot.png[]' },
      files: {
        'guide/modules/two/images/shot.png': SHOT,
        'guide/modules/two/pages/a.adoc': 'ifdef::never[]\ninclude::ROOT:page$index.adoc[]\nendif::[]\n',
      },
    })
    expect(reportOf(directory).namesOf('unused')).toEqual([])
  })

  it('lists the namesake in another module of an image whose page only its own module includes', () => {
    const directory = writeSite({
      pages: { index: 'image::shot.png[]', all: 'include::index.adoc[]' },
      files: { 'guide/modules/two/images/shot.png': SHOT },
    })
    expect(reportOf(directory).of('unused')).toMatchObject([{ file: 'guide/modules/two/images/shot.png' }])
  })

  it('says how many images it leaves out for an attribute whose value it does not know', () => {
    const { namesOf, stderr } = reportOf(writeSite({ pages: { index: 'image::{hero}.png[]' } }))
    expect(namesOf('unused')).toEqual([])
    expect(stderr).toContain('Not listed as unused: 1 image that "{hero}.png" could stand for')
  })

  it("sees another component's use with the playbook", () => {
    const directory = writeSite({
      files: {
        'other/antora.yml': 'name: other\nversion: ~\n',
        'other/modules/ROOT/pages/a.adoc': 'image::guide::shot.png[]',
      },
    })
    expect(reportOf(directory, 'guide').namesOf('unused')).toEqual(['shot.png'])
    const { namesOf, stderr } = reportOf(directory, 'guide', '--playbook', 'playbook.json')
    expect(namesOf('unused')).toEqual([])
    expect(stderr).toBe('')
  })

  it('counts the live figures, and gives the others a reason and a next step', () => {
    const { totals, of, namesOf } = reportOf(
      writeSite({
        images: {
          'copy.png': SHOT,
          ...imagesNamed(['live.png']),
          'live.png.regions.yml': 'version: 1\nlabels:\n  Save: 1,1,9,9\n',
        },
        pages: {
          live: '= T\n\nClick *Save*.\n\nimage::live.png[Saving]\n',
          names: '= T\n\nClick *Save*.\n\nimage::shot.png[]\n',
          list: '= T\n\nimage::shot.png[A list]\n\n. One\n. Two\n',
          silent: '= T\n\nimage::shot.png[""]\n',
        },
      }),
    )
    expect(totals).toEqual({ images: 3, figures: 4, live: 1 })
    expect(of('not-live').map(({ message }) => message)).toEqual([
      expect.stringMatching(/the list or table after it has no regions.* edit /),
      expect.stringMatching(/\("Save"\) have no labels.* adopt --write /),
      expect.stringContaining('no text near it names a control'),
    ])
    expect(of('no-alt')).toMatchObject([{ file: `${MODULE}/pages/names.adoc`, line: 5 }])
    expect(namesOf('duplicate')).toEqual(['copy.png'])
  })
})

describe('report --since', () => {
  const NAME = 'a <b> `@me`.png'
  const SENTENCE = 'Type <script>alert(1)</script> for @all, then click '

  async function retaken() {
    const patch = await solidImage(160, 80, '#c00').png().toBuffer()
    const changed = await solidImage(1600, 800)
      .composite([{ input: patch, left: 160, top: 80 }])
      .png()
      .toBuffer()
    const directory = writeSite({
      images: {
        'shot.png.regions.yml': 'version: 1\nregions:\n  save: 10,10,10,10\n  far: 70,70,9,9\nlabels:\n  Save: save\n',
        [NAME]: SHOT,
        'packed.png': SHOT,
        'old-name.png': await solidImage(90, 90).png().toBuffer(),
      },
      pages: { index: `= T\n\n${SENTENCE}*Save*. Then rest.\n\nimage::shot.png[]\n` },
    })
    commitAll(directory)
    git(directory, 'mv', `${MODULE}/images/old-name.png`, `${MODULE}/images/new-name.png`)
    writeFiles(`${directory}/${MODULE}/images`, {
      'shot.png': changed,
      [NAME]: changed,
      'packed.png': await solidImage(1600, 800).png({ compressionLevel: 1 }).toBuffer(),
    })
    return directory
  }

  it('lists the images whose pixels differ, with a regions file or without', async () => {
    const { of, namesOf } = reportOf(await retaken(), '--since', 'HEAD')
    expect(namesOf('changed')).toEqual([NAME, 'shot.png'])
    expect(of('changed')[1].message).toContain('it differs in 1 area; the change reaches the region save;')
  })

  it('lists those that a page shows, given only that page', async () => {
    expect(reportOf(await retaken(), '--since', 'HEAD', `${MODULE}/pages/index.adoc`).namesOf('changed')).toEqual([
      'shot.png',
    ])
  })

  it('makes one HTML file with both versions, the areas and the sentences, in which text stays text', async () => {
    const { stdout } = runCommand(await retaken(), 'report', '--since', 'HEAD', '--format', 'html')
    const { document } = parseHTML(stdout)
    const all = (selector) => [...document.querySelectorAll(selector)]
    expect(all('img').map(({ src }) => src.slice(0, 15))).toEqual(Array(4).fill('data:image/webp'))
    expect(all('script, link')).toEqual([])
    expect(all('.area')[0].getAttribute('style')).toMatch(/left:10%;top:10%;width:10%;height:10%/)
    expect(document.body.textContent).toContain(`${SENTENCE}Save.`)
    expect(document.body.textContent).toContain(NAME)
  })

  it('makes Markdown in which text is no markup, and mentions nobody', async () => {
    const { stdout } = runCommand(await retaken(), 'report', '--since', 'HEAD', '--format', 'markdown')
    expect(stdout).toContain(`\`\` ${MODULE}/images/${NAME} \`\``)
    expect(stdout).toContain('&#60;script&#62;')
    expect(stdout).toContain('<b>Save</b>')
    expect(stdout).not.toContain('@all')
  })

  it('still lists them in a clone that lacks the old files', async () => {
    const directory = await retaken()
    git(directory, 'rm', '--quiet', '--force', `${MODULE}/images/packed.png`, `${MODULE}/images/new-name.png`)
    writeFiles(directory, { [`${MODULE}/images/added.png`]: await solidImage(91, 91).png().toBuffer() })
    commitAll(directory)
    git(directory, 'config', 'uploadpack.allowFilter', 'true')
    git(directory, 'clone', '--quiet', '--filter=blob:none', `file://${directory}`, 'clone')
    const { of, namesOf } = reportOf(`${directory}/clone`, '--since', 'HEAD~1')
    expect(namesOf('changed')).toEqual([NAME, 'shot.png'])
    expect(of('changed')[0].message).toContain('this clone lacks its old version')
  })

  it.each(['nowhere', '--output=x'])('says that git does not know %s', (ref) => {
    const { status, stderr } = runCommand(writeSite({}), 'report', `--since=${ref}`)
    expect(status).toBe(2)
    expect(stderr).toContain(`--since cannot be "${ref}"`)
  })
})
