import { beforeAll, describe, expect, it } from 'vitest'
import { serve, useBrowser } from '../support/browser'
import { contrastsOfTexts, luminanceOf, paintOf } from '../support/contrast'
import { ALL_ENGINES, block } from '../support/diagrams'
import { buildSite, OUR_UI, PLAIN_UI } from '../support/site'

const open = useBrowser()

const PLAIN = [
  block('plantuml', 'actor U\nU -> B : ask\nnote right: why\nalt yes\nB --> U\nend'),
  block('plantuml,opts=inline', 'class A {\n+open()\n-shut\n}\ninterface I\nenum E\nabstract B\nI <|.. A'),
  block('graphviz,format=png', 'digraph { a -> b; b [style=filled] }'),
  block('ditaa,opts=interactive', '+-----+\n| Web +->\n+-----+'),
  block('mermaid', 'flowchart LR\nsubgraph S\nA -->|go| B\nend'),
  block('mermaid,opts=inline', 'sequenceDiagram\nautonumber\nA->>B: ask\nNote over A: why'),
  block('wavedrom,opts=inline', "{ signal: [{ name: 'd', wave: '3459', data: 'a b c d' }], head: { tick: 0 } }"),
  block('bytefield', '(draw-column-headers) (draw-box "Type" {:span 4})'),
  block('d2,opts=inline', 'shop.cart -> db: saves\ndb.shape: cylinder\nnote: |md\n# Why\n|'),
]
const KEPT = [
  block('plantuml', 'rectangle A #pink'),
  block('graphviz', 'digraph { a [style=filled, fillcolor=gray50] }'),
  block('ditaa', '+------+\n| cGRE |\n+------+'),
  block('mermaid', 'flowchart LR\nA:::hot\nclassDef hot fill:#f96'),
  block('mermaid,theme=forest', 'flowchart LR\nA'),
  block('mermaid', 'flowchart LR\nA[Go 🚀]'),
  block('bytefield', '(draw-box "Type" {:fill "#a0ffa0"})'),
  block('d2', 'a.style.fill: pink'),
  block('d2,theme=grape-soda', 'a'),
  block('graphviz,scheme=light', 'digraph { a }'),
  `:figures-diagrams-scheme: light\n\n${block('graphviz', 'digraph { a }')}`,
]
const pages = {
  index: `= Plain\n\n${PLAIN.join('')}`,
  kept: `= Kept\n\n${KEPT.join('')}`,
  own: `= Own\n\n${block('graphviz', 'digraph { bgcolor=beige; a }')}`,
}

let site
beforeAll(async () => void (site = await buildSite({ ui: OUR_UI, config: ALL_ENGINES, pages })))

/** The colour at the top right of each diagram, or `outside` pixels beyond it. */
async function groundsOf(page, outside = -2) {
  const boxes = await page.$$eval('.diagram :is(img, svg, object)', (all) =>
    all.map((it) => it.getBoundingClientRect().toJSON()),
  )
  const paint = await paintOf(page)
  return boxes.map(({ right, top }) => paint(right + outside, top + 2))
}

const areLight = async (page, outside) => (await groundsOf(page, outside)).map((colour) => luminanceOf(colour) > 0.5)
const all = (list, value) => list.map(() => value)

describe('a diagram in default colours', () => {
  it('follows the switch with no download and no shift, and prints light', async () => {
    const page = await open(`${await serve(site)}/guide/index.html`, { colorScheme: 'dark' })
    expect([site.messages, await areLight(page)]).toEqual([[], all(PLAIN, false)])
    const [requests, box] = [page.requested.length, await page.locator('.doc').boundingBox()]
    await page.evaluate(() => (document.documentElement.dataset.theme = 'light'))
    expect(await areLight(page)).toEqual(all(PLAIN, true))
    expect([page.requested.length, await page.locator('.doc').boundingBox()]).toEqual([requests, box])
    await page.emulateMedia({ colorScheme: 'light' })
    await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'))
    expect(await areLight(page)).toEqual(all(PLAIN, false))
    await page.emulateMedia({ media: 'print', colorScheme: 'dark' })
    expect(await areLight(page)).toEqual(all(PLAIN, true))
  })

  it('keeps a text contrast of 4.5 in the dark', async () => {
    const page = await open(site.url(), { colorScheme: 'dark' })
    const contrasts = (await contrastsOfTexts(page)).map(({ contrast }) => contrast)
    expect(contrasts.length).toBeGreaterThan(20)
    expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(4.5)
  })

  it('is dark in the viewer too', async () => {
    const page = await open(site.url(), { colorScheme: 'dark' })
    await page.locator('.diagram img').first().click()
    const { x, y, width } = await page.locator('dialog img').boundingBox()
    expect(luminanceOf((await paintOf(page))(x + width - 4, y + 4))).toBeLessThan(0.05)
  })

  it('stays light in a UI with no dark theme, whatever the system prefers', async () => {
    const other = await buildSite({ ui: PLAIN_UI, config: ALL_ENGINES, pages })
    const page = await open(other.url(), { colorScheme: 'dark' })
    expect(await areLight(page)).toEqual(all(PLAIN, true))
  })
})

describe('a diagram with colours of its own, or one that is kept light,', () => {
  it('lies on a padded card in the dark', async () => {
    const page = await open(site.url('kept'), { colorScheme: 'dark' })
    expect([await areLight(page), await areLight(page, 5), await areLight(page, 12)]).toEqual(
      [true, true, false].map((value) => all(KEPT, value)),
    )
  })

  it('whose colour is its own background', async () => {
    const page = await open(site.url('own'), { colorScheme: 'dark' })
    expect(await groundsOf(page, 5)).toEqual([[245, 245, 220]])
  })
})
