import { join } from 'node:path'
import { parseHTML } from 'linkedom'
import { beforeAll, describe, expect, it } from 'vitest'
import { textsOf } from '../../extension/base/html/svg-labels'
import { ALL_ENGINES, block, drawingsOf } from '../support/diagrams'
import { runWithout } from '../support/partial-install'
import { buildPage, buildSite, writeFiles } from '../support/site'

const ICONS = { diagrams: { ...ALL_ENGINES.diagrams, icons: ['logos', '@iconify-json/fa6-solid'] } }
const mermaid = (source, attributes = '') => block(`mermaid${attributes}`, source)
const FLOW = 'flowchart TB\nsubgraph S [Back]\nB -->|go| C\nend\nA --> B\nA --> C\nA --> A'
const withLayout = (layout, source = FLOW) => `---\nconfig: { layout: ${layout} }\n---\n${source}`

const DRAWN = {
  label: 'flowchart LR\nA[fa:fa-car Car] --> B[fas:fa-ban]',
  shape: 'flowchart LR\nA@{ icon: "fa:user", label: "One" }\nB@{ icon: "logos:docker-icon" }',
  architecture: 'architecture-beta\nservice a(logos:aws-s3)[One]\nservice b(logos:aws-s3)[Two]\nservice c(disk)[Own]',
  mindmap: 'mindmap\n  Car\n  ::icon(fa fa-car)\n    Book\n    ::icon(fa fa-book)',
  formula: 'sequenceDiagram\nA->>B: $$\\sqrt{x}$$ or $$\\frac{1}{2}$$',
}

let site
beforeAll(async () => {
  const pages = {
    ...Object.fromEntries(Object.entries(DRAWN).map(([name, source]) => [name, mermaid(source)])),
    elk: [
      FLOW,
      withLayout('elk'),
      withLayout('elk.stress', 'flowchart\nA --> B'),
      withLayout('elk, elk: { mergeEdges: true }'),
    ]
      .map((source) => mermaid(source))
      .join(''),
  }
  site = await buildSite({ config: ICONS, pages })
})

describe('Mermaid', () => {
  it.each(Object.keys(DRAWN))('draws both pictures of the %s, with no message', (name) => {
    const svg = String(drawingsOf(site, name)[0])
    const { document } = parseHTML(svg)
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id)
    expect([...document.querySelectorAll('g[aria-label]')].filter((it) => it.querySelector('path'))).toHaveLength(2)
    expect(textsOf(svg).join()).not.toMatch(/fa-|\$\$/)
    expect(ids).toEqual([...new Set(ids)])
    expect(site.messages).toEqual([])
  })

  it('draws formulas, icons and ELK in a process that has drawn PlantUML', async () => {
    const sources = [DRAWN.formula, DRAWN.label, withLayout('elk')].map((source) => mermaid(source))
    const mixed = await buildPage(block('plantuml', 'class A') + sources.join(''), { config: ICONS, startsCold: true })
    const alone = [drawingsOf(site, 'formula')[0], drawingsOf(site, 'label')[0], drawingsOf(site, 'elk')[1]]
    expect(mixed.messages).toEqual([])
    expect(drawingsOf(mixed).slice(1).map(String)).toEqual(alone.map(String))
  })

  it('keeps a diagram light if an icon has colours', () => {
    const schemeOf = (page) => site.all('.diagram img', page)[0].dataset.scheme
    expect(['label', 'formula', 'shape'].map(schemeOf)).toEqual(['auto', 'auto', 'light'])
  })

  it('lays out with ELK, and heeds its settings', () => {
    const [plain, elk, stress, merged] = drawingsOf(site, 'elk').map(String)
    expect(textsOf(elk).sort()).toEqual(textsOf(plain).sort())
    expect(textsOf(stress)).toEqual(['A', 'B'])
    expect(new Set([plain, elk, merged]).size).toBe(3)
  })

  it.each([
    ['A[fa:fa-carr]', 'the icon "fa:fa-carr" is left out; it is not in fa6-solid; did you mean "car"?'],
    ['A@{ icon: "mdi:home" } --> B@{ icon: "mdi:car" }', 'npm install --save-dev @iconify-json/mdi", and list mdi'],
    ['A["$$\\frac{1$$"]', 'shows as it was typed (Missing close brace)'],
  ])('gives one message for %s', async (source, text) => {
    const { messages } = await buildPage(mermaid(`flowchart LR\n${source}`), { config: ICONS })
    expect(messages.map(({ file, msg }) => [file.line, msg])).toEqual([[4, expect.stringContaining(text)]])
  })
})

describe('a site that lacks a package', () => {
  const pack = (body) => JSON.stringify({ prefix: 'own', icons: { box: { body } } })

  it('is told how to get ELK, and has the SVG of its packs checked', async () => {
    const source = mermaid(withLayout('elk', 'flowchart\nA@{ icon: "own:box" }'), ',opts=inline')
    const config = { diagrams: { engines: ['mermaid'], icons: ['own'] } }
    const { run, directory, html } = runWithout(/layout-elk|@iconify-json/, { pages: { index: source }, config })
    const path = join('node_modules', '@iconify-json', 'own')
    expect((await run()).output).toMatch(
      /"diagrams.icons.? in the playbook lists own.*npm install --save-dev @iconify-json\/own/s,
    )

    writeFiles(directory, {
      [join(path, 'package.json')]: '{ "version": "1.0.0" }',
      [join(path, 'icons.json')]: pack(
        '<script>alert(1)</script><image href="http://127.0.0.1:9/a"/><path d="M7 7h2v2z"/>',
      ),
    })
    const { code, output } = await run()
    expect(code).toBe(0)
    expect(output).toMatch(/the ELK layout is not installed.*npm install --save-dev @mermaid-js\/layout-elk/)
    expect(html()).toContain('M7 7h2v2z')
    expect(html()).not.toMatch(/alert\(|127\.0\.0\.1/)

    writeFiles(directory, {
      [join(path, 'package.json')]: '{ "version": "1.0.1" }',
      [join(path, 'icons.json')]: pack('<path d="M8 8h2v2z"/>'),
    })
    await run()
    expect(html()).toContain('M8 8h2v2z')
  })

  it('or a Node that is new enough for it stops with a message', async () => {
    const { run, directory } = runWithout(/^mermaid$/, { config: { diagrams: { engines: ['mermaid'] } } })
    writeFiles(directory, {
      'node_modules/mermaid/package.json': '{ "version": "13.9.0", "engines": { "node": ">=99.1" } }',
    })
    expect((await run()).output).toContain('mermaid 13.9.0 needs Node 99.1, and this is')
  })

  it('cannot name a pack by a path', async () => {
    await expect(buildPage('Text', { config: { diagrams: { icons: ['../x'] } } })).rejects.toThrow(
      "a list of Iconify's packs",
    )
  })
})
