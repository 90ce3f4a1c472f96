import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { runCommand } from '../support/command'
import { SHOT } from '../support/images'
import { MODULE } from '../support/manual'
import { generate, writeSite } from '../support/site'

const HEAD = '= Title\n:experimental:\n\nimage::shot.png[]\n\n'
const regionsWith = (renamed) =>
  `version: 1\nregions:\n  a: 10,10,20,10 # Mine\n  b: 50,10,20,10\nlabels:\n  Save all: a\n  Cancel: b\nrenamed: ${renamed}\n`

function renameIn({ renamed = '{ Save all: Apply }', images, ...site }, ...parameters) {
  const directory = writeSite({ ...site, images: { 'shot.png.regions.yml': regionsWith(renamed), ...images } })
  const bytes = (file) => readFileSync(join(directory, MODULE, file))
  return {
    directory,
    bytes,
    read: (file = 'pages/index.adoc') => bytes(file).toString(),
    stored: () => parse(bytes('images/shot.png.regions.yml').toString()),
    ...runCommand(directory, 'rename', ...parameters),
  }
}

describe('rename', () => {
  it('changes each form of name that lights the control, and nothing else', async () => {
    const pageWith = (words, broken) => `${HEAD}Click *${words}*, **${words}…**, btn:[${words}] or menu:File[${words}].
Then *File > ${words}*, *_${words}_* and *${broken}*.
To save all of it, Save all is not bold, and [.no-hotspot]*Save all* is left.

${words}:: A term.

|===
|${words} |Save all, in a second cell.
|===

== Save all

*Save all* has no figure here.
`
    const { read, stored, status, directory } = renameIn(
      { pages: { index: pageWith('Save all', 'Save\nall') } },
      '--write',
    )
    expect(read()).toBe(pageWith('Apply', 'Apply'))
    expect(status).toBe(0)
    expect(stored().labels).toEqual({ Apply: 'a', Cancel: 'b' })
    expect(stored().renamed).toBeUndefined()
    expect(read('images/shot.png.regions.yml')).toContain('# Mine')
    expect(runCommand(directory, 'check').status).toBe(0)
    expect((await generate(directory)).all('.hotspot-trigger.is-label')).toHaveLength(9)
  })

  it('changes the name in an item, a row or a macro that is tied to the control, and in no other', () => {
    const pageWith = (words) => `${HEAD}[hotspots="a; b"]
. *${words}* stores it.
. *Cancel* drops what *Save all* would store.

[hotspots=a]
|===
|${words} |Stores it.
|===

See hotspot:a[${words}], hotspot:a[the *${words}* button] and hotspot:b[Save all].
`
    const { read, status } = renameIn({ pages: { index: pageWith('Save all') } }, '--write')
    expect(read()).toBe(pageWith('Apply'))
    expect(status).toBe(0)
  })

  it('changes a name in a conditional on one line', () => {
    const pageWith = (words) => `${HEAD}ifndef::never[Click *${words}*.]\n`
    expect(renameIn({ pages: { index: pageWith('Save all') } }, '--write').read()).toBe(pageWith('Apply'))
  })

  it('says that it has not seen other components', () => {
    expect(renameIn({ pages: { index: `${HEAD}*Save all*` } }).stderr).toContain('Other components were not seen')
  })

  it('only says what it would do without --write', () => {
    const index = `${HEAD}Click *Save all*.\n`
    const { read, stdout, status } = renameIn({ pages: { index } })
    expect(read()).toBe(index)
    expect(stdout).toContain(`${MODULE}/pages/index.adoc:6: "Save all" would become "Apply"`)
    expect(status).toBe(1)
  })

  it.each([
    ['a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('keeps every other byte of a page with %s', (_, encode) => {
    const pageWith = (words) => encode(`${HEAD}Café:  *${words}*.  \n\nNo line end`)
    expect(renameIn({ pages: { index: pageWith('Save all') } }, '--write').bytes('pages/index.adoc')).toEqual(
      pageWith('Apply'),
    )
  })

  it.each(['C++ & <more>', 'A*B', 'Set {doctitle}', 'Pick [x]', 'In | out'])(
    'writes "%s" so that the page shows those words, or else leaves the name',
    async (words) => {
      const index = `${HEAD}|===\n|Do |*Save all* or btn:[Save all]\n|===\n`
      const { directory, stdout } = renameIn(
        { pages: { index }, renamed: JSON.stringify({ 'Save all': words }) },
        '--write',
      )
      const shown = (await generate(directory)).all('.hotspot-trigger').map(({ textContent }) => textContent)
      expect(shown).toHaveLength(2)
      expect(shown.filter((text) => text !== words)).toEqual(Array.from(stdout.matchAll(/is left/g), () => 'Save all'))
    },
  )

  it('leaves words that an attribute gives, and keeps the old label for them', () => {
    const index = `= Title\n:save: Save all\n\nimage::shot.png[]\n\nClick *{save}* or *Save all*.\n`
    const { read, stored, stdout, status } = renameIn({ pages: { index } }, '--write')
    expect(read()).toBe(index.replace('*Save all*', '*Apply*'))
    expect(stdout).toContain('its words come from an attribute')
    expect(status).toBe(1)
    expect(stored().renamed).toEqual({ 'Save all': 'Apply' })
  })

  it('changes a shared partial only if it names that control on every page', () => {
    const site = (image) => ({
      images: { 'other.png': SHOT, 'other.png.regions.yml': 'version: 1\nlabels:\n  Save all: 1,1,9,9\n' },
      partials: { 'step.adoc': 'Click *Save all*.\n' },
      pages: {
        index: `${HEAD}include::partial$step.adoc[]\n`,
        other: `= Other\n\nimage::${image}[]\n\ninclude::partial$step.adoc[]\n`,
      },
    })
    expect(renameIn(site('shot.png'), '--write').read('partials/step.adoc')).toBe('Click *Apply*.\n')
    const { read, stdout } = renameIn(site('other.png'), '--write', `${MODULE}/pages/index.adoc`)
    expect(read('partials/step.adoc')).toBe('Click *Save all*.\n')
    expect(stdout).toContain('other.adoc includes it too, and there it means something else')
  })

  it('swaps the words of two controls', () => {
    const { read, stored } = renameIn(
      { pages: { index: `${HEAD}*Save all*, then *Cancel*.\n` }, renamed: '{ Save all: Cancel, Cancel: Save all }' },
      '--write',
    )
    expect(read()).toBe(`${HEAD}*Cancel*, then *Save all*.\n`)
    expect(stored().labels).toEqual({ Cancel: 'a', 'Save all': 'b' })
  })

  it('refuses words that another control has', () => {
    const index = `${HEAD}*Save all*.\n`
    const { read, stdout } = renameIn({ pages: { index }, renamed: '{ Save all: Cancel }' }, '--write')
    expect(read()).toBe(index)
    expect(stdout).toContain('another control of the image has those words')
  })

  it('takes along a mark that names the label', () => {
    const { read } = renameIn({ pages: { index: '= T\n\nimage::shot.png[Alt,arrow="Save all at left"]\n' } }, '--write')
    expect(read()).toBe('= T\n\nimage::shot.png[Alt,arrow="Apply at left"]\n')
  })

  it('writes no file if one cannot be written', () => {
    const page = `${HEAD}*Save all*.\n`
    const { directory, read, stored } = renameIn({ pages: { index: page, last: page } })
    chmodSync(join(directory, MODULE, 'pages/last.adoc'), 0o444)
    const { status, stderr } = runCommand(directory, 'rename', '--write')
    expect(stderr).toContain('last.adoc')
    expect(status).toBe(2)
    expect(read()).toBe(page)
    expect(stored().renamed).toEqual({ 'Save all': 'Apply' })
  })
})
