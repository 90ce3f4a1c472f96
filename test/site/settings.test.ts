import { describe, expect, it } from 'vitest'
import { SHOT } from '../support/images'
import { buildPage, buildSite } from '../support/site'

const PAGE =
  '[hover-a]\nimage::shot.png[]\n\n[hotspots="1,1"]\n. One hotspot:2,2[phrase]\n\n//\n\n[hover-a;5,5,20,20]\n* Two'

function component(folder, descriptor, page = PAGE) {
  return {
    [`${folder}/antora.yml`]: descriptor,
    [`${folder}/modules/ROOT/pages/index.adoc`]: page,
    [`${folder}/modules/ROOT/images/shot.png`]: SHOT,
  }
}

describe('settings', () => {
  it('apply in order: playbook, antora.yml, components entry, page, block', async () => {
    const own = '\next:\n  figures:\n    hotspots:\n      markers: always'
    const site = await buildSite({
      config: {
        hotspots: { markers: 'never' },
        components: [{ name: 'l*', version: '1.*', hotspots: { markers: 'auto' } }],
      },
      pages: {
        index: PAGE,
        page: `:figures-hotspots-markers: always\n\n${PAGE}`,
        block: `:figures-hotspots-markers: always\n\n${PAGE.replace('[]', '[markers=auto]')}`,
      },
      files: {
        ...component('two', `name: lib\nversion: '2.0'${own}`),
        ...component('one', `name: lib\nversion: '1.5'${own}`),
      },
    })
    expect(site.messages).toEqual([])
    const pages = ['index', 'lib/2.0/index.html', 'lib/1.5/index.html', 'page', 'block']
    const atRest = pages.map((page) => site.all('.hotspot-marker[data-shows=always]', page).length)
    expect(atRest).toEqual([0, 3, 1, 3, 1])
  })

  it('switch the spotlight on for a site, a page or an image, and off again', async () => {
    const image = (attributes) => PAGE.replace('[]', `[${attributes}]`)
    const site = await buildSite({
      pages: {
        index: PAGE,
        block: image('opts=spotlight'),
        page: `:figures-hotspots-spotlight:\n\n${PAGE}`,
        off: `:figures-hotspots-spotlight:\n\n${image('spotlight=false')}`,
      },
    })
    expect(['index', 'block', 'page', 'off'].map((page) => site.all('.hotspot-veil', page).length)).toEqual([
      0, 3, 3, 0,
    ])
  })

  it('convert a component that is switched off exactly as without the extension', async () => {
    const page = `:figures-hotspots: true\n\n${PAGE}\n\nimage::gone.png[]\n\n<1> Lost`
    const description = { pages: { index: PAGE }, files: component('old', 'name: old\nversion: ~', page) }
    const off = { name: 'old', hotspots: false, pictures: false, diagrams: false }
    const [site, plain] = [
      await buildSite({ ...description, config: { components: [off] } }),
      await buildSite({ ...description, config: false }),
    ]
    expect(site.html('old/index.html')).toBe(plain.html('old/index.html'))
    const messagesOf = ({ messages }) => messages.map(({ msg, file }) => [msg, file.line])
    expect(messagesOf(site)).toEqual(messagesOf(plain))
    expect(site.all('.hotspot-trigger')).toHaveLength(3)
  })

  it('let a page switch a feature off, but not on', async () => {
    const off = await buildPage(`:figures-hotspots: false\n\n${PAGE}`)
    const on = await buildPage(`:figures-hotspots: true\n\n${PAGE}`, { config: { hotspots: false } })
    for (const site of [off, on]) {
      expect(site.html()).toContain('hotspot:2,2[phrase]')
      expect(site.html()).not.toMatch(/has-hotspots|hotspots\.js/)
    }
  })

  it.each([
    [{ hotspot: false }, 'unknown key "hotspot" in the playbook; did you mean "hotspots"?'],
    [{ hotspots: { marker: 'never' } }, 'unknown key "hotspots.marker" in the playbook; did you mean "markers"?'],
    [{ hotspots: { markers: true } }, '"hotspots.markers" in the playbook cannot be true; use auto, always or never'],
    [{ hotspots: 'off' }, 'use true, false or a map of settings'],
    [{ components: { guide: {} } }, 'use a list'],
    [{ components: [{ version: '1' }] }, '"components[0].name" in the playbook is missing'],
    [{ components: [{ name: 'a', version: 1.1 }] }, 'use a version in quotes'],
  ])('stop the build when the playbook has %j', async (config, message) => {
    await expect(buildPage(PAGE, { config })).rejects.toThrow(message)
  })

  it('stop the build when an antora.yml has a key that is not its to set', async () => {
    const files = { 'guide/antora.yml': "name: guide\nversion: '1.0'\next:\n  figures:\n    processors: [./code.js]" }
    await expect(buildPage(PAGE, { files })).rejects.toThrow(
      'unknown key "ext.figures.processors" in the antora.yml of 1.0@guide',
    )
  })

  it('warn of a components entry that matches nothing', async () => {
    const site = await buildPage(PAGE, { config: { components: [{ name: 'giude' }, { name: 'guide', version: '*' }] } })
    expect(site.messages).toMatchObject([
      {
        msg: expect.stringContaining(
          '"giude" in the "components" of the playbook matches nothing; did you mean "guide"?',
        ),
      },
    ])
  })
})
