import { execFileSync } from 'node:child_process'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { solidBmp, solidIco } from '../support/bitmaps'
import { ALL_ENGINES, block } from '../support/diagrams'
import { solidImage } from '../support/images'
import { buildPdf, pageWith, PDF, textOf } from '../support/pdf'
import { EXTENSION } from '../support/site'

const GREEN = '#88ddaa'
const OUTLINE = '#d6165d'
const onPage = (name, body) => `<<<\n\n${name}\n\n${body}\n\n`

/** The box of all that has a colour on a page, in its pixels. */
function boundsOf({ isColour }, colour, { top = 0, bottom = 1684 } = {}) {
  const box = { left: Infinity, right: 0, top: Infinity, bottom: 0 }
  for (let y = top; y < bottom; y++)
    for (let x = 0; x < 1190; x++)
      if (isColour(x, y, colour))
        Object.assign(box, {
          left: Math.min(box.left, x),
          right: Math.max(box.right, x + 1),
          top: Math.min(box.top, y),
          bottom: y + 1,
        })
  return { ...box, width: box.right - box.left, height: box.bottom - box.top }
}

const picturesOn = ({ pdf }, { number }) =>
  execFileSync('pdfimages', ['-list', '-f', number, '-l', number, pdf], { encoding: 'utf8' }).trim().split('\n')
    .length - 2

describe.skipIf(process.env.TEST_WITHOUT_PDF)('in a PDF, an image', async () => {
  const green = () => solidImage(128, 64, GREEN)
  const frames = await Promise.all([green(), solidImage(128, 64, '#ff0000')].map((it) => it.png().toBuffer()))
  const gif = await sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer()
  const images = {
    'a.gif': gif,
    'a.webp': await green().webp({ lossless: true }).toBuffer(),
    'a.avif': await green().avif({ lossless: true }).toBuffer(),
    'interlaced.png': await green().png({ progressive: true }).toBuffer(),
    'é b.BMP': solidBmp(128, 64, GREEN),
    'a.ico': solidIco(128, 64, GREEN),
    'gif.png': gif,
    'png.gif': frames[0],
    'turned.jpg': await solidImage(64, 128, GREEN).withMetadata({ orientation: 6 }).jpeg({ quality: 100 }).toBuffer(),
  }
  const targets = [...Object.keys(images), `data:image/gif;base64,${gif.toString('base64')}`]
  let site
  beforeAll(() => {
    const index = targets.map((it, at) => onPage(`Page${at}`, `image::${it}[]\n\nIn image:${it}[,64] text`))
    site = buildPdf({
      pages: { index: `${index.join('')}image::cut.gif[Its words]` },
      images: { ...images, 'cut.gif': gif.subarray(0, 20) },
    })
  })

  it.each(targets.map((target, at) => [target.slice(0, 14), at]))('%s shows at its size', async (_, at) => {
    const page = await pageWith(site, `Page${at}`)
    const { top } = boundsOf(page, GREEN)
    // A pixel is three quarters of a point, and a point is two pixels here.
    expect(boundsOf(page, GREEN, { bottom: top + 100 }).width).toBeCloseTo(192, -0.7)
    expect(boundsOf(page, GREEN, { top: top + 100 }).width).toBeCloseTo(96, -0.7)
  })

  it('that cannot be read gets a message, and no other does', () => {
    expect(site.log.filter((line) => !line.includes('published as it is'))).toEqual([
      expect.stringContaining('cannot print cut.gif'),
    ])
  })
})

describe.skipIf(process.env.TEST_WITHOUT_PDF)('in a PDF, a formula', () => {
  const rule = (depth, height) => String.raw`\color{${GREEN}}{\Rule{1em}{${height}em}{${depth}em}}`
  const HEIGHTS = [0.5, 1.2, 2.5]
  const index = String.raw`= Formulas
:stem: latexmath
:eqnums:

== Area stem:[\pi r^2]

Inline stem:[\pi r^2], a+stem:[b_[1\]], asciimath:[sqrt(4)], \(\alpha\) and pass:[\(\beta\)]. See <<_area_pi_r2>> and \eqref{eq:last}.

.Titled
[stem]
++++
\begin{equation} \gamma = 1 \end{equation}
++++

. Step
+
[latexmath#named]
++++
\[ \begin{align} \delta &= 2 \\ \delta &= 3 \label{eq:last} \end{align} \]
++++

[asciimath]
++++
sum_(i=1)^n i

sqrt(2)
++++

.A figure
image::shot.png[,20]

----
stem:[quoted] \(also\)
----

And stem:[\nothing].

${HEIGHTS.map((height, at) => onPage(`Page${at}`, `HHH stem:[${rule(0, height)}] HHH`)).join('')}`
  let site
  beforeAll(() => void (site = buildPdf({ pages: { index } })))

  it('shows no source, but where it is quoted or has a mistake, which is logged', () => {
    expect(textOf(site).match(/\\\w+|sqrt|sum_|stem:\S+|image:|\\\(/g)).toEqual(['stem:[quoted]', '\\(', '\\nothing'])
    expect(site.log).toEqual([expect.stringContaining('Undefined control sequence')])
  })

  it("has its number, keeps its title and its section's ID, and takes no figure's number", () => {
    expect(textOf(site)).toMatch(/See Area and \. Titled \(1\) 1\. Step \(2\) \(3\) Figure 1\. A figure/)
  })

  it.each(HEIGHTS.map((height, at) => [height, at]))(
    'that is %s em high stands on the baseline',
    async (height, at) => {
      const page = await pageWith(site, `Page${at}`)
      const box = boundsOf(page, GREEN)
      const letters = boundsOf(page, '#333333', { top: box.bottom - 12, bottom: box.bottom + 12 })
      expect(Math.abs(box.bottom - letters.bottom)).toBeLessThanOrEqual(1)
      expect(box.height / 21 / height).toBeCloseTo(1.1, 0.7)
    },
  )
})

describe.skipIf(process.env.TEST_WITHOUT_PDF)('in a PDF, a drawing', () => {
  const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"'
  const wrap = (content) =>
    `<svg xmlns="http://www.w3.org/2000/svg" id="d" width="300px" height="100px">${content}</svg>`
  const images = {
    // As draw.io places its labels, and as Mermaid does.
    'flex.svg': wrap(`<rect width="200" height="100" style="fill: light-dark(${GREEN}, #000)"/>
      <switch><foreignObject width="100%" height="100%" requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility">
        <div ${XHTML} style="display: flex; align-items: unsafe center; justify-content: unsafe center; width: 98px; height: 1px; padding-top: 50px; margin-left: 51px;">
          <div style="font-size: 0px; text-align: center;"><div style="font-size: 14px; white-space: normal;">Middle wrapping <b>label</b></div></div>
        </div></foreignObject><text x="0" y="9">Middle wr...</text></switch>
      <switch><g requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"/><text y="99">Cannot display</text></switch>`),
    'table.svg':
      wrap(`<style>#d{font-size:40px} #d .node span{color:${GREEN}} #d .hollow{fill:transparent !important}</style>
      <rect class="hollow" width="300" height="100" style="fill:${GREEN}"/>
      <g class="node" transform="translate(100 20)"><foreignObject width="100" height="60">
        <div ${XHTML} style="display: table-cell; white-space: nowrap;"><span><p>Тень<img src="a.png"/></p></span></div>
      </foreignObject></g>`),
  }
  const index = [
    onPage('Flex', 'image::flex.svg[]'),
    onPage('Table', 'image::table.svg[]'),
    onPage('Vectors', block('plantuml', 'Ann -> Shop : Bestellung für Привет')),
    onPage('Shaded', block('graphviz', 'digraph { Gradient [style=filled, fillcolor="red:blue"] }')),
    onPage('Cropped', block('graphviz,crop=Kept', 'digraph { ranksep=2; Kept -> Hidden }')),
    onPage('Emoji', block('mermaid,format=png', 'flowchart LR\na[Ship \u{1FAE9}\u{10FFF0}]')),
  ].join('')
  let site
  beforeAll(() => void (site = buildPdf({ pages: { index }, images }, [{ require: EXTENSION, ...ALL_ENGINES }, PDF])))

  it('with labels in HTML has them, wrapped and in place, and not what stands in for them', async () => {
    const page = await pageWith(site, 'Flex')
    const box = boundsOf(page, GREEN)
    const [first, second] = ['Middle', 'wrapping'].map((text) => page.words.find((word) => word.text === text))
    expect(textOf(site)).toContain('Flex Middle wrapping label')
    expect(textOf(site)).not.toMatch(/wr\.\.\.|Cannot/)
    expect(first.x).toBeCloseTo(box.left + box.width / 2, -1)
    expect((first.y + second.y) / 2).toBeCloseTo(box.top + box.height / 2, -1)
  })

  it('has the sizes and colours of its style sheet', async () => {
    const { width, height } = boundsOf(await pageWith(site, 'Table'), GREEN)
    expect(width).toBeCloseTo(130, -1.5)
    expect(height).toBeCloseTo(42, -1)
  })

  it('is vectors with words that can be found, in any script', async () => {
    expect(textOf(site)).toContain('Bestellung für Привет')
    expect(picturesOn(site, await pageWith(site, 'Vectors'))).toBe(0)
  })

  it('with a gradient is a picture, whose words can be found too', async () => {
    expect(picturesOn(site, await pageWith(site, 'Gradient'))).toBeGreaterThan(0)
  })

  it('that is cropped has only the words that show', () => {
    expect(textOf(site).match(/Kept|Hidden/g)).toEqual(['Kept'])
  })

  it('gets a message for a sign that no font has, as does its PNG, and for an image in a label', () => {
    expect(site.log).toEqual([
      expect.stringMatching(/in the mermaid diagram, at .*no font here can draw/),
      expect.stringContaining('table.svg is not whole: a label holds an image'),
      expect.stringMatching(/in the PDF, the diagram .*no font here can draw/),
    ])
  })
})

describe.skipIf(process.env.TEST_WITHOUT_PDF)('in a PDF, a figure', () => {
  const shot = 'image::shot.png[]\n\n'
  const list = (name) => `[hotspots="9,9,9,9; 40,9,9,9; 70,9,9,9"]\n. One\n. Two\n+\nMore\n. ${name}\n\n`
  const filler = 'Line\n\n'.repeat(16)
  let site
  beforeAll(async () => {
    const spot = await solidImage(40, 40, GREEN).png().toBuffer()
    const spots = [700, 1400].map((left) => ({ input: spot, left, top: left === 700 ? 3000 : 19_960 }))
    const images = { 'tall.png': await solidImage(1440, 20_000).composite(spots).png().toBuffer() }
    const index = [
      '= Figures\n\n',
      onPage('Alone', `${shot}Select hotspot:9,9,9,9[Configure], and hotspot:9,9,9,9[again].`),
      onPage('Foot', `${filler}.Kept\n${shot}Its parts:\n\n${list('Last')}[#next]\n== Next`),
      onPage('Nested', `${shot}${list('Open')}`.trim() + '\n+\n--\nInside\n--\n\nAfter'),
      'image::tall.png[]\n\n[hotspots="700px,3000px,40px,40px at left; 1400px,19960px,40px,40px at right", start=77]\n. Small\n. Corner',
    ].join('')
    site = buildPdf({ pages: { index }, images })
  })

  it('with one region has its outline, and no number', async () => {
    const page = await pageWith(site, 'Alone')
    expect(page.words.map(({ text }) => text).join(' ')).toMatch(/^Alone Select Configure, and again\. \d$/)
    expect(boundsOf(page, OUTLINE).width).toBeGreaterThan(80)
  })

  it('moves to the next page with its list, and an open block in a list stays whole', async () => {
    const [foot, figure, last] = await Promise.all(['Foot', 'Kept', 'Last'].map((word) => pageWith(site, word)))
    expect(figure.number).toBe(foot.number + 1)
    expect(last.number).toBe(figure.number)
    expect(textOf(site)).toContain('3. Open Inside After')
    expect(site.log).toEqual([])
  })

  it('that is very tall shows a small region inside its outline, and every marker whole', async () => {
    const number = (await pageWith(site, 'Small')).number - 1
    const png = execFileSync('pdftoppm', ['-png', '-r', '576', '-W', '2000', '-f', number, '-l', number, site.pdf])
    const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true })
    const countOf = (colour, from, to) => {
      const levels = Buffer.from(colour.slice(1), 'hex')
      let count = 0
      for (let at = Math.round(from * info.height) * info.width * 3; at < to * data.length; at += 3)
        if (levels.every((level, index) => Math.abs(level - data[at + index]) < 12)) count++
      return count
    }
    // The two halves have a region each, with the same outline and nearly the same marker.
    expect(countOf(GREEN, 0, 0.5)).toBeGreaterThan(60)
    expect(countOf(GREEN, 0.5, 1)).toBeGreaterThan(60)
    expect(countOf(OUTLINE, 0.5, 1) / countOf(OUTLINE, 0, 0.5)).toBeGreaterThan(0.85)
  })
})
