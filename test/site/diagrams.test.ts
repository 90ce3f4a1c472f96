import { execFileSync } from 'node:child_process'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { block, drawingsOf, wordsOf } from '../support/diagrams'
import { ANTORA, buildPage, generate, writeFiles, writeSite } from '../support/site'

const sources = (site) =>
  site.all('.diagram img').map((image) => image.getAttribute('src').replace(/-[0-9a-f]{12}/, ''))

describe('a diagram', () => {
  it('is drawn from every kind of block, in each language', async () => {
    const kinds = [
      'A -> B : sequence',
      'class Klass',
      '[Component]',
      'start\n:activity;',
      '[*] --> State',
      '@startmindmap\n* mind\n@endmindmap',
      '!theme cerulean\nactor Themed',
    ]
    const site = await buildPage(
      `${kinds.map((source) => block('plantuml', source)).join('')}[graphviz,layout=circo]\n----\ndigraph { dot }\n----\n\n[ditaa]\n--\n+---+\n|art|\n+---+\n--`,
    )
    expect(site.messages).toEqual([])
    expect(wordsOf(site)).toEqual(
      ['sequence', 'Klass', 'Component', 'activity', 'State', 'mind', 'Themed', 'dot', 'art'].map((word) =>
        expect.stringContaining(word),
      ),
    )
  })

  it('is drawn from a macro in both dialects, whatever the encoding of its file', async () => {
    const files = {
      'guide/modules/ROOT/partials/a.puml': Buffer.from('\uFEFF@startuml\r\nactor Émile\r\n@enduml\r\n', 'utf16le'),
      'guide/modules/ROOT/pages/sample.ditaa': '\uFEFF+--+\r\n|hi|\r\n+--+\r\n',
      'guide/modules/ROOT/examples/g.dot': 'graph { g }',
    }
    const site = await buildPage(
      ':name: a\n\nplantuml::partial${name}.puml[]\n\nditaa::sample.ditaa[name, png, round-corners="true"]\n\ngraphviz::example$g.dot[png]',
      { files },
    )
    expect([site.messages, sources(site)]).toEqual([
      [],
      ['_images/diagram.svg', '_images/name.png', '_images/diagram.png'],
    ])
    expect(wordsOf(site)[0]).toBe('Émile')
  })

  it('keeps its title, number, ID, roles, alt, size and link, and takes subs and includes', async () => {
    const attributes =
      'plantuml#id.wide,alt="Say \\"hi\\"",width=50%,link=self,float=right,align=center,subs=attributes+'
    const site = await buildPage(
      `:who: Bob\n\n.First\nimage::shot.png[]\n\n.Second\n${block(attributes, 'include::partial$a.puml[]\nA -> {who}')}<<id>>`,
      { partials: { 'a.puml': 'actor Ann' } },
    )
    const [figure] = site.all('#id')
    expect([site.messages, figure.className, figure.querySelector('.title').textContent]).toEqual([
      [],
      'imageblock right text-center diagram wide',
      'Figure 2. Second',
    ])
    const image = figure.querySelector('a > img[width="50%"]')
    expect([image.getAttribute('alt'), image.parentElement.getAttribute('href')]).toEqual([
      'Say "hi"',
      image.getAttribute('src'),
    ])
    expect([wordsOf(site), site.all('p a')[0].textContent]).toEqual([['Ann A Bob'], 'Second'])
  })

  it('may have any name, and stays in the images folder', async () => {
    const site = await buildPage(
      ['../../a b/é', 'same', 'same'].map((name, index) => block(`graphviz,${name}`, `graph { n${index} }`)).join(''),
    )
    expect([sources(site), wordsOf(site)]).toEqual([
      ['_images/a-b-e.svg', '_images/same.svg', '_images/same.svg'],
      ['n0', 'n1', 'n2'],
    ])
  })

  it('follows the setting and the attributes of both tools', async () => {
    const graph = block('graphviz', 'graph { a }')
    const source = `${graph}:diagram-format: svg\n\n${graph}:kroki-default-format: png\n\n${graph}:kroki-plantuml-include: partial$s.puml\n\n${block('plantuml,format=svg', 'actor Own')}:kroki-default-options: inline\n\n${block('graphviz,format=svg', 'graph { a }')}`
    const site = await buildPage(source, {
      config: { diagrams: { format: 'png' } },
      partials: { 's.puml': 'actor Shared' },
    })
    expect([sources(site).map((path) => path.slice(-3)), wordsOf(site)[3]]).toEqual([
      ['png', 'svg', 'png', 'svg'],
      'Shared Own',
    ])
    expect(site.all('.diagram svg[role=img]')).toHaveLength(1)
  })

  it('shares no ID with its copy when both are inline, and can be interactive', async () => {
    const source = 'graph { a [style=filled, fillcolor="red:blue"] }'
    const site = await buildPage(
      block('graphviz%inline', source) +
        block('graphviz,opts=inline', source) +
        block('graphviz,opts=interactive', source),
    )
    const ids = site.all('svg [id]').map(({ id }) => id)
    const references = site.html().match(/(?<=url\(#)[^)]+/g)
    expect([new Set(ids).size, references.every((id) => ids.includes(id))]).toEqual([ids.length, true])
    expect(site.has(`guide/${site.all('.diagram object')[0].getAttribute('data')}`)).toBe(true)
  })

  it('as a PNG has twice its pixels, its sprites and its text, on a machine with no fonts', async () => {
    const source = 'sprite $dot [2x2/16] {\nFF\nFF\n}\nrectangle "<$dot> Some text"'
    const directory = writeSite({
      pages: { index: block('plantuml,a,png', source) + block('ditaa,b,png', 'Some text') },
      startsCold: true,
      files: { 'fonts.conf': '<fontconfig/>' },
    })
    execFileSync(process.execPath, [ANTORA, '--log-failure-level=warn', 'playbook.json'], {
      cwd: directory,
      env: { ...process.env, FONTCONFIG_FILE: `${directory}/fonts.conf` },
    })
    const site = await generate(directory)
    const text = sharp(drawingsOf(site)[1])
    expect([site.notices, (await text.metadata()).width, site.all('img')[1].getAttribute('width')]).toEqual([
      ['2 diagrams, 2 cached'],
      260,
      '130',
    ])
    expect((await text.stats()).channels[0].min).toBeLessThan(60)
  })

  it('is an ordinary block where diagrams are off', async () => {
    for (const site of [
      await buildPage(block('plantuml', 'A -> B'), { config: { diagrams: false } }),
      await buildPage(`:figures-diagrams: false\n\n${block('plantuml', 'A -> B')}`),
    ]) {
      expect(site.all('.literalblock pre').map(({ textContent }) => textContent)).toEqual(['A -> B'])
    }
  })
})

describe("PlantUML's includes", () => {
  const partials = {
    'a.puml': "@startuml\nactor A\n!include sub/b.puml ' a comment\n@enduml\n@startuml(id=two)\nactor Two\n@enduml",
    'sub/b.puml': 'actor B\n!include ../c.puml',
    'c.puml': 'A -> B : %chr(67)',
    'subs.puml': 'actor Not\n!startsub ONE\nactor Sub\n!endsub',
  }

  it('come from the content, by path or resource ID, whole or in part', async () => {
    const all = [
      '!include partial$a.puml\n!include_once partial$c.puml',
      '!include partial$a.puml!two',
      '!includesub ../partials/subs.puml!ONE',
      "/'\n!include gone.puml\n'/\n!include_many partial$c.puml\n!include_many partial$c.puml",
    ]
    const site = await buildPage(all.map((source) => block('plantuml', source)).join(''), { partials })
    expect([site.messages, wordsOf(site)]).toEqual([[], ['A B C', 'Two', 'Sub', 'A B C']])
    expect(drawingsOf(site).map((svg) => svg.toString().split('>C<').length - 1)).toEqual([1, 0, 0, 2])
  })

  it('start from the file that an include:: brought into the block, and a later error keeps its line', async () => {
    const files = {
      'guide/modules/m/partials/main.puml': 'actor M\n!include side.puml\n',
      'guide/modules/m/partials/side.puml': 'actor Side',
    }
    const site = await buildPage(
      block('plantuml', 'include::m:partial$main.puml[]') +
        block('plantuml', 'include::m:partial$main.puml[]\nnot valid at all'),
      { files },
    )
    expect([wordsOf(site), site.messages.map(({ file }) => file.line)]).toEqual([['M Side'], [9]])
  })

  it('are part of the cache key', async () => {
    const directory = writeSite({
      pages: { index: block('plantuml', '!include partial$c.puml') + block('ditaa', 'other') },
      startsCold: true,
      partials,
    })
    await generate(directory)
    writeFiles(directory, { 'guide/modules/ROOT/partials/c.puml': 'actor Changed' })
    const site = await generate(directory)
    expect([site.notices, wordsOf(site)[0]]).toEqual([['2 diagrams, 1 cached'], 'Changed'])
  })
})

describe('a diagram that cannot be drawn gets one message and shows its source', () => {
  const partials = {
    'latin.puml': Buffer.from('actor Émile', 'latin1'),
    'x.puml': '!include y.puml',
    'y.puml': '\n!include x.puml',
    'bad.puml': 'A -> B\nnot <valid> at all',
  }

  it.each([
    [
      'a PlantUML error',
      'plantuml',
      'A -> B\nnot <valid> at all <1>',
      /at "not <valid> at all", PlantUML says: Syntax Error/,
      'index.adoc:4',
    ],
    ['an error in an include', 'plantuml', '!include partial$bad.puml', /Syntax Error/, 'bad.puml:2'],
    ['an unknown theme', 'plantuml', '!theme nope\nA -> B', /Cannot load theme/, 'index.adoc:3'],
    [
      'a Graphviz error',
      'graphviz',
      'digraph {\na -> -> b\n}',
      /Graphviz says: syntax error near '->'/,
      'index.adoc:4',
    ],
    ['an unknown layout', 'graphviz,layout=cirko', 'graph { a }', /did you mean "circo"/, 'index.adoc:2'],
    ['a bad ditaa option', 'ditaa,background=<x>', '+--+', /background cannot be/, 'index.adoc:2'],
    [
      'a missing include',
      'plantuml',
      'A -> B\n!include gone.puml',
      /"gone.puml", which is not among the site's files/,
      'index.adoc:4',
    ],
    [
      'a file of the machine',
      'plantuml',
      `!include ${import.meta.filename}`,
      /not among the site's files/,
      'index.adoc:3',
    ],
    ['an old code page', 'plantuml', '!include partial$latin.puml', /save it as UTF-8/, 'latin.puml:1'],
    ['a cycle', 'plantuml', '!include partial$x.puml', /go round in a circle/, 'y.puml:2'],
    ['a URL', 'plantuml', '!include http://127.0.0.1:9/a.puml', /allow-uri-read in the playbook/, 'index.adoc:3'],
    ['the standard library', 'plantuml', '!include <awslib/AWSCommon>', /set diagrams.plantuml_jar/, 'index.adoc:3'],
    ['text output', 'plantuml,format=txt', 'A -> B', /no txt output; install Java/, 'index.adoc:2'],
    ['a source over 1 MB', 'plantuml', `' ${'x'.repeat(1024 * 1024)}`, /over 1 MB/, 'index.adoc:2'],
  ])('%s', async (_, attributes, source, message, place) => {
    const list = source.includes('<1>') ? '<1> Explained\n\n' : ''
    const site = await buildPage(block(attributes, source) + list + block('ditaa', 'fine'), { partials })
    expect(site.messages.map(({ msg, file }) => [msg, `${file.path.split(/[\\/]/).pop()}:${file.line}`])).toEqual([
      [expect.stringMatching(message), place],
    ])
    expect([site.all('.diagram-error pre')[0].textContent === source, wordsOf(site)]).toEqual([true, ['fine']])
  })

  it('a macro whose file is missing', async () => {
    const site = await buildPage('Text\n\nplantuml::partial$gone.puml[]')
    expect(site.messages).toMatchObject([
      { msg: expect.stringContaining('"partial$gone.puml" is not among'), file: { line: 3 } },
    ])
  })
})

it('draws a sequence diagram that is longer than PlantUML allows a browser', async () => {
  const site = await buildPage(block('plantuml', 'a -> b : x\n'.repeat(300)))
  expect([site.messages, Number(site.all('img')[0].getAttribute('height')) > 8192]).toEqual([[], true])
})
