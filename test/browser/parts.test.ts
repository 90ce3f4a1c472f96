import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, useBrowser } from '../support/browser'
import { ALL_ENGINES, block } from '../support/diagrams'
import { hotspotsOf } from '../support/hotspots'
import { buildPage, buildSite, OUR_UI } from '../support/site'

const open = useBrowser()

const COMPONENTS =
  '!include partial$extra.puml\ncomponent "Web **shop** 商店" as shop <1>\ndatabase Orders \' <2>\nshop --> Orders : stores <3>'
const SEQUENCE =
  'actor "The user" as U <.>\nU -> B : hello <.>\nB --> U : reply\nB -> B : think <.>\nU -> B : again <.>\nU -> B : hello <.>'
const ACTIVITY = 'start\n:check **stock**; <1>\nif (enough?) then <2>\n:ship;\nendif'
const GRAPH = 'digraph { rankdir=LR\na [label="First one"] // <1>\na -> b [label=go] <2>\nb -> c [label=on]\n}'
const DITAA = '+-----+  +------+\n| Web +->| Data |\n| app |  | {s}  |\n+-----+  +------+'

/** Each with the text that its callouts, and then its regions, must end up on or next to. */
const CASES = {
  components: [
    'plantuml',
    COMPONENTS,
    ['shop', 'Orders', 'stores'],
    { shop: 'shop', 'shop->Orders': 'stores', 'text(web shop)': 'shop' },
  ],
  sequence: [
    'plantuml',
    SEQUENCE,
    ['The user', 'hello', 'think', 'again', 'hello'],
    { U: 'The user', 'B->U': 'reply', 'text(again)': 'again', 'text(The user)': 'The user' },
  ],
  activity: ['plantuml', ACTIVITY, ['stock', 'enough?'], { ship: 'ship', 'text(check stock)': 'stock' }],
  graph: ['graphviz', GRAPH, ['First one', 'go'], { c: 'c', 'b->c': 'on', 'text(First one)': 'First one' }],
  ditaa: ['ditaa', DITAA, [], { 'text(Web app)': 'app', 'text(Data)': 'Data' }],
  flowchart: [
    'mermaid',
    'flowchart LR\n%% <1>\nA[Web <b>shop</b>]\nA -->|stores| é[(Orders)] %% <2>\nsubgraph S [Back] <3>\né ---|feeds| C[One<br>two]\nend',
    ['Web shop', 'stores', 'Back'],
    {
      é: 'Orders',
      'A->é': 'stores',
      'C->é': 'feeds',
      'text(web shop)': 'Web shop',
      'text(One two)': 'Onetwo',
      'text(feeds)': 'feeds',
    },
  ],
  messages: [
    'mermaid',
    'sequenceDiagram\nactor U as The user <.>\nU->>B: hello <.>\nB-->>U: reply\nB->>B: think %% <.>\nNote over U,B: why <.>\nU->>B: again <.>',
    ['The user', 'hello', 'think', 'why', 'again'],
    { U: 'The user', 'B->U': 'reply', 'text(again)': 'again', 'text(The user)': 'The user' },
  ],
  classes: [
    'mermaid',
    'classDiagram\nclass Cart {\n+total int <1>\n+pay()\n}\nCart <|-- Basket : is <2>',
    ['+total int', 'is'],
    { Cart: '+pay()', 'Basket->Cart': 'is', 'text(total)': '+total int' },
  ],
  states: [
    'mermaid',
    'stateDiagram-v2\n[*] --> Idle : boot\nIdle --> Busy : go <1>',
    ['go'],
    { Busy: 'Busy', 'start->Idle': 'boot' },
  ],
  entities: [
    'mermaid',
    'erDiagram\nUSER ||--o{ ORDER : places\nUSER {\nint age <1>\n}',
    ['age'],
    { ORDER: 'ORDER', 'USER->ORDER': 'places' },
  ],
  elk: [
    'mermaid',
    'flowchart-elk LR\nA[Shop] <1>\nA -->|stores| B[(Orders)] <2>',
    ['Shop', 'stores'],
    { B: 'Orders', 'A->B': 'stores' },
  ],
  boxes: [
    'd2',
    'shop: Web shop # <1>\nback.db: Orders <2>\nshop -> back.db: stores # <3>\nshop -> back.db: reads <4>\nmail <- back.db: tells\nmail.style.bold: false <5>',
    ['Web shop', 'Orders', 'stores', 'reads', 'mail'],
    { shop: 'Web shop', 'back.db': 'Orders', db: 'Orders', 'db->mail': 'tells', 'text(reads)': 'reads' },
  ],
  register: [
    'wavedrom',
    "{ reg: [\n{ bits: 7, name: 'opcode' }, // <1>\n{ bits: 5, name: 'rd', attr: 'rd' },\n{ bits: 4, name: 'imm[3:0]' },\n] }",
    ['opcode'],
    { 'text(rd)': 'rd', opcode: 'opcode' },
  ],
  packet: [
    'bytefield',
    '(draw-box "Type" {:span 4}) ; <1>\n(draw-box "Length" {:span 12})',
    ['Type'],
    { 'text(Length)': 'Length' },
  ],
}
const pageOf = ([language, source, callouts, regions], attributes) =>
  `= Parts\n\n${block(`${language},${attributes}`, source).trim()}\n${callouts.map((_, index) => `<${index + 1}> Item\n`).join('')}\n${Object.keys(
    regions,
  )
    .map((region) => `hotspot:${region}[Phrase]`)
    .join(' ')}`

const SVGS = {
  'inkscape.svg': `<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="100mm" height="60mm" viewBox="10 10 50 20">
<defs><circle id="dot" r="2"/></defs><g transform="translate(12,8) scale(.5)"><g id="g1" inkscape:label="turned" transform="rotate(30 20 20)"><rect x="10" y="10" width="20" height="8"/></g>
<path id="curve" d="m50 30c0-20 20-20 20 0z"/><use id="copy" href="#dot" x="80" y="20"/><svg x="40" y="34" width="20" height="10" viewBox="0 0 2 2"><rect id="nested" width="2" height="2"/></svg></g></svg>`,
  'drawio.svg': `<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd"><svg xmlns="http://www.w3.org/2000/svg" width="301px" height="101px" viewBox="-0.5 -0.5 301 101"><g data-cell-id="cell"><rect id="shape" x="150" y="20" width="120" height="60" fill="#fff" stroke="#000"/>
<g transform="translate(-0.5 -0.5)"><switch><foreignObject width="100%" height="100%"><div xmlns="http://www.w3.org/1999/xhtml" style="display: flex; width: 118px; height: 1px; padding-top: 50px; margin-left: 151px;"><div>A long<br/>label</div></div></foreignObject><text x="210" y="54">A lo...</text></switch></g></g></svg>`,
  'figma.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100" viewBox="0 0 200 100"><g id="Frame 1" clip-path="url(#c)"><path id="Sign in" d="M20 20H60V32H20Z"/></g></svg>',
}
const SVG_CASES = [
  ['inkscape', 'turned', 'rect'],
  ['inkscape', 'curve', '#curve'],
  ['inkscape', 'copy', '#copy'],
  ['inkscape', 'nested', '#nested'],
  ['drawio', 'text(A long label)', '#shape'],
  ['drawio', 'cell', '#shape'],
  ['figma', 'text(Sign in)', 'path'],
]

let site
beforeAll(async () => {
  const pages = Object.fromEntries(
    Object.entries(CASES).flatMap(([name, it]) => [
      [name, pageOf(it, 'opts=inline')],
      [`${name}-png`, pageOf(it, 'format=png')],
    ]),
  )
  pages.svg = `= SVG\n\n${SVG_CASES.map(([name, region]) => `image::${name}.svg[opts=inline]\n\nhotspot:${region}[Phrase]\n\n`).join('')}`
  pages.plain = `= Plain\n\n${block('graphviz', GRAPH.replace(/ (\/\/ )?<\d>/g, ''))}`
  site = await buildSite({
    ui: OUR_UI,
    config: ALL_ENGINES,
    pages,
    images: SVGS,
    partials: { 'extra.puml': 'actor One\nactor Two' },
  })
})

/** For each trigger, the texts of the drawing that lie inside its region, or else the one nearest to its line. */
function textsAtRegions() {
  const texts = [...document.querySelectorAll('.hotspot-frame > :first-child text')].map((it) => ({
    text: it.textContent.trim(),
    box: it.getBoundingClientRect(),
  }))
  return [...document.querySelectorAll('.hotspot-trigger')].map(({ dataset }) => {
    const shapes = document.querySelectorAll(`.hotspot-region[data-hotspot="${dataset.hotspot}"] .hotspot-shape`)
    const { left, right, top, bottom } = shapes[0].getBoundingClientRect()
    if (shapes.length > 1) return ['more than one shape']
    const distance = ({ box }) =>
      Math.hypot(box.x + box.width / 2 - (left + right) / 2, 3 * (box.bottom - (top + bottom) / 2))
    if (shapes[0].localName === 'polyline') return [texts.toSorted((a, b) => distance(a) - distance(b))[0].text]
    return texts
      .filter(({ box }) => box.left >= left && box.right <= right && box.top >= top - 1 && box.bottom <= bottom + 1)
      .map(({ text }) => text)
  })
}

describe('the parts of a diagram', () => {
  it('are all found, and no callout shows in a drawing', () => {
    // Whether a PNG can have Chinese signs depends on the machine's fonts.
    expect(site.messages.filter(({ msg }) => !msg.includes('no font here can draw "商 店"'))).toEqual([])
    for (const name of Object.keys(CASES))
      expect(
        site
          .all('.hotspot-frame text', name)
          .map((it) => it.textContent)
          .join(),
      ).not.toMatch(/<[\d.]>/)
  })

  it.each(Object.entries(CASES))(
    'lie where Chromium draws them, and the same in a PNG: %s',
    async (name, [, , callouts, regions]) => {
      const page = await open(site.url(name))
      expect(await page.evaluate(textsAtRegions)).toEqual(
        [...callouts, ...Object.values(regions)].map((text) => expect.arrayContaining([text])),
      )
      expect(hotspotsOf(site, `${name}-png`)).toEqual(hotspotsOf(site, name))
    },
  )

  it('that repeat one message are told apart, and an edge lights its item', async () => {
    const [, first, , , second] = hotspotsOf(site, 'sequence')
    expect(first.region).not.toBe(second.region)
    const page = await open(site.url('sequence'), { colorScheme: 'dark' })
    const { x, y, width, height } = await page.locator(`.hotspot-region[data-hotspot="${second.key}"]`).boundingBox()
    await page.locator(`#${first.key}`).hover()
    expect(await page.locator('.hotspot-preview').count()).toBe(0)
    await page.mouse.move(x + width * 0.7, y + height / 2)
    expect([await page.locator('.hotspot-trigger.is-active').getAttribute('id'), await axeFindings(page)]).toEqual([
      second.key,
      [],
    ])
  })

  it('that are fields light their whole box, in each row that they take', async () => {
    const widthsOf = ({ region }) => region.split(' + ').map((shape) => Math.round(shape.split(',')[2]))
    const source = "{ reg: [{ bits: 4, name: 'low' }, { bits: 8, name: 'split' }, { bits: 4 }], config: { lanes: 2 } }"
    const built = await buildPage(`${block('wavedrom', source)}hotspot:text(split)[Phrase]`, { config: ALL_ENGINES })
    expect([hotspotsOf(built)[0], hotspotsOf(site, 'packet')[1]].map(widthsOf)).toEqual([[50, 50], [71]])
  })

  it('hold a label that Mermaid puts outside its drawing', async () => {
    const source = 'flowchart RL\nA(a) --> B(b)\nA ~~~|A label that is wider than its node by far, and more| A'
    const built = await buildPage(block('mermaid,opts=inline', source), { config: ALL_ENGINES })
    const page = await open(built.url())
    const [whole, label] = await Promise.all(
      ['.diagram svg', '.diagram text:has-text("wider")'].map((it) => page.locator(it).boundingBox()),
    )
    expect([label.x >= whole.x, label.x + label.width <= whole.x + whole.width]).toEqual([true, true])
  })

  it.each([
    ['shp', /no region named "shp" in the diagram; did you mean "shop"\? Known names: Orders, shop/],
    ['shop->Order', /did you mean "shop->Orders"/],
    ['text(r)', /3 parts of the diagram show "r"/],
    ['text(Ordres)', /no text "Ordres" .*did you mean "Orders"/],
  ])('that %s does not name get one message', async (region, message) => {
    const built = await buildPage(
      `${block('plantuml', '[Store] as shop\nshop --> Orders : stores')}hotspot:${region}[Phrase]`,
    )
    expect(built.messages).toMatchObject([{ msg: expect.stringMatching(message), file: { line: 7 } }])
  })
})

describe('the parts of an SVG image', () => {
  it('lie where Chromium draws them, through transforms and viewBoxes', async () => {
    const page = await open(site.url('svg'))
    for (const [index, [, region, selector]] of SVG_CASES.entries()) {
      const figure = page.locator('.has-hotspots').nth(index)
      const [drawn, lit] = await Promise.all(
        [selector, '.hotspot-shape'].map((it) =>
          figure
            .locator(it)
            .first()
            .evaluate((element) => element.getBoundingClientRect().toJSON()),
        ),
      )
      const margins = [drawn.left - lit.left, drawn.top - lit.top, lit.right - drawn.right, lit.bottom - drawn.bottom]
      expect(Math.max(...margins.map((margin) => Math.abs(margin - 3))), region).toBeLessThan(1.5)
    }
  })
})

describe('a diagram in our UI', () => {
  it('zooms', async () => {
    const page = await open(site.url('plain'))
    const image = page.locator('.diagram img')
    await image.click()
    expect((await page.locator('dialog img').boundingBox()).width).toBeGreaterThan(1000)
  })
})
