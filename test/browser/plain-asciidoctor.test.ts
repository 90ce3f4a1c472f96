import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseHTML } from 'linkedom'
import { beforeAll, describe, expect, it } from 'vitest'
import { useBrowser } from '../support/browser'
import { hotspotsOf } from '../support/hotspots'
import { SHOT, solidImage } from '../support/images'
import { ROOT, scratchDirectory, writeFiles } from '../support/site'

const open = useBrowser()

const FIGURES = `= Figures
:imagesdir: img
:webfonts!:

[hover-a]
image::shot.png[A shot,scale=25,scaledwidth=40%,sources=shot.webp]

[hover-a;5,5,20,20;save]
. Corner
. Button

Press hotspot:800px,400px[*here*, now].

[hotspots="1,1"]
<1> Called out

:imagesdir: other
image::shot.png[Other,scale=50]

include::part.adoc[]

[plantuml]
....
a -> b <1>
....
<1> The call

graphviz::a.dot[]
`

describe.each([
  ['2.2', '@asciidoctor/core', 'scoped'],
  ['3', 'asciidoctor-core-3', 'global'],
])('in Asciidoctor.js %s with no Antora', (version, name, scope) => {
  let directory, results
  const pageOf = ({ output }) => ({
    all: (selector) => [...parseHTML(`<html><body>${output}</body></html>`).document.querySelectorAll(selector)],
  })
  beforeAll(async () => {
    directory = scratchDirectory()
    writeFiles(directory, {
      'figures.adoc': FIGURES,
      'text.adoc': '= Text\n\nNothing',
      'part.adoc': 'Text\n\n* hotspot:40px,10px[] Kept\n* hotspot:sav[] Lost',
      'a.dot': 'digraph { c -> d }',
      'img/shot.png': SHOT,
      'img/shot.webp': await solidImage(1600, 800).webp().toBuffer(),
      'img/shot.png.regions.yml': 'version: 1\nimage: { sha256: ab }\nregions:\n  save: 50,10,20,20',
      'other/shot.png': await solidImage(200, 100).png().toBuffer(),
    })
    const jobs = {
      standalone: ['figures', { standalone: true }],
      embedded: ['figures', { standalone: false }],
      secure: ['figures', { standalone: false, safe: 'secure' }],
      ...(version === '2.2' && { docbook: ['figures', { standalone: true, backend: 'docbook5' }] }),
      text: ['text', { standalone: true }],
    }
    const list = Object.values(jobs).map(([file, options]) => ({ file: join(directory, `${file}.adoc`), options }))
    const script = join(ROOT, 'test', 'fixtures', 'convert.mjs')
    const outputs = JSON.parse(execFileSync(process.execPath, [script, name, scope, JSON.stringify(list)]))
    results = Object.fromEntries(Object.keys(jobs).map((key, index) => [key, outputs[index]]))
  })

  it('makes hotspots by coordinates and by name, sources and sizes', () => {
    const page = pageOf(results.embedded)
    expect(hotspotsOf(page).map(({ text, region }) => `${text}: ${region}`)).toEqual([
      'Corner: 5,5,20,20',
      'Button: 50,10,20,20',
      'here, now: 50,50',
      'Called out: 1,1',
      'Kept: 20,10',
    ])
    expect(page.all('source').map((it) => it.getAttribute('srcset'))).toEqual(['img/shot.webp'])
    expect(page.all('img').map((it) => it.getAttribute('width'))).toEqual(['400', '100'])
    expect(page.all('.diagram-text pre').map((it) => it.textContent)).toEqual(['a -> b <1>', 'digraph { c -> d }'])
    expect(results.embedded.output).not.toMatch(/<script|<!--/)
  })

  it("logs faults through Asciidoctor's logger, with file and line", () => {
    expect(results.embedded.messages).toEqual([
      expect.stringMatching(/^img.shot.png.regions.yml:2: shot.png has changed since/),
      expect.stringMatching(/^part.adoc:4: bad region "sav" of item 2/),
    ])
    expect(results.secure.messages.join()).toContain(
      'no region named "save" in shot.png (the safe mode "secure" reads no file)',
    )
  })

  it('gives a standalone page the script and stylesheet if it needs them', async () => {
    expect(results.text.output).not.toMatch(/hotspot|figures-docinfo/)
    writeFiles(directory, { 'figures.html': results.standalone.output })
    const page = await open(pathToFileURL(join(directory, 'figures.html')).href)
    await page.getByText('Button').hover()
    const [region, image] = await Promise.all(
      ['.is-active .hotspot-shape', 'img'].map((it) =>
        page
          .locator(it)
          .first()
          .evaluate((element) => element.getBoundingClientRect().toJSON()),
      ),
    )
    expect([region.x - image.x, region.y - image.y, region.width].map(Math.round)).toEqual([200, 20, 80])
    await page.getByAltText('A shot').click({ position: { x: 380, y: 180 } })
    await page.locator('dialog.zoom-viewer img').waitFor()
  })

  // The DocBook converter has no stable release for version 3.
  if (version === '3') return

  it('gives DocBook the plain image and list', () => {
    const { output, messages } = results.docbook
    expect(output).toMatch(/<imagedata fileref="img\/shot.png" width="40%"/)
    expect(output).toMatch(/<imagedata fileref="other\/shot.png" scale="50"/)
    expect(output).toContain('Press <emphasis role="strong">here</emphasis>, now.')
    expect(output).not.toMatch(/hotspot|5,5|<!--|diagram:|graphviz::/)
    expect([output.match(/<callout /g).length, output.includes('digraph')]).toEqual([1, true])
    expect(messages).toEqual([])
  })
})
