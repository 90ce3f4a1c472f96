import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { textsOf } from '../../extension/base/html/svg-labels'
import { JobWorker } from '../../extension/base/workers/job-worker'
import { ALL_ENGINES, block, drawingsOf } from '../support/diagrams'
import { solidImage } from '../support/images'
import { runWithout } from '../support/partial-install'
import { buildPage, generate, ROOT, writeFiles, writeSite } from '../support/site'

const build = (source, description) => buildPage(source, { config: ALL_ENGINES, ...description })
const linesOf = (svg) =>
  Array.from(String(svg).matchAll(/<text\b.*?<\/text>/gs), ([text]) =>
    text.replace(/(?<=[^>]|<\/tspan>)<tspan x=/g, '/$&').replace(/<[^>]*>/g, ''),
  )
const faultsOf = ({ messages }) => messages.map(({ msg, file }) => [file.line, msg])

const SOURCES = [
  ['mermaid', 'graph TD;\nA-->B;'],
  ['wavedrom', "{ signal: [{ name: 'clk', wave: 'p.2.', data: 'x' }], head: { tick: 0 }, config: { hscale: 2 } }"],
  ['wavedrom', "{ signal: [{ name: 'ack', wave: '01' }], config: { skin: 'narrow' } }"],
  ['wavedrom', "{ signal: [{ name: 'req', wave: '10' }] }"],
  ['bytefield', '(def box-width 90)\n(draw-box "Wide")'],
  ['bytefield', '(draw-box "Usual")'],
  ['plantuml', 'class A'],
  ['mermaid', '%%{init: {"theme": "forest"}}%%\ngitGraph\ncommit'],
  ['mermaid', 'gitGraph\ncommit'],
]

describe('an optional engine', () => {
  it('is off until the playbook lists it, with a hint for each block and macro that nobody draws', async () => {
    const source = `${SOURCES.slice(0, 2)
      .map((it) => block(...it))
      .join('')}bytefield::partial$a.edn[]\n\n${block('source,mermaid', 'graph')}`
    const [site, plain] = [await buildPage(source), await buildPage(source, { config: false })]
    expect([site.html(), site.messages]).toEqual([plain.html(), []])
    expect(site.notices).toEqual(
      ['mermaid@13', 'wavedrom@3', 'bytefield-svg@1'].map((name) =>
        expect.stringContaining(`install ${name}, and list`),
      ),
    )
    const listed = await buildPage(source, { config: { diagrams: { engines: ['mermaid'] } } })
    expect([drawingsOf(listed).length, listed.notices.filter((it) => it.startsWith('nothing draws')).length]).toEqual([
      1, 2,
    ])
  })

  it('that is unknown stops the build', async () => {
    await expect(buildPage('Text', { config: { diagrams: { engines: ['vega'] } } })).rejects.toThrow(
      'use a list of mermaid, wavedrom, bytefield',
    )
  })

  it('that is missing or too old stops the build with the line that installs it', async () => {
    const { directory, run } = runWithout(/^(?:mermaid|wavedrom|bytefield-svg|@terrastruct\/d2)$/, {
      config: ALL_ENGINES,
    })
    writeFiles(directory, {
      'node_modules/mermaid/package.json': '{ "version": "11.17.2" }',
      'node_modules/bytefield-svg/package.json': '{ "version": "2.0.0" }',
    })
    const { code, output } = await run()
    expect(code).toBe(1)
    expect(output).toMatch(
      /mermaid 11.17.2 is older than 13, and wavedrom is not installed, and bytefield-svg 2.0.0 is newer than 1.*npm install --save-dev mermaid@13 wavedrom@3 bytefield-svg@1 @terrastruct\/d2@0.1.33/s,
    )
  })

  it('draws the same in any order', async () => {
    const draw = async (sources) =>
      drawingsOf(
        await generate(
          writeSite({
            config: ALL_ENGINES,
            startsCold: true,
            pages: { index: sources.map((it) => block(...it)).join('') },
          }),
        ),
      ).map(String)
    const forwards = await draw(SOURCES)
    expect(forwards).toHaveLength(SOURCES.length)
    expect((await draw(SOURCES.toReversed())).toReversed()).toEqual(forwards)
  })

  it('takes the attributes and macros of other diagrams', async () => {
    const site = await build(
      `.Flow\n${block('mermaid#flow.wide,flow,png,scale=2', 'flowchart LR\nA')}${block('wavedrom, , ', '{reg: [{bits: 8, name: "x"}]}')}` +
        'mermaid::partial$Übersicht 1.MMD[]\n\nIn bytefield:partial$a.edn[] a line.',
      {
        partials: {
          'Übersicht 1.MMD': Buffer.from(
            '\uFEFF---\r\ntitle: Größe\r\n---\r\npie\r\naccTitle: "A" <b>\r\n"a" : 1\r\n',
            'utf16le',
          ),
          'a.edn': '\uFEFF(draw-box "x")\r\n',
        },
      },
    )
    const [png, , pie] = drawingsOf(site)
    const [flow, , titled] = site.all('.diagram img')
    expect([site.messages, drawingsOf(site).length]).toEqual([[], 4])
    expect([site.all('#flow.wide .title')[0].textContent, flow.getAttribute('src')]).toEqual([
      'Figure 1. Flow',
      expect.stringMatching(/flow-\w+\.png/),
    ])
    const { width, channels } = await sharp(png).metadata()
    const middle = await sharp(png).extract({ left: 60, top: 60, width: 1, height: 1 }).raw().toBuffer()
    expect([width / flow.getAttribute('width'), channels, middle.toString('hex')]).toEqual([2, 4, 'f0f1feff'])
    expect([linesOf(pie), titled.getAttribute('alt')]).toEqual([expect.arrayContaining(['Größe']), '"A" <b>'])
  })

  it.each([
    [
      'mermaid',
      '---\ntitle: T\n---\n%% note\nflowchart LR\nA --> B\nB -> C\nC --> D',
      9,
      'at "B -> C", Mermaid says: Expected',
    ],
    ['mermaid', 'flowchat LR', 3, 'No diagram type detected matching given configuration; start with its kind'],
    ['wavedrom', "{ signal: [\n{ name: 'a' wave: '0' }\n]}", 4, "it is not JSON5 (invalid character 'w')"],
    ['wavedrom', '{ signals: [] }', 2, 'give it a list under "signal"'],
    ['wavedrom', '{ reg: [null] }', 2, 'WaveDrom fails on it'],
    ['wavedrom', "{ signal: [['bus', { wave: 'p...', period: 100000000 }]] }", 2, 'over 100,000 steps'],
    ['wavedrom', "{ signal: [{ wave: 'p...', period: '500' }], config: { hscale: 100 } }", 2, 'over 100,000 steps'],
    ['wavedrom', '{ reg: [{ bits: 4294967296 }] }', 2, 'over 100,000 bits'],
    ['wavedrom', "{ reg: [{ name: 'a' }] }", 2, 'puts a part endlessly far away'],
    ['bytefield', '(draw-box 1)\n(draw-bux 2)', 4, 'bytefield-svg says: Unable to resolve symbol: draw-bux'],
    ['bytefield', '(draw-box 1)\n(loop [] (recur))', 4, 'look for a loop that does not end'],
  ])('reports a fault in %s at its line: %j', async (language, source, line, message) => {
    const site = await build(block(language, source))
    expect([faultsOf(site), site.all('.diagram-error pre')[0].textContent]).toEqual([
      [[line, expect.stringContaining(message)]],
      source,
    ])
  })
})

describe('a label with signs of markup', () => {
  it('is as typed in bytefield, where an entity still works', async () => {
    const site = await build(
      block('bytefield', '(draw-box "Vec<u8>") (draw-box "<tag>x</tag>") (draw-box (str "a & " \\< "&lt;")) ; "<'),
    )
    expect(site.messages).toEqual([])
    expect(textsOf(String(drawingsOf(site)[0]))).toEqual(['Vec<u8>', '<tag>x</tag>', 'a & <<'])
  })

  it('takes the room of its words in WaveDrom', async () => {
    const names = ["'Qnext'", "'Q<sub>next</sub>'", "['tspan', { fill: 'red' }, 'Qnext']"]
    const site = await build(
      names.map((name) => block('wavedrom', `{ signal: [{ name: ${name}, wave: '01' }] }`)).join(''),
    )
    const [plain, ...others] = site.all('.diagram img').map((image) => image.getAttribute('width'))
    expect(others).toEqual([plain, plain])
  })
})

describe('a Mermaid label', () => {
  it.each([
    ['A["one<br/>two <b>bold</b>"]', 'one/two bold'],
    ['A["`**one**\ntwo`"]', 'one/two'],
    ['A["one<br><small>two</small> <code>x</code>"]', 'one/two x'],
    [`A["<div style='color:red'><h3>T</h3><p>one</p></div>"]`, 'T/one'],
    ['A["<ol><li>a</li><li>b</li></ol><ul><li>c</li></ul>"]', '1. a/2. b/• c'],
    ['A["<table><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></table>"]', 'a b/c'],
  ])('%j keeps its words and lines', async (source, text) => {
    const site = await build(block('mermaid', `flowchart LR\n${source}`))
    expect([site.messages, linesOf(drawingsOf(site)[0])]).toEqual([[], [text]])
  })

  it.each([
    ['flowchart LR\nA[fa:fa-car Car] --> B[fa:fa-ban]', 4, 'npm install --save-dev @iconify-json/fa6-solid'],
    ['mindmap\n  Car\n  ::icon(fa fa-car)', 5, 'list fa6-solid under diagrams.icons'],
    ['sequenceDiagram\nparticipant A\nlink A: Wiki @ https://example.org', 5, 'menu of links'],
    ['flowchart LR\nA@{ img: "none.png" }', 4, 'its image "none.png" is not among'],
  ])('%j gets one message for what is left out', async (source, line, message) => {
    const site = await build(block('mermaid', source))
    expect(faultsOf(site)).toEqual([[line, expect.stringContaining(message)]])
    expect(String(drawingsOf(site)[0])).not.toMatch(/fa-car|fa-ban|none\.png/)
  })

  it("shows an image of the site's", async () => {
    const logo = await solidImage(20, 20, '#ff0000').png().toBuffer()
    const site = await build(block('mermaid', `flowchart LR\nA@{ img: "logo.png" }\nB["<img src='logo.png'> b"]`), {
      images: { 'logo.png': logo },
    })
    expect([site.messages, String(drawingsOf(site)[0]).split(logo.toString('base64')).length]).toEqual([[], 3])
  })
})

describe("Mermaid's settings", () => {
  it('come from a file and from attributes, and the source wins', async () => {
    const flow = 'flowchart LR\nA'
    const site = await build(
      block('mermaid,config=partial$m.json', flow) +
        block(
          'mermaid,config=partial$m.json',
          `---\nconfig: { themeVariables: { mainBkg: '#abcdef' } }\n---\n${flow}`,
        ) +
        block('mermaid,theme=dark', flow) +
        block('mermaid,background=F0F4FF', flow) +
        block('mermaid,config=none.json', flow),
      { partials: { 'm.json': '{ "themeVariables": { "mainBkg": "#fedcba" }, "securityLevel": "loose" }' } },
    )
    expect(drawingsOf(site).slice(0, 4).map(String)).toEqual(
      ['"#fedcba"', '"#abcdef"', 'background:#1b1d2b', 'background:#F0F4FF'].map((it) => expect.stringContaining(it)),
    )
    expect(site.messages.map(({ msg }) => msg).sort()).toEqual([
      expect.stringContaining('"none.json" is not among'),
      ...Array(2).fill(expect.stringContaining('"securityLevel" can only be set')),
    ])
  })
})

describe('the source of a diagram', () => {
  it.each([
    ['mermaid', `%%{init: {"securityLevel": "loose"}}%%\nflowchart LR\nA --> B\nclick A "javascript:alert(1)"`],
    ['mermaid', `flowchart LR\nA["<img src='http://127.0.0.1:9/a.png' onerror='alert(1)'>"]`],
    [
      'wavedrom',
      `{ signal: [{ name: 'a', wave: '0' }], head: { text: ['image', { href: 'http://127.0.0.1:9/a.png' }] } }`,
    ],
    ['bytefield', '(append-svg [:script "alert(1)"]) (append-svg [:rect {:onclick "alert(1)"}]) (draw-box 1)'],
    ['bytefield', '(append-svg [:style "@import url(http://127.0.0.1:9/a.css);"]) (draw-box 1)'],
    ['bytefield', '(append-svg [:img {:src "http://127.0.0.1:9/a.png"}]) (draw-box 1 {:fill "url(//127.0.0.1:9/a)"})'],
  ])('in %s can have no page run or load anything: %j', async (language, source) => {
    const site = await build(block(`${language},opts=inline`, source))
    expect(site.all('.diagram svg')[0].outerHTML).not.toMatch(/alert\(|127\.0\.0\.1/)
    expect(site.messages).not.toEqual([])
  })

  it.each([
    ['wavedrom', `{ signal: [{ name: process.version }] }`],
    ['bytefield', '(draw-box js/process.version)'],
    ['bytefield', '(draw-box (str ((.call (.-constructor String) nil "return process.version"))))'],
    ['bytefield', '(draw-box (str ((String/constructor "return 1"))))'],
  ])('in %s runs no JavaScript: %j', async (language, source) => {
    const site = await build(block(language, source))
    expect([site.messages.length, drawingsOf(site)]).toEqual([1, []])
  })

  it('that fills the memory gets one message, in this build and from the cache, and the next is drawn', async () => {
    const source =
      block('bytefield', '(draw-box (count (int-array 1000000000)))') + block('bytefield', '(draw-box "Next")')
    const site = await build(source)
    expect(faultsOf(site)).toEqual([[2, expect.stringContaining('it needs over 1024 MB of memory')]])
    expect(linesOf(drawingsOf(site)[0])).toContain('Next')
    expect((await generate(site.directory)).messages.map(({ msg }) => msg)).toEqual([site.messages[0].msg])
  })

  it('that never ends meets the time limit, and the next is drawn', async () => {
    const worker = new JobWorker({
      script: join(ROOT, 'build/extension/features/diagrams/engines/worker.js'),
      limits: { seconds: 4, megabytes: 1024 },
    })
    const draw = (source) => worker.run({ language: 'bytefield', format: 'svg', options: {}, lines: [source] })
    const [endless, next] = await Promise.allSettled([
      draw(`(re-find #"(a+)+$" "${'a'.repeat(60)}b")`),
      draw('(draw-box "Next")'),
    ])
    await worker.close()
    expect([endless.reason?.message, linesOf(next.value.svg)]).toEqual([
      expect.stringContaining('it took over 4 seconds'),
      expect.arrayContaining(['Next']),
    ])
  })
})
