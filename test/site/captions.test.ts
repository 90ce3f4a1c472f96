import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'
import { block } from '../support/diagrams'
import { SHOT } from '../support/images'
import { buildSite, generate, OUR_UI, ROOT, runAntora31, writeSite } from '../support/site'

const require = createRequire(import.meta.url)

const THROUGH = { captions: { numbers: 'component' } }
const figure = (title, line = '') => `${line && `[${line}]\n`}.${title}\nimage::shot.png[]\n\n`
const withNav = (nav, more = '') => ({
  'guide/antora.yml': `name: guide\nversion: ~\nnav: [modules/ROOT/nav.adoc]\n${more}`,
  'guide/modules/ROOT/nav.adoc': nav,
})
const textsOf = (site, selector, page) => site.all(selector, page).map(({ textContent }) => textContent)
const titlesOf = (site, page) => textsOf(site, '.imageblock > .title', page)

const BOOK = {
  pages: {
    index: `= Start\n\n.Figures\n[#all.wide]\nfigures::[]\n\n${figure('Cover')}`,
    b: `= B\n:xrefstyle: short\n\n${figure('Own', '#own')}image::shot.png[]\n\ninclude::partial$shared.adoc[]\n\n== About <<own>>\n\nSee <<own>> and xref:a.adoc#last[].`,
    a: `= A\n\ninclude::partial$shared.adoc[]\n\n${figure('Plate', 'caption="Plate A: "')}.Flow\n${block('graphviz', 'digraph { a }')}|===\na|\n${figure('In a cell', '#last')}|===\n\n[#figure-1]\nText`,
    z: `= Z\n:figure-caption: Abbildung\n\n${figure('Ende')}:figure-caption!:\n\n${figure('Bare')}`,
  },
  partials: { 'shared.adoc': figure('Shared') },
  files: withNav('* xref:a.adoc#last[]\n* xref:b.adoc[]\n** xref:a.adoc[]\n* xref:b.adoc[Again]\n* xref:index.adoc[]'),
}

describe('with numbers through the component', () => {
  const description = { ...BOOK, config: THROUGH }

  it.each([
    ['b', ['Figure 1. Own', 'Figure 2. Shared']],
    ['a', ['Figure 3. Shared', 'Plate A: Plate', 'Figure 4. Flow', 'Figure 5. In a cell']],
    ['index', ['Figure 6. Cover']],
    ['z', ['Abbildung 7. Ende', 'Bare']],
  ])('the figures of %s follow the navigation, and pages outside it come last', async (page, titles) => {
    expect(titlesOf(await buildSite(description), page)).toEqual(titles)
  })

  it('references have those numbers, also forwards and in a title, whose ID stays', async () => {
    const site = await buildSite(description)
    expect(textsOf(site, '#_about_figure_1, .paragraph', 'b')).toEqual([
      'About Figure 1',
      '\nSee Figure 1 and Figure 5.\n',
    ])
    expect(site.messages).toEqual([])
  })

  it('the list links to each titled figure, and keeps its own title, ID and role', async () => {
    const site = await buildSite(description)
    const links = site.all('#all.figure-list.wide a')
    expect(textsOf(site, '.figure-list > .title')).toEqual(['Figures'])
    expect(links.map(({ textContent }) => textContent)).toEqual(
      ['b', 'a', 'index', 'z'].flatMap((it) => titlesOf(site, it)),
    )
    for (const link of links) {
      const { pathname, hash } = new URL(link.getAttribute('href'), site.url())
      const page = /(\w+)\.html$/.exec(pathname)[1]
      expect(textsOf(site, `${hash} > .title`, page)).toEqual([link.textContent])
    }
  })

  it('Antora 3.1 gives the same', async () => {
    const old = await generate(writeSite(description), undefined, runAntora31)
    expect(textsOf(old, '.figure-list a')).toEqual(textsOf(await buildSite(description), '.figure-list a'))
  })

  it('an entry of the navigation that leads to a figure has its title', async () => {
    const site = await buildSite({ ...description, ui: OUR_UI })
    expect(textsOf(site, '.nav-menu a[href$="#last"]')).toEqual(['In a cell'])
  })

  it('a page may use the counter, or set it, and each version counts by itself', async () => {
    const counted = '[caption="Figure {counter:figure-number}. "]\n.Listed\n====\nText\n====\n\n'
    const site = await buildSite({
      pages: { a: figure('One') + counted, b: `:figure-number: 40\n\n${figure('Own')}`, c: figure('Next') },
      files: {
        'guide/antora.yml': 'name: guide\nversion: ~\next: { figures: { captions: { numbers: component } } }',
        'old/antora.yml': "name: guide\nversion: '1'",
        'old/modules/ROOT/pages/a.adoc': figure('Old'),
        'old/modules/ROOT/pages/b.adoc': figure('Older'),
        'old/modules/ROOT/images/shot.png': SHOT,
      },
    })
    expect(['a', 'b', 'c', 'guide/1/b.html'].flatMap((page) => textsOf(site, '.title', page))).toEqual([
      'Figure 1. One',
      'Figure 2. Listed',
      'Figure 41. Own',
      'Figure 3. Next',
      'Figure 1. Older',
    ])
  })

  it('it works with every feature off, and each page is converted once', async () => {
    const counter = `module.exports.register = (registry, { file }) => registry.postprocessor(function () {
      this.process((_, html) => html + '<p class="runs">' + (file.runs = (file.runs ?? 0) + 1) + '</p>')
    })`
    const site = await buildSite({
      pages: { a: figure('One'), b: figure('Two') },
      files: { 'count.js': counter },
      config: { ...THROUGH, hotspots: false, pictures: false, diagrams: false },
      playbook: { asciidoc: { extensions: ['./count.js'] } },
    })
    expect(textsOf(site, '.title, .runs', 'b')).toEqual(['Figure 2. Two', '1'])
  })
})

describe('with the default setting', () => {
  it('no number changes, and the list has the numbers of each page', async () => {
    const site = await buildSite(BOOK)
    const without = await buildSite({ ...BOOK, config: false })
    for (const page of ['b', 'index', 'z']) expect(titlesOf(site, page)).toEqual(titlesOf(without, page))
    expect(textsOf(site, '.figure-list a').slice(0, 3)).toEqual([
      'Figure 1. Own',
      'Figure 2. Shared',
      'Figure 1. Shared',
    ])
  })

  it('a figure gets an ID only where a list links to it', async () => {
    const site = await buildSite({ pages: { index: figure('One') } })
    expect(site.all('.imageblock').map(({ id }) => id)).toEqual([''])
  })

  it("a site's own figures macro stays its own", async () => {
    const own = `module.exports.register = (registry) => registry.blockMacro('figures', function () {
      this.process((parent) => this.createBlock(parent, 'paragraph', 'Ours'))
    })`
    const playbook = { asciidoc: { extensions: ['./own.js'] } }
    const site = await buildSite({ pages: { index: 'figures::[]' }, files: { 'own.js': own }, playbook })
    expect(textsOf(site, '.paragraph p')).toEqual(['Ours'])
  })

  it('a list with a target gets a message', async () => {
    const site = await buildSite({ pages: { index: 'Text\n\nfigures::a.adoc[]' } })
    expect(site.messages).toMatchObject([{ msg: expect.stringContaining('write figures::[]'), file: { line: 3 } }])
  })
})

describe('a reference to a figure on another page', () => {
  const KINDS = {
    plain: figure('A *bold* <title> & more', '#plain'),
    named: figure('Titled', '#named,reftext="The _short_ name"'),
    captioned: figure('Plate', '#captioned,caption="Plate A. "'),
    untitled: '[[untitled,Only a name]]\nimage::shot.png[]\n\n',
    bare: `:figure-caption!:\n\n${figure('Bare', '#bare')}:figure-caption: Figure\n\n`,
  }
  const referencesTo = (page) =>
    ['', ':xrefstyle: basic', ':xrefstyle: short', ':xrefstyle: full']
      .map((entry) => {
        const forms = (id) => `xref:${page}#${id}[] <<${page}#${id}>> xref:${page}#${id}[xrefstyle=short]`
        return `${entry}\n\n${Object.keys(KINDS).map(forms).join('\n')}\n\n`
      })
      .join('')
  const description = {
    pages: {
      index: `= Index\n\n${referencesTo('')}${Object.values(KINDS).join('')}`,
      near: `= Near\n\n${referencesTo('index.adoc')}`,
      rich: `= Rich\n:page-aliases: old.adoc\n\n${figure('See hotspot:1,1[it,figure=f], https://example.org[this] and xref:index.adoc#plain[]footnote:[Note]', '#f')}== Section`,
      kept: 'xref:index.adoc#plain[index.adoc#plain] xref:rich.adoc#_section[] xref:old.adoc#f[] xref:rich.adoc#f[role=x]',
    },
    files: {
      'other/antora.yml': "name: other\nversion: '2'",
      'other/modules/far/pages/far.adoc': `= Far\n\n${referencesTo('guide::index.adoc')}`,
    },
  }
  const linksOf = (site, page) => site.all('.paragraph a', page).map(({ innerHTML }) => innerHTML)

  it.each(['near', 'other/2/far/far.html'])('reads in %s as it does within one page, in each style', async (page) => {
    const site = await buildSite(description)
    expect(linksOf(site, page)).toEqual(linksOf(site, 'index'))
    expect(linksOf(site, page)).toEqual(expect.arrayContaining(['Figure 1', 'Plate A', 'Bare', 'Only a name']))
  })

  it("keeps the author's text, leaves a section alone, and takes no link, footnote or hotspot from the title", async () => {
    const title = 'See it, this and A <strong>bold</strong> &lt;title&gt; &amp; more'
    const site = await buildSite(description)
    expect(linksOf(site, 'kept')).toEqual(['index.adoc#plain', 'rich.adoc#_section', title, title])
    expect(site.html('kept')).not.toContain('figures:')
  })
})

it('in plain Asciidoctor, the list has the figures of the document', () => {
  const asciidoctor = require('@asciidoctor/core')()
  const registry = require(`${ROOT}/build/extension/hosts/plain`).register(asciidoctor.Extensions.create())
  const html = asciidoctor.convert(`figures::[]\n\n${figure('One')}`, { extension_registry: registry })
  expect(html).toContain('<a href="#figure-1" class="xref page">Figure 1. One</a>')
  expect(html).toContain('id="figure-1"')
})
