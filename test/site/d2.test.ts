import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { textsOf } from '../../extension/base/html/svg-labels'
import { ALL_ENGINES, block, drawingsOf } from '../support/diagrams'
import { solidImage } from '../support/images'
import { buildSite } from '../support/site'

const d2 = (source, attributes = '') => block(`d2${attributes && `,${attributes}`}`, source)
const MARKDOWN =
  'm: |md\n# Head\n- one **two**\n  1. three\n|\nn: ||md\n| a | b |\n|---|---|\n| [c](https://example.org) | `<d>` |\n||'

const FAULTS = {
  syntax: [d2('a\nb ->'), 4, 'at "b ->", D2 says: connection missing destination'],
  missing: [d2('a\n...@/etc/hostname'), 4, 'it imports "/etc/hostname.d2", which is not among'],
  circle: [d2('...@partial$circle'), 1, 'its imports go round in a circle'],
  imported: [d2('a\nb: @partial$broken'), 2, 'at "y.shape: blob", D2 says: unknown shape "blob"'],
  theme: [d2('a', 'theme=orgami'), 2, 'did you mean "origami"'],
  layout: [d2('vars: { d2-config: { layout-engine: tala } }\na'), 2, 'has no layout "tala"; use dagre or elk'],
  pad: [d2('a', 'pad=wide'), 2, '"pad" cannot be "wide"'],
  empty: [d2('# nothing'), 2, 'it holds nothing to draw'],
  boards: [d2('a\nsteps: { next: { b } }'), 4, 'only its first board is drawn, and not "next"'],
  remote: [d2('a.icon: http://127.0.0.1:9/a.svg'), 3, 'its image "http://127.0.0.1:9/a.svg" is not among'],
  html: [d2('a: |md\nx <img src="http://127.0.0.1:9/a.png" onerror="alert(1)"/>\n|'), 2, 'in its Markdown is left out'],
  link: [d2('a: |md\n<a href="javascript:alert(1)">x</a>\n|'), 2, 'could run a script'],
  colour: [
    d2(`a -> b: { style.stroke: 'linear-gradient(to "+alert(1)+", red, blue)' }`, 'sketch=true'),
    2,
    'is not a colour',
  ],
}

let site
let logo
beforeAll(async () => {
  logo = await solidImage(20, 20, '#ff0000').png().toBuffer()
  const pages = {
    options: ['', 'pad=100', 'theme=dark-mauve', 'theme=200', 'layout=elk', 'opts=sketch', 'format=png']
      .map((attributes) => d2('a -> b: go', attributes))
      .join(''),
    files: 'd2::partial$Übersicht 1.D2[]\n\nIn d2:partial$parts/db.d2[] a line.',
    icon: d2('a: { icon: image$logo.png }\nb.icon: "logo.png"'),
    markdown: d2(MARKDOWN, 'opts=inline'),
    scripts:
      d2("'x`+(globalThis.d2=0)+`${globalThis.d2=0}' -> b\nt: |latex \\text{`+(globalThis.d2=0)+`}${1}|") + d2('after'),
    folder: d2('layers: { first: { inside } }'),
    ...Object.fromEntries(Object.entries(FAULTS).map(([name, [source]]) => [`fault-${name}`, source])),
  }
  const partials = {
    'Übersicht 1.D2': Buffer.from('\uFEFF...@ROOT:partial$parts/shop\r\nGröße -> shop\r\n', 'utf16le'),
    'parts/shop.d2': 'shop: Shop\nstore: @db.orders\n# x: @none',
    'parts/db.d2': 'orders: Orders',
    'circle.d2': '...@circle',
    'broken.d2': 'x\ny.shape: blob',
  }
  site = await buildSite({ config: ALL_ENGINES, pages, partials, images: { 'logo.png': logo } })
})

const messagesOf = (page) =>
  site.messages.filter(({ file, stack }) => (stack?.at(-1)?.file ?? file).path.endsWith(`/${page}.adoc`))

describe('a D2 diagram', () => {
  it('gets no message where nothing is wrong', () => {
    expect(['options', 'files', 'icon', 'markdown', 'scripts', 'folder'].flatMap(messagesOf)).toEqual([])
  })

  it("takes asciidoctor-kroki's attributes", async () => {
    const [plain, , named, numbered, elk, sketch, png] = drawingsOf(site, 'options')
    const widths = site.all('.diagram img', 'options').map((image) => Number(image.getAttribute('width')))
    expect(widths[1] - widths[0]).toBe(160)
    expect(String(named)).toContain('background:#1E1E2E')
    expect(numbered).toEqual(named)
    expect(String(elk)).not.toBe(String(plain))
    expect(String(sketch)).toContain('streaks')
    expect((await sharp(png).metadata()).width).toBe(2 * widths[0])
  })

  it('imports by resource ID, and by a path from the file that imports', () => {
    expect(drawingsOf(site, 'files').map((svg) => textsOf(String(svg)).sort())).toEqual([
      ['Größe', 'Orders', 'Shop'],
      ['Orders'],
    ])
  })

  it("shows an image of the site's as an icon", () => {
    expect(String(drawingsOf(site, 'icon')[0]).split(logo.toString('base64'))).toHaveLength(3)
  })

  it('sets Markdown as SVG text, and brings no rule into the page', () => {
    const [svg] = site.all('.diagram svg', 'markdown')
    expect(textsOf(svg.outerHTML)).toEqual(['Head', '•', 'one two', '1.', 'three', 'a', 'b', 'c', '<d>'])
    expect(svg.querySelector('a').getAttribute('href')).toBe('https://example.org')
    expect(svg.querySelector('style').textContent.replace(/@font-face\{[^}]*\}/g, '')).toBe('')
  })

  it('runs none of its text as a script', () => {
    const [first, next] = drawingsOf(site, 'scripts').map((svg) => textsOf(String(svg)))
    expect(first).toEqual(['x`+(globalThis.d2=0)+`${globalThis.d2=0}', 'b'])
    expect(next).toEqual(['after'])
  })

  it('with only layers shows the first', () => {
    expect(textsOf(String(drawingsOf(site, 'folder')[0]))).toEqual(['inside'])
  })

  it.each(Object.entries(FAULTS))(
    'with a fault of the kind "%s" gets one message at its line',
    (name, [, line, text]) => {
      expect(messagesOf(`fault-${name}`).map(({ file, msg }) => [file.line, msg])).toEqual([
        [line, expect.stringContaining(text)],
      ])
      expect(drawingsOf(site, `fault-${name}`).join()).not.toMatch(/alert\(|127\.0\.0\.1/)
    },
  )
})
