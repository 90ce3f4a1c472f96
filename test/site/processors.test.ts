import { beforeAll, describe, expect, it } from 'vitest'
import { buildPage, buildSite, UIS } from '../support/site'

/** Each writes its own name, which no page holds. */
const KINDS = {
  preprocessor: `process((document) => void document.setAttribute('pre', 'by-preprocessor'))`,
  treeProcessor: `process((document) => void document.append(this.createBlock(document, 'paragraph', 'by-treeProcessor')))`,
  postprocessor: `process((document, html) => html + 'by-postprocessor')`,
  includeProcessor: `handles((target) => target === 'partial$a.adoc'); this.process((document, reader) => reader.pushInclude('by-includeProcessor'))`,
  docinfoProcessor: `process(() => '<meta name="by-docinfoProcessor">')`,
  block: `named('shout'); this.onContext('paragraph'); this.process((parent) => this.createBlock(parent, 'paragraph', 'by-block'))`,
  blockMacro: `named('sign'); this.process((parent) => this.createBlock(parent, 'paragraph', 'by-blockMacro'))`,
  inlineMacro: `named('word'); this.process((parent) => this.createInline(parent, 'quoted', 'by-inlineMacro'))`,
}
const PAGE =
  '= A\n:pre: none\n\n{pre}\n\ninclude::partial$a.adoc[]\n\n[shout]\nText\n\nsign::a[]\n\nword:a[]\n\n[tabs]\n====\nOne:: 1\n===='
const define = (registry, kinds = KINDS) =>
  Object.entries(kinds)
    .map(([kind, body]) => `${registry}.${kind}(function () { this.${body} })`)
    .join('\n')
const component = (
  name,
  version = '~',
  page = PAGE.replace(':pre: none', ':pre-default: none').replace('{pre}', 'ifdef::pre[{pre}]'),
) => ({
  [`${name}${version}/antora.yml`]: `name: ${name}\nversion: ${version === '~' ? version : `'${version}'`}`,
  [`${name}${version}/modules/ROOT/pages/index.adoc`]: page,
  [`${name}${version}/modules/ROOT/partials/a.adoc`]: 'From Antora',
})

describe("the site's processors", () => {
  let site, globalGroups
  const kindsOn = (path) =>
    site
      .html(`${path}/index.html`)
      .match(/(?<=by-)\w+/g)
      ?.sort() ?? []
  beforeAll(async () => {
    site = await buildSite({
      config: {
        processors: [
          { require: './lib/register.js', components: ['reg*', '!1.*@registered'], prefer: true },
          { require: './lib/group', components: 'group', prefer: true },
          { require: './lib/global.js', components: ['2.0@', 'grop'] },
          { require: '@asciidoctor/tabs', components: ['!group'] },
        ],
      },
      files: {
        'lib/register.js': `exports.register = (registry, { file }) => {\nif (!file.src.component) throw 1\n${define('registry')}\n}`,
        'lib/group.js': `module.exports = function () {\n${define('this')}\n}`,
        'lib/global.js': `Opal.Asciidoctor.Extensions.register(function () { this.postprocessor(function () { this.process((_, html) => html + ' by-global') }) })`,
        ...component('registered', '1.0'),
        ...component('registered', '2.0'),
        ...component('group'),
        ...component('other'),
      },
    })
    globalGroups = globalThis.Opal.Asciidoctor.Extensions.getGroups()
  })

  it.each(Object.keys(KINDS))('run a %s in their own components only, in either export style', (kind) => {
    const counts = ['registered/2.0', 'group', 'registered/1.0', 'other'].map(
      (path) => kindsOn(path).filter((it) => it === kind).length,
    )
    expect(counts).toEqual([1, 1, 0, 0])
  })

  it('stay out of the global registry, even one that registers itself there', () => {
    expect([globalGroups, kindsOn('registered/2.0').includes('global'), kindsOn('other')]).toEqual([{}, true, []])
  })

  it('may be a package', () => {
    expect(['other', 'group'].map((name) => site.all('.tabs .tablist', `${name}/index.html`).length)).toEqual([1, 0])
  })

  it('warn of a pattern that matches nothing', () => {
    expect(site.messages.map(({ msg }) => msg)).toEqual([
      expect.stringMatching(
        /^"grop" in the components of "processors\[2]".*global.js\) matches nothing; did you mean "group"/,
      ),
    ])
  })

  it.each([
    [true, ['by-includeProcessor', 'by-hotspot', 'by-ditaa', 'second first']],
    [false, ['From Antora', 'hotspot-trigger', 'imageblock diagram', 'first second']],
  ])('with prefer: %s come in that order with ours and with Antora', async (prefer, expected) => {
    const rivals = {
      includeProcessor: KINDS.includeProcessor,
      block: KINDS.block
        .replace('shout', 'ditaa')
        .replace('by-block', 'by-ditaa')
        .replace("Context('paragraph')", "Context('literal')"),
      inlineMacro: KINDS.inlineMacro.replace('word', 'hotspot').replace('by-inlineMacro', 'by-hotspot'),
    }
    const appending = (word) => ({ postprocessor: `process((_, html) => html + ' ${word}')` })
    const built = await buildPage('include::partial$a.adoc[]\n\n[ditaa]\n....\n-->\n....\n\nhotspot:1,1[A]', {
      partials: { 'a.adoc': 'From Antora' },
      config: { processors: ['./first.js', { require: './second.js', prefer }] },
      files: {
        'first.js': `module.exports = function () { ${define('this', appending('first'))} }`,
        'second.js': `module.exports = function () { ${define('this', { ...rivals, ...appending('second') })} }`,
      },
    })
    expect(expected.filter((part) => !built.html().includes(part))).toEqual([])
  })

  it.each([
    [undefined, /cannot load "processors\[0]" in the playbook \(.\/a.js\): Cannot find module/],
    ['throw new Error("early")', /cannot load "processors\[0]".*: early/],
    ['exports.other = 1', /cannot load .*: it is no Asciidoctor extension/],
    [
      'exports.register = () => { throw new Error("on register") }',
      /a.js\) failed on modules.ROOT.pages.index.adoc of guide: on register/,
    ],
    ...['treeProcessor', 'postprocessor'].map((kind) => [
      `module.exports = function () { ${define('this', { [kind]: 'process(() => { throw new Error("late") })' })} }`,
      /"processors\[0]" in the playbook \(.\/a.js\) failed on modules.ROOT.pages.index.adoc of guide: late/,
    ]),
  ])('stop the build with their entry when they fail (%#)', async (source, message) => {
    await expect(
      buildPage('Text', { config: { processors: [{ require: './a.js' }] }, files: source && { 'a.js': source } }),
    ).rejects.toThrow(message)
  })

  it('cannot be named by an antora.yml', async () => {
    const files = { 'guide/antora.yml': 'name: guide\nversion: ~\next: { figures: { processors: [./a.js] } }' }
    await expect(buildPage('Text', { files })).rejects.toThrow('unknown key "ext.figures.processors"')
  })
})

it.each(UIS)('puts docinfo into the head and at the end of the body, once, in %s', async (_, ui) => {
  const page = (attribute) => `= A\n:who: $& me\n${attribute}\n\nText`
  const site = await buildSite({
    ui,
    pages: {
      index: page(':docinfo: shared'),
      old: page(':docinfo1:'),
      head: page(':docinfo: shared-head'),
      none: page(''),
    },
    partials: {
      'docinfo.html': '\uFEFF<meta class="info" content="{who}">\r\n',
      'docinfo-footer.html': '<hr class="info" title="file">',
    },
    config: { processors: ['./a.js'] },
    files: {
      'a.js': `module.exports = function () { ${define('this', { docinfoProcessor: `atLocation('footer'); this.process(() => '<hr class="info" title="own">')` })} }`,
    },
  })
  const infoOn = (name) =>
    site.all('.info', name).map((it) => `${it.parentNode.localName} ${it.getAttribute('content') ?? it.title}`)
  const all = ['head $& me', 'body file', 'body own']
  expect(['index', 'old', 'head', 'none'].map(infoOn)).toEqual([all, all, [all[0], all[2]], [all[2]]])
  expect([site.all('body > :last-child')[0].title, site.messages]).toEqual(['own', []])
})
