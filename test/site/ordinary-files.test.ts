import { beforeAll, describe, expect, it } from 'vitest'
import { wordsOf } from '../support/diagrams'
import { hotspotsOf } from '../support/hotspots'
import { SHOT, svg } from '../support/images'
import { buildPage, buildSite } from '../support/site'

const PAGE = `= Größe

[hover-größe]
image::NAME.png[]

[hover-größe;5,5,20,20;größe]
* 左上
* Кнопка

[hotspots="circle(50,50,10)",figure=hover-größe]
. Круг

[plantuml]
....
!include partial$NAME-é.puml
component "Café" as café <1>
café --> 倉庫 <2>
....
<1> Un
<2> 二

hotspot:倉庫[名前], hotspot:text(Café)[texte] et hotspot:café[nom]

graphviz::partial$NAME.dot[]

hotspot:é[nœud]

include::partial$NAME.adoc[]
`
const PARTIALS = {
  'NAME-é.puml': '@startuml\n  database 倉庫\n@enduml\n',
  'NAME.dot': 'digraph {\n  é -> b\n}\n',
  'NAME.adoc': 'image::NAME.svg[]\n\n[hotspots="été"]\nÉté:: Chaud\n',
}
const IMAGES = {
  'NAME.png.regions.yml': 'version: 1\nregions:\n  größe: 160px,80px\n',
  'NAME.svg': svg('viewBox="0 0 200 100"').replace(
    '</svg>',
    '\n  <rect id="été" x="23" y="13" width="34" height="14"/></svg>',
  ),
}

const same = (text) => text
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const decomposed = (text) => text.normalize('NFD')

/** How the AsciiDoc is saved, how the other files are, and how those are named. Antora reads no AsciiDoc in UTF-16. */
const FORMS = {
  plain: [same, same],
  bom: [(text) => `\uFEFF${text}`],
  crlf: [(text) => text.replaceAll('\n', '\r\n')],
  utf16: [same, utf16],
  tabs: [(text) => text.replace(/^ {2}/gm, '\t').replace(/^([*.]|<\d>) /gm, '$1\t')],
  trailing: [(text) => text.replaceAll('\n', ' \t\n')],
  'decomposed-files': [same, decomposed, decomposed],
  'decomposed-page': [decomposed, same],
}

describe('a page with its diagrams, includes and regions file', () => {
  let site
  beforeAll(async () => {
    const [pages, partials, images] = [{}, {}, {}]
    for (const [form, [asciidoc, other = asciidoc, name = same]] of Object.entries(FORMS)) {
      const named = (text) => text.replaceAll('NAME', form)
      const save = (path, text) => [name(named(path)), (path.endsWith('.adoc') ? asciidoc : other)(named(text))]
      pages[form] = asciidoc(named(PAGE))
      Object.assign(partials, Object.fromEntries(Object.entries(PARTIALS).map((entry) => save(...entry))))
      Object.assign(
        images,
        { [`${form}.png`]: SHOT },
        Object.fromEntries(Object.entries(IMAGES).map((entry) => save(...entry))),
      )
    }
    site = await buildSite({ pages, partials, images })
  })
  const resultOf = (page) =>
    hotspotsOf(site, page).map(({ text, figure, region }) => `${text} ${figure} ${region}`.normalize())

  it('builds with no message', () => {
    expect(site.messages.map(({ file, msg }) => `${file.path}: ${msg}`)).toEqual([])
    expect(resultOf('plain')).toHaveLength(10)
  })

  it.each(Object.keys(FORMS).slice(1))('gives the same hotspots in the form %s', (form) => {
    expect(resultOf(form)).toEqual(resultOf('plain'))
  })
})

it('reads regions as they were meant, and names decimal commas as a cause', async () => {
  const list = (regions) => `[hotspots="${regions}"]\n. A\n\n//\n\n`
  const meant = [
    ' 10 , 10,20 ,5 ',
    '10,\u00a010,20,5\u00a0',
    '10,10,20,5;',
    '160PX,80Px,320 px,40px',
    '10\u202f%,10%,20%,5%',
  ]
  const site = await buildPage(
    `image::shot.png[]\n\n${[...meant, '10,5,10,5,20,5'].map(list).join('')}hotspot:10,\u00a010,20,5[B]`,
  )
  expect(hotspotsOf(site).map(({ region }) => region)).toEqual(Array(6).fill('10,10,20,5'))
  expect(site.messages).toMatchObject([{ msg: expect.stringContaining('Write decimals with a point, not a comma') }])
})

it("keeps an author's text as text wherever it is written again", async () => {
  const text = `"q" 'r' <script>alert(1)</script> {{x}} $& $1`
  const attribute = `"${text.replaceAll('"', '\\"')}"`
  const site = await buildPage(
    `.${text}\nimage::shot.png[${attribute},dark=shot.png,opts=spotlight,id=a$&b]\n\n[hotspots="<script>{{x}}$&"]\n. ${text}\n\nhotspot:1,1[${text}]\n\n` +
      ['', ',opts=inline', ',opts=interactive']
        .map(
          (options) =>
            `.${text}\n[graphviz,alt=${attribute}${options}]\n....\ndigraph { a [label=${attribute}] }\n....\n\n`,
        )
        .join('') +
      `[graphviz]\n....\n${text}\n....`,
    { images: { 'shot.png.regions.yml': 'version: 1\nregions:\n  <script>{{x}}$&: 5,5' } },
  )
  expect(site.all('body script')).toEqual([])
  const texts = [
    ...hotspotsOf(site).map((hotspot) => hotspot.text),
    ...site
      .all('.title, .diagram-error pre, object .alt, .diagram svg text')
      .map((it) => it.textContent.replace(/^Figure \d+\. /, '')),
    ...site.all('img, svg[role]').map((it) => it.getAttribute('alt') ?? it.getAttribute('aria-label')),
  ]
  expect(texts).toEqual(Array(12).fill(text))
  expect(wordsOf(site)[0]).toContain('&lt;script&gt;alert(1)&lt;/script&gt; {{x}} $&amp; $1')
})

it('tells apart PlantUML nodes whose names are beyond ASCII', async () => {
  const source =
    'package Пакет {\ncomponent "Café" as café\n}\ndatabase 地図 as "工場"\n倉庫 --> 市場\ncafé --> [Crème brûlée]'
  const pairs = { café: 'Café', 地図: '工場', 倉庫: '倉庫', 市場: '市場', Пакет: 'Пакет' }
  const macros = Object.entries(pairs).map(([name, text]) => `hotspot:${name}[a] hotspot:text(${text})[b]`)
  const site = await buildPage(`[plantuml]\n....\n${source}\n....\n\n${macros.join(' ')} hotspot:倉庫->市場[c]`)
  const regions = hotspotsOf(site).map(({ region }) => region)
  expect([site.messages, new Set(regions).size]).toEqual([[], 6])
  for (let index = 0; index < 10; index += 2) expect(regions[index]).toBe(regions[index + 1])
})
