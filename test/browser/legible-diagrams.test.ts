import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { runInNewContext } from 'node:vm'
import { beforeAll, describe, expect, it } from 'vitest'
import { useBrowser } from '../support/browser'
import { contrastsOfTexts } from '../support/contrast'
import { ALL_ENGINES, block } from '../support/diagrams'
import { hotspotsOf } from '../support/hotspots'
import { buildSite, OUR_UI } from '../support/site'

const open = useBrowser()

const themes = { window: {} }
runInNewContext(readFileSync(createRequire(import.meta.url).resolve('@plantuml/core/themes.js'), 'utf8'), themes)
const THEMES = Object.keys(themes.PLANTUML_THEMES ?? themes.window.PLANTUML_THEMES)
const LIGHT_INK = [
  [
    'plantuml',
    'skinparam backgroundColor transparent\nskinparam defaultFontColor white\nskinparam ArrowColor white\nactor Ann\nAnn -> Shop : order',
  ],
  ['graphviz', 'digraph { bgcolor=transparent; node [color=white, fontcolor=white]; edge [color=white]; Ann -> Shop }'],
]

const repeat = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')
const SECTION = 'Preparing the quarterly release'
/** Each is too wide for the column with Mermaid's own settings. */
const KINDS = {
  gantt: `gantt\ntodayMarker off\nsection ${SECTION}\nWrite :2024-01-01, 12d\nReview :9d`,
  packet: 'packet\n0-14: "Port"\n15: "URG"\n16-31: "Length"',
  treemap: 'treemap-beta\n"Fruit"\n  "Apples": 10\n  "Pears": 20',
  wardley: 'wardley-beta\ncomponent Kettle [0.4, 0.3]',
  timeline: `timeline\n${repeat(6, (index) => `200${index} : Something happened`)}`,
  journey: `journey\nsection Day\n${repeat(5, (index) => `Task ${index}: 3: Me`)}`,
  git: `gitGraph\n${repeat(18, () => 'commit')}`,
  kanban: `kanban\n${repeat(6, (index) => `  Column${index}\n    t${index}[A task]`)}`,
  c4: `C4Context\n${repeat(4, (index) => `System(s${index}, "System", "Does things")`)}`,
  sequence: `sequenceDiagram\n${repeat(6, (index) => `P${index}->>P${index + 1}: ask`)}`,
  flowchart: `flowchart LR\n${repeat(6, (index) => `N${index} --> N${index + 1}`)}`,
  zenuml: 'zenuml\nA.method() {\n  if (ok) {\n    B.go()\n  }\n}',
}

const LABEL = 'אחת two שלוש!'
const RIGHT_TO_LEFT = {
  mermaid: `flowchart LR\na["${LABEL}"]`,
  plantuml: `skinparam wrapWidth 300\nrectangle "${LABEL}"`,
  graphviz: `digraph { a [label="${LABEL}"] }`,
  ditaa: `+----------------+\n| ${LABEL}  |\n+----------------+`,
  wavedrom: `{ reg: [{ bits: 8, name: '${LABEL}' }] }`,
  bytefield: `(draw-box "${LABEL}" {:span 8})`,
  d2: `a: ${LABEL}`,
}

let site
beforeAll(async () => {
  const inline = (language, source) => block(`${language},opts=inline`, source)
  const themed = THEMES.map((theme) => ['plantuml', `!theme ${theme}\nactor Ann\nAnn -> Shop : order\nnote right: why`])
  const pages = {
    themes: [...themed, ...LIGHT_INK].map((it) => inline(...it)).join(''),
    kinds: Object.entries(KINDS)
      .map(([name, source]) => inline(`mermaid#${name}`, source))
      .join(''),
    wide: block('graphviz', `digraph { rankdir=LR; ${repeat(30, (index) => `n${index} -> n${index + 1}`)} }`),
    directions: `${Object.entries(RIGHT_TO_LEFT)
      .map((it) => `${inline(...it)}hotspot:text(${LABEL})[It]\n\n`)
      .join('')}image::own.svg[opts=inline]`,
  }
  const images = {
    'own.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40"><text x="90" y="20">Own</text></svg>',
  }
  site = await buildSite({ ui: OUR_UI, config: ALL_ENGINES, pages, images })
})

it.each(['light', 'dark'])(
  'each PlantUML theme, and light ink on no ground, is legible on a %s page',
  async (colorScheme) => {
    const texts = await contrastsOfTexts(await open(site.url('themes'), { colorScheme }))
    expect(texts.length).toBeGreaterThan(44 * 5)
    expect(texts.filter(({ contrast }) => contrast < 3)).toEqual([])
  },
)

describe('in a column of 800 px', () => {
  it('no kind of Mermaid diagram has text under 10 px', async () => {
    const page = await open(site.url('kinds'))
    await page.addStyleTag({ content: '.diagram { width: 800px }' })
    const sizes = await page.$$eval('.diagram text', (texts) =>
      texts.map((text) => ({
        kind: text.closest('.diagram').id,
        size:
          Number.parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b),
      })),
    )
    expect([...new Set(sizes.map(({ kind }) => kind))]).toEqual(Object.keys(KINDS))
    expect(sizes.filter(({ size }) => size < 9.99)).toEqual([])
  })

  it("a Gantt chart's section is clear of its bars, and its dates of each other", async () => {
    const page = await open(site.url('kinds'))
    const boxesOf = (locator) => locator.evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()))
    const [name] = await boxesOf(page.locator('#gantt text', { hasText: SECTION }))
    const bars = await boxesOf(page.locator('#gantt rect[rx]'))
    const dates = await boxesOf(page.locator('#gantt text', { hasText: '2024' }))
    expect(bars.map(({ left }) => left > name.right)).toEqual([true, true])
    expect(dates.length).toBeGreaterThan(3)
    expect(dates.filter(({ right }, index) => right > dates[index + 1]?.left)).toEqual([])
  })

  it('a diagram that stays too wide gets a word of advice', () => {
    expect(site.notices.filter((text) => text.includes('smallest text'))).toEqual([expect.stringContaining('graphviz')])
  })
})

describe('a right-to-left label', () => {
  it('reads from the right in each language, and can be pointed at', async () => {
    const page = await open(site.url('directions'))
    const orders = await page.locator('.diagram text', { hasText: 'two' }).evaluateAll((texts) =>
      texts.map((text) => {
        const placeOf = (sign) => text.getStartPositionOfChar(text.textContent.indexOf(sign)).x
        return [...'אtש!'].sort((a, b) => placeOf(b) - placeOf(a)).join('')
      }),
    )
    expect(orders).toEqual(Object.keys(RIGHT_TO_LEFT).map(() => 'אtש!'))
    expect(site.messages).toEqual([])
    expect(hotspotsOf(site, 'directions')).toHaveLength(orders.length)
  })

  it('or any other stays in its place in a right-to-left page', async () => {
    const page = await open(site.url('directions'))
    const places = () => page.$$eval('.imageblock text', (texts) => texts.map((text) => Math.round(text.getBBox().x)))
    const before = await places()
    await page.evaluate(() => (document.dir = 'rtl'))
    expect(await places()).toEqual(before)
  })
})
