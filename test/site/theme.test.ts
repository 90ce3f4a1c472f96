import { describe, expect, it } from 'vitest'
import { svg } from '../support/images'
import { buildPage, buildSite, OUR_UI as ui, PLAIN_UI } from '../support/site'

const attribute = (site, selector, name, page) => site.all(selector, page).map((it) => it.getAttribute(name))
const texts = (site, selector, page) => site.all(selector, page).map((it) => it.textContent.replace(/\s+/g, ' ').trim())

function version(number, pages, extra = '') {
  const sources = pages.map((page) => [`v${number}/modules/ROOT/pages/${page}.adoc`, `= ${page}`])
  return {
    [`v${number}/antora.yml`]: `name: lib\ntitle: Lib\nversion: '${number}'\n${extra}`,
    ...Object.fromEntries(sources),
  }
}

describe('the header', () => {
  it('holds only the title until the playbook adds a logo and links', async () => {
    expect(texts(await buildPage('= A', { ui }), '.header a')).toEqual(['Test'])
    const keys = {
      logo: 'guide::logo.svg',
      links: 'https://example.org/a?b&c[Source <code>] guide::index.adoc#top[Start]',
    }
    const site = await buildPage('= A', { ui, images: { 'logo.svg': svg('') }, playbook: { site: { keys } } })
    expect(attribute(site, '.navbar-logo', 'src')).toEqual(['_images/logo.svg'])
    expect(attribute(site, '.navbar-end a', 'href')).toEqual(['https://example.org/a?b&c', '#top'])
    expect(texts(site, '.navbar-end a')).toEqual(['Source <code>', 'Start'])
  })

  it.each([
    [{ links: 'https://example.org' }, 'write each link as'],
    [{ logo: 'guide::gone.svg' }, 'there is no such image'],
  ])('stops the build on %j', async (keys, message) => {
    await expect(buildPage('= A', { ui, playbook: { site: { keys } } })).rejects.toThrow(message)
  })
})

describe('a page', () => {
  it('has its description, canonical address and edit link', async () => {
    const content = { sources: [{ url: '.', start_path: 'guide', branches: 'HEAD' }] }
    const site = await buildPage('= A *b*\n:description: Say "hi" & <go>', {
      ui,
      playbook: { content, site: { url: 'https://example.org/d' } },
    })
    expect(texts(site, 'title')).toEqual(['A b | Test'])
    expect(attribute(site, 'meta[name=description]', 'content')).toEqual(['Say "hi" & <go>'])
    expect(attribute(site, 'link[rel=canonical]', 'href')).toEqual(['https://example.org/d/guide/index.html'])
    expect(attribute(site, '.edit-this-page a', 'href')).toEqual([expect.stringMatching(/^file:.*index\.adoc$/)])
    expect(attribute(site, 'link[rel=stylesheet]', 'href', '404.html')).toEqual(['/d/_/css/site.css'])
    expect(texts(site, 'h1.page', '404.html')).toEqual(['Page not found'])
  })

  it('has its place in the navigation, breadcrumbs and neighbours', async () => {
    const files = {
      'guide/antora.yml': 'name: guide\ntitle: Guide\nversion: ~\nnav: [modules/ROOT/nav.adoc]',
      'guide/modules/ROOT/nav.adoc':
        '* xref:index.adoc[]\n* xref:a.adoc[]\n** xref:deep/b.adoc[]\n* Group\n** xref:c.adoc[]',
    }
    const site = await buildSite({ ui, files, pages: { index: '= Start', a: '= A', 'deep/b': '= B', c: '= C' } })
    expect(texts(site, '.nav details[open] .is-current-page', 'deep/b')).toEqual(['B'])
    expect(site.all('.nav details:not([open])', 'deep/b')).toHaveLength(1)
    expect(texts(site, '.breadcrumbs li', 'deep/b')).toEqual(['Guide', 'A', 'B'])
    expect(attribute(site, '.pagination a', 'href', 'deep/b')).toEqual(['../a.html', '../c.html'])
  })

  it.each([
    ['', ['One x', 'Two']],
    [':page-toclevels: 1', ['One x']],
    [':page-toclevels: 3', ['One x', 'Two', 'Three']],
    [':page-toclevels: -1', []],
  ])('lists its sections with "%s"', async (header, entries) => {
    const site = await buildPage(
      `= A\n:page-toctitle: Inside\n${header}\n\n== One https://example.org[x]\n\n=== Two\n\n[discrete]\n=== Not\n\n==== Three`,
      { ui },
    )
    expect(texts(site, '.toc.sidebar a')).toEqual(entries)
    expect(texts(site, '.toc-title')).toEqual(entries.length ? ['Inside'] : [])
  })

  it('of an older or unreleased version says so, and offers the others', async () => {
    const files = {
      ...version(1, ['index', 'old']),
      ...version(2, ['index']),
      ...version(3, ['index'], 'prerelease: true'),
    }
    const site = await buildPage('= A', { ui, files })
    expect(texts(site, '.version-notice', 'lib/1/old.html')).toEqual([
      'This page is for version 1, which is not the latest. Go to version 2',
    ])
    expect(texts(site, '.version-notice', 'lib/3/index.html')[0]).toContain('not released yet')
    expect(texts(site, '.version-notice', 'lib/2/index.html')).toEqual([])
    expect(texts(site, '.page-versions a', 'lib/1/old.html')).toEqual([
      '3 not in this version',
      '2 not in this version',
      '1',
    ])
    expect(texts(site, '.nav-panel-explore a')).toEqual(['guide', 'Lib', '3', '2', '1'])
  })

  it('takes its language, direction and strings from attributes', async () => {
    const attributes = { lang: 'ar', 'page-ui-skip': 'تخطَّ <b>', 'page-ui-copy': 'نسخ "x"' }
    const site = await buildPage('= A', {
      ui,
      playbook: { site: { url: '/', start_page: 'guide::index.adoc' }, asciidoc: { attributes } },
    })
    for (const page of ['index', '404.html']) {
      expect(site.html(page)).toContain('<html lang="ar" dir="rtl">')
      expect(texts(site, '.skip-link', page)).toEqual(['تخطَّ <b>'])
    }
    expect(JSON.parse(attribute(site, 'meta[name=ui-strings]', 'content')[0]).copy).toBe('نسخ "x"')
  })
})

describe('an image', () => {
  it('has its space reserved even without the extension', async () => {
    const site = await buildSite({
      ui,
      config: false,
      pages: { 'deep/a': 'image::shot.png[] \n\nimage:shot.png[,400]' },
    })
    expect(attribute(site, 'img', 'height', 'deep/a')).toEqual(['800', '200'])
  })
})

describe('code', () => {
  // prettier-ignore
  const SAMPLES = {
    asciidoc: '== A', bash: 'echo "a"', clojure: '(def a 1)', cpp: 'int a;', cs: 'int a;', css: 'a { color: red }', diff: '+a',
    dockerfile: 'FROM a', elixir: 'def a do', go: 'func a()', groovy: 'def a', haskell: 'import A', java: 'int a;', javascript: 'let a',
    json: '{"a": 1}', julia: 'function a()', kotlin: 'fun a()', lua: 'local a', markdown: '# A', nix: 'let a = 1; in a', objectivec: 'int a;',
    perl: 'my $a', php: 'echo $a;', properties: 'a=b', puppet: 'class a {}', python: 'import a', ruby: 'def a', rust: 'fn a()', scala: 'val a',
    shell: 'echo "a"', sql: 'SELECT a', swift: 'let a', xml: '<a/>', yaml: 'a: b', typescript: 'type A = 1', powershell: 'Get-Item $a', yang: 'leaf a;',
    vue: '<template/>', hcl: 'a = 1', terraform: 'resource "a" "b" {}', 'shell-session': '$ ls',
  }

  it('is highlighted in every language of the default UI and more, with nothing for the page to load', async () => {
    const site = await buildPage(
      Object.entries(SAMPLES)
        .map(([name, code]) => `[,${name}]\n----\n${code}\n----\n\n`)
        .join(''),
      { ui },
    )
    expect(attribute(site, 'code:has([class^=hljs-])', 'data-lang')).toEqual(Object.keys(SAMPLES))
    expect(attribute(site, 'script', 'src')).toEqual(['../_/js/theme.js', '../_/js/site.js'])
  })
})

describe('the page contents', () => {
  it('are hidden by the role -toc', async () => {
    const roles = { index: 'a-toc', hidden: 'wide -toc' }
    const pages = Object.fromEntries(
      Object.entries(roles).map(([name, role]) => [name, `= A\n:page-role: ${role}\n\n== B`]),
    )
    const site = await buildSite({ ui, pages })
    expect(Object.keys(roles).map((name) => site.all('.toc, .toc-dropdown', name).length)).toEqual([2, 0])
  })
})

describe('the lines of a listing', () => {
  const listing = (attributes) => `[${attributes}]\n----\n/* a\nb */\n\nc\n----\n\n`
  const CASES = [
    [',js,linenums', '1 2 3 4'],
    ['source%linenums,nosuch,start=9,highlight=10..11', '9 10* 11* 12'],
    [',js,highlight="1;3..4;!4"', '* - * -'],
    [',js,start=5,highlight=2..', '- * * *'],
    ['%linenums,start=x,highlight=4..99999999999', '1 2 3 4*'],
    [',js,highlight=none', ''],
  ]
  const pages = {
    index: CASES.map(([attributes]) => listing(attributes)).join(''),
    all: `= A\n:source-linenums-option:\n\ninclude::partial$cell.adoc[]`,
  }
  const partials = { 'cell.adoc': `|===\na|\n${listing(',js')}|===` }
  const linesOf = (block) =>
    [...block.querySelectorAll('.code-line')]
      .map((it) => (it.getAttribute('data-line') ?? '').trim() + (it.matches('.is-highlighted') ? '*' : '') || '-')
      .join(' ')

  it('are numbered and highlighted as Asciidoctor counts them, and their text is unchanged', async () => {
    const site = await buildSite({ ui, pages, partials })
    expect([site.all('pre').map(linesOf), site.messages]).toEqual([CASES.map(([, lines]) => lines), []])
    expect(new Set(site.all('pre').map((it) => it.textContent))).toEqual(new Set(['/* a\nb */\n\nc']))
    expect(site.all('pre', 'all').map(linesOf)).toEqual(['1 2 3 4'])
  })

  it('are left alone in another UI', async () => {
    const htmlWith = async (config) => (await buildSite({ ui: PLAIN_UI, pages, partials, config })).html()
    expect(await htmlWith({})).toBe(await htmlWith(false))
  })
})
