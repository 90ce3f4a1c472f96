import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { parseHTML } from 'linkedom'
import { expect, it } from 'vitest'
import { CROWDED_FIGURES, CROWDED_IMAGES } from '../support/crowds'
import { buildPage, ROOT, scratchDirectory, writeFiles } from '../support/site'

const SOURCE = `${CROWDED_FIGURES}\nimage:menu.png[A,id=in]\n\n[figure=in,hotspots="1,1,9,9 at right; 50,50"]\n|===\n|(4) |Save\n|(5) |Open\n|===`

const SELECTOR = '.hotspot-frame, .hotspot-place, .hotspot-trigger'
const summary = (elements) => elements.map((it) => [it.localName, it.getAttribute('style') ?? it.id].join(' '))

it.each(['@asciidoctor/core', 'asciidoctor-core-3'])(
  '%s alone places markers and reads tables as a site does',
  async (name) => {
    const directory = scratchDirectory()
    writeFiles(directory, { ...CROWDED_IMAGES, 'a.adoc': SOURCE })
    const jobs = JSON.stringify([{ file: join(directory, 'a.adoc'), options: { standalone: false } }])
    const [{ output, messages }] = JSON.parse(
      execFileSync(process.execPath, [join(ROOT, 'test', 'fixtures', 'convert.mjs'), name, 'scoped', jobs]),
    )
    const own = summary([...parseHTML(`<html><body>${output}</body></html>`).document.querySelectorAll(SELECTOR)])
    expect([messages, own.slice(-2)]).toEqual([[], ['tr hotspot-in-4', 'tr hotspot-in-5']])
    expect(own).toEqual(summary((await buildPage(SOURCE, { images: CROWDED_IMAGES })).all(SELECTOR)))
  },
)
