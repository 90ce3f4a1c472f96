import { describe, expect, it } from 'vitest'
import { block, drawingsOf, textsOf, wordsOf } from '../support/diagrams'
import { solidImage, svg } from '../support/images'
import { buildPage, generate, writeSite } from '../support/site'

const plantuml = (source) => block('plantuml', source)
const saidBy = ({ messages }) => messages.map(({ msg, file }) => `${file.path.split('/').at(-1)}:${file.line} ${msg}`)

describe('a drawing depends on its source alone', () => {
  it('whatever was drawn before', async () => {
    const sequence = plantuml('A -> B : x\n'.repeat(12).trim())
    const [after, alone] = [
      await buildPage(plantuml('class X') + sequence, { startsCold: true }),
      await buildPage(sequence, { startsCold: true }),
    ]
    expect(drawingsOf(after)[1].toString()).toBe(drawingsOf(alone)[0].toString())
    expect(drawingsOf(alone)[0].toString()).toContain('data-diagram-type="SEQUENCE"')
  })

  it('also when the same lines were refused by other kinds before', async () => {
    const shared = 'skinparam shadowing true\nA -> B : x'
    const sources = [shared, `${shared}\nclass C`, `${shared}\nusecase C`].map(plantuml)
    const together = drawingsOf(await buildPage(sources.join(''), { startsCold: true })).map(String)
    const reversed = drawingsOf(await buildPage(sources.toReversed().join(''), { startsCold: true })).map(String)
    expect(together.map((svg) => /data-diagram-type="(\w+)"/.exec(svg)[1])).toEqual([
      'SEQUENCE',
      'CLASS',
      'DESCRIPTION',
    ])
    expect(reversed.toReversed()).toEqual(together)
  })

  it('also with a long name, and one that is too long is not called a syntax error', async () => {
    const named = (length) => plantuml(`participant "${'a'.repeat(length)}" as A\nA -> B`)
    const site = await buildPage(named(10_000) + named(200_000), { startsCold: true })
    expect(textsOf(drawingsOf(site)[0])).toContain('a'.repeat(10_000))
    expect(saidBy(site)).toEqual([expect.stringContaining('a line is too long for the built-in PlantUML')])
  })

  it('and is not cached if it tells the time', async () => {
    const directory = writeSite({ pages: { index: plantuml('rectangle "%now() %random(1000000000)"') } })
    expect(wordsOf(await generate(directory))).not.toEqual(wordsOf(await generate(directory)))
  })
})

describe('a PlantUML source', () => {
  const partials = {
    'step.puml': 'A -> B : step',
    'two.puml': 'Prose\n@startuml\nactor First\n@enduml\nactor Stray\n@startuml\nactor Second\n@enduml',
    'tagged.puml': 'Prose\n@startuml\nactor Tagged\n@enduml\nMore prose',
    'light.puml': '!procedure $who()\nactor Light\n!endprocedure',
    'dark.puml': '!procedure $who()\nactor Dark\n!endprocedure',
    'looks/puml-theme-own.puml': '---\nname: own\n---\ntitle Themed',
  }
  const CASES = [
    ['has a label right after a name', 'class A\nclass B\nA -> B:uses', 'A B uses'],
    ['includes a file twice', '!include partial$step.puml\n!include partial$step.puml', 'step step'],
    ['includes a file once', '!include_once partial$step.puml\n!include_once partial$step.puml', 'step'],
    ['has prose around it', 'Some prose\n@startuml\nrectangle In\n@enduml\nrectangle Out', 'In'],
    ['goes on after a file with tags', 'include::partial$tagged.puml[]\nrectangle After', 'Tagged After'],
    ['has a header', '---\nauthor: Tea\n---\nrectangle Body', 'Body'],
    ['parts a name by two backslashes', 'set separator \\\\\nA --|> App\\\\B', 'App B A'],
    ['continues a line', 'rectangle "one \\\ntwo"', 'one two'],
    ['names a file by a variable', '!$name = "step"\n!include partial$$name.puml', 'step'],
    ['names a file by a constant', '!define FOLDER ../partials\n!include FOLDER/step.puml', 'step'],
    ['names a missing file in a false condition', '!if 0\n!include gone.puml\n!endif\nrectangle Kept', 'Kept'],
    [
      'chooses between files',
      '!if 1\n!include partial$light.puml\n!else\n!include partial$dark.puml\n!endif\n$who()\nrectangle R',
      'Light R',
    ],
    ['takes a theme from the site', '!theme own from partial$looks\nrectangle R', 'Themed R'],
    ['is for ditaa', '@startditaa\n+---+\n|Box|\n+---+\n@endditaa', 'Box'],
    ['is for ditaa by its first line', '@startuml\nditaa(--no-shadows, scale=2)\n+---+\n|Box|\n+---+\n@enduml', 'Box'],
    ['is for Graphviz', '@startdot\ndigraph { dotted }\n@enddot', 'dotted'],
  ]

  it.each(CASES.map((row, index) => [...row, index]))('%s', async (_, __, words, index) => {
    const site = await buildPage(CASES.map(([, source]) => plantuml(source)).join(''), { partials })
    const texts = textsOf(drawingsOf(site)[index]).filter(
      (text) => text !== 'C' && !(words.startsWith('step') && text.length === 1),
    )
    expect([saidBy(site), texts.join(' ')]).toEqual([[], words])
  })

  it('with a second diagram gives the first, and a message', async () => {
    const site = await buildPage('plantuml::partial$two.puml[]', { partials })
    expect([wordsOf(site), saidBy(site)]).toEqual([['First'], [expect.stringMatching(/^two.puml:6 .*only the first/)]])
  })
})

describe('what an engine leaves out gets one message, and the rest is drawn', () => {
  const CASES = [
    ['a formula', plantuml('A -> B : <math>x^2</math>'), /formulas.*plantuml_jar/],
    ['an inner diagram', plantuml('note as N\n{{\nclass X\n}}\nend note'), /inside another.*plantuml_jar/],
    ['an ArchiMate icon', plantuml('archimate #Business "Sale" <<business-process>>'), /ArchiMate.*plantuml_jar/],
    [
      'a label with no place',
      plantuml('skinparam linetype ortho\nleft to right direction\n[a] --> [a] : x\n[a] --> [b] : y'),
      /left out a line.*plantuml_jar/,
    ],
    [
      'a repeated action',
      plantuml(
        '|L|\n|R|\n:Before;\nswitch (Test)\ncase (S1!)\n:ActPre;\n|L|\n:One;\ncase (S2!)\n|R|\n:Act;\nendswitch',
      ),
      /wrong swimlane/,
    ],
    ['a path', plantuml('A -> B : %dirpath()'), /knows no path/],
    ['later pages', plantuml('A -> B\nnewpage\nB -> A'), /first page.*ignore newpage/],
    ['a missing image', plantuml('rectangle "<img:gone.png>"'), /image "gone.png" is not among/],
    [
      'an image on this machine',
      block('graphviz', `digraph { a [image="${import.meta.dirname}/../../docs/screenshots/readme.png"] }`),
      /is not among/,
    ],
    ['a second graph', block('graphviz', 'digraph { a }\ndigraph { b }'), /several graphs/],
  ]

  it.each(CASES.map((row, index) => [...row, index]))('%s', async (_, __, pattern, index) => {
    const site = await buildPage('', {
      pages: Object.fromEntries(CASES.map(([, source], page) => [`p${page}`, source])),
    })
    const own = saidBy(site).filter((message) => message.startsWith(`p${index}.`))
    expect([own, drawingsOf(site, `p${index}`).length]).toEqual([[expect.stringMatching(pattern)], 1])
  })
})

describe('the built-in PlantUML', () => {
  it('logs a notice, and keeps it out of the figure', async () => {
    const site = await buildPage(plantuml('skinparam ParticipantPadding 20\nA -> B'))
    expect([site.messages, site.notices.slice(1), wordsOf(site)]).toEqual([
      [],
      [expect.stringMatching(/ParticipantPadding/i)],
      ['A B'],
    ])
  })

  it('draws gradients and shadows', async () => {
    const site = await buildPage(plantuml('skinparam shadowing true\nrectangle R #red-blue'))
    expect(drawingsOf(site)[0].toString()).toMatch(
      /<linearGradient[^]*<rect(?=[^>]*url\(#gradient)(?=[^>]*url\(#shadow)/,
    )
  })

  it('draws C4 by any of its names', async () => {
    const address = 'https://raw.githubusercontent.com/plantuml-stdlib/C4-PlantUML/v2.5.0'
    const includes = [
      '<C4/C4_Context>',
      '<c4/C4_Container.puml>',
      'C4_Context.puml',
      `${address}/C4_Context.puml`,
      'partial$c4/C4_Context.puml',
    ]
    const copy = `!if %variable_exists("RELATIVE_INCLUDE")\n!include ./gone.puml\n!else\n!include ${address}/C4_Context.puml\n!endif`
    const source = includes.map((name) => block('c4plantuml', `!include ${name}\nPerson(user, "Buyer")`)).join('')
    const site = await buildPage(source, { partials: { 'c4/C4_Context.puml': copy } })
    expect([site.messages, wordsOf(site)]).toEqual([[], includes.map(() => expect.stringContaining('Buyer'))])
  })
})

it('a scaled image in a diagram keeps its pixels', async () => {
  const logo = await solidImage(40, 20).png().toBuffer()
  const site = await buildPage(plantuml('rectangle "<img:logo.png{scale=0.5}>"'), { images: { 'logo.png': logo } })
  const [, width, data] = /<image[^>]* width="(\d+)"[^>]*base64,([^"]*)/.exec(drawingsOf(site)[0])
  expect([site.messages, width, data]).toEqual([[], '20', logo.toString('base64')])
})

it("an image in a diagram comes from the site's content, in any format", async () => {
  const images = {
    'logo é.png': await solidImage(30, 20).png().toBuffer(),
    'logo.JPG': await solidImage(30, 20).jpeg().toBuffer(),
    'logo.svg': svg('width="30" height="20"'),
  }
  const blocks = Object.keys(images).flatMap((name) => [
    plantuml(`rectangle "<img:${name}>"`),
    block('graphviz', `digraph { a [image="${name}"] }`),
  ])
  const site = await buildPage(blocks.join(''), { images })
  const counts = drawingsOf(site).map((drawing) => drawing.toString().match(/<image[^>]*href="data:image/g)?.length)
  expect([site.messages, counts]).toEqual([[], blocks.map(() => 1)])
})
