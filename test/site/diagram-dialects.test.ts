import { describe, expect, it } from 'vitest'
import { block, drawingsOf, wordsOf } from '../support/diagrams'
import { svg } from '../support/images'
import { buildPage } from '../support/site'

const BOX = '+---+\n| x a |\n+---+'
const partials = {
  'a.puml': 'actor Filed',
  'pink.puml': 'skinparam backgroundColor #FFC0CB',
  'lib/b.puml': 'actor Found',
}

describe('an attribute of asciidoctor-kroki or asciidoctor-diagram', () => {
  const CASES = [
    ['', 'plantuml,theme=hacker', 'A -> B', /#D3F198/i],
    [':plantuml-theme: hacker', 'plantuml', 'A -> B', /#D3F198/i],
    ['', 'plantuml,config=partial$pink.puml', 'A -> B', /#FFC0CB/],
    [':plantumlconfig: partial$pink.puml', 'plantuml', 'A -> B', /#FFC0CB/],
    [':plantuml-config: partial$pink.puml', 'plantuml', 'A -> B', /#FFC0CB/],
    ['', 'plantuml,includedir=../partials/lib', '!include b.puml', /Found/],
    [':kroki-plantuml-include-paths: gone:ROOT:partial$x;partial$lib', 'plantuml', '!include b.puml', /Found/],
    ['', 'graphviz,graph-attribute-rankdir=LR', 'digraph { a -> b }', /height="59"/],
    ['', 'graphviz,node-attribute-color=teal', 'digraph { a -> b }', /<ellipse[^>]*teal/],
    ['', 'graphviz,edge-attribute-color=teal', 'digraph { a -> b }', /<path[^>]*teal/],
    ['', 'ditaa,x,svg,round-corners', '+-+\n+-+', /Q25,35/],
    [':ditaa-option-round-corners: true', 'ditaa', '+-+\n+-+', /Q25,35/],
    ['', 'ditaa,bullet-characters=x', BOX, /• a/],
  ]

  it.each(CASES.map((row, index) => [...row, index]))('%s [%s] works', async (_, __, ___, pattern, index) => {
    const pages = CASES.map(([header, attributes, source], page) => [
      `p${page}`,
      `${header}\n\n${block(attributes, source)}`,
    ])
    const site = await buildPage('', { pages: Object.fromEntries(pages), partials })
    expect([site.messages, drawingsOf(site, `p${index}`)[0].toString()]).toEqual([[], expect.stringMatching(pattern)])
  })

  it('that means nothing here gets a notice', async () => {
    const site = await buildPage(block('plantuml,opts=smetana,size-limit=9000', 'A -> B'))
    expect([site.messages, site.notices.slice(1).map((text) => /"(.*)" has no effect/.exec(text)[1])]).toEqual([
      [],
      ['size-limit', 'smetana'],
    ])
  })
})

describe('a form of asciidoctor-diagram', () => {
  it('the inline macro is an image in its sentence, unless it is escaped or names a module', async () => {
    const source =
      'See plantuml:partial$a.puml[svg,alt=An actor] here.\n\nNot \\plantuml:a.puml[] or xref:plantuml:index.adoc[this].'
    const site = await buildPage(source, { partials, files: { 'guide/modules/plantuml/pages/index.adoc': '= Other' } })
    expect([site.messages, wordsOf(site), site.all('p .image img[alt="An actor"]').length]).toEqual([[], ['Filed'], 1])
    expect(site.all('.paragraph p').at(-1).textContent).toBe('Not plantuml:a.puml[] or this.')
  })

  it('an inline macro without a file gets a message at its line', async () => {
    const site = await buildPage('Text\n\nSee plantuml:gone.puml[].')
    expect([site.messages, site.all('p code')[0].textContent]).toMatchObject([[{ file: { line: 3 } }], 'gone.puml'])
  })

  it('an image shows the diagram of its name, unless the site has such a file', async () => {
    const source = `${block('plantuml,arch,svg', 'actor A')}${block('plantuml,own,svg', 'actor B')}image::arch.svg[]\n\nSee image:arch.svg[] and image:own.svg[].`
    const site = await buildPage(source, { images: { 'own.svg': svg('width="9" height="9"') } })
    const [first, , ...others] = site.all('img[src*="_images"]').map((image) => image.getAttribute('src'))
    expect([site.messages, others]).toEqual([[], [first, first, '_images/own.svg']])
  })
})

it('a file that a later extension adds is found', async () => {
  const collector = `exports.register = function () {
    this.once('contentAggregated', ({ contentAggregate: [bucket] }) => {
      const path = 'modules/ROOT/pages/made.puml'
      bucket.files.push({ path, contents: Buffer.from('actor Made'), src: { ...bucket.files[0].src, path, extname: '.puml' } })
    })
  }`
  const site = await buildPage('plantuml::made.puml[]', {
    files: { 'collector.js': collector },
    playbook: { antora: { extensions: ['./collector.js'] } },
  })
  expect([site.messages, wordsOf(site)]).toEqual([[], ['Made']])
})
