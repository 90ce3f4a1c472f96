import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { CROWDED_FIGURES, CROWDED_IMAGES } from '../support/crowds'
import { ALL_ENGINES, block } from '../support/diagrams'
import { solidImage, svg } from '../support/images'
import { buildPdf, pageWith, PDF, textOf } from '../support/pdf'
import { EXTENSION, ROOT } from '../support/site'

const [SHOT_COLOUR, PHOTO_COLOUR, OUTLINE_COLOUR] = ['#cfd8e8', '#88ddaa', '#d6165d']

const DESCRIPTION = {
  pages: { index: readFileSync(join(ROOT, 'test', 'fixtures', 'print.adoc')) },
  images: {
    'shot.png.regions.yml': 'version: 1\nregions:\n  corner: 10,10,20,30',
    'late.png': await solidImage(200, 100, '#eeeeee').png().toBuffer(),
    'photo.webp': await solidImage(800, 400, PHOTO_COLOUR).webp({ lossless: true }).toBuffer(),
  },
  partials: {
    'deep/part.adoc': 'plantuml::./talk.puml[width=200]\n<1> Asks\n\nSee hotspot:Bob[the server].',
    'deep/talk.puml': '@startuml\n!include style.puml\nAnn -> Bob : ask <1>\n@enduml',
    'deep/style.puml': 'hide footbox',
    'other/part.adoc': 'plantuml::./talk.puml[]\n\nAnd hotspot:Ann[nobody] but hotspot:Eve[her].',
    'other/talk.puml': 'Eve -> Joe',
    'broken.dot': 'digraph { not -> }',
  },
}
const build = (...extensions) => buildPdf(DESCRIPTION, extensions)

describe.skipIf(process.env.TEST_WITHOUT_PDF)('a PDF', () => {
  let site, reversed, without, text
  beforeAll(() => {
    ;[site, reversed, without] = [build(EXTENSION, PDF), build(PDF, EXTENSION), build(EXTENSION)]
    text = textOf(site)
  })

  it('is the same in either order, and leaves the website and its log as they are', () => {
    expect(textOf(reversed)).toBe(text)
    expect(without.log).toEqual(
      ['cannot draw the graphviz', 'no region named'].map((part) => expect.stringContaining(part)),
    )
    for (const { website, log } of [site, reversed])
      expect([website, log.length], log.join('\n')).toEqual([without.website, 2])
  })

  it.each([
    'A title with a phrase (3)',
    '1. First 2. Second',
    'with bold (4), hotspot:1,1[quoted] and hotspot:1,1[escaped].',
    '• (5) Twin • (6) Twin',
    '• (7) Whole item',
    '(8) Term Description',
    '1. (B1) Again',
    '• Compact',
    '• Before its image',
    '[hover-a;5,5,20,20] * hotspot:1,1[As typed]',
    '1. Takes 2. Keeps 2. The next step',
    '1. Asks See the server (2).',
    '1. In a cell',
    'digraph { not -> }',
    '.NET (1) is right of https://example.org (2)',
    'See Title with macro (3) and the link (4) text.',
    'And nobody but her (1).',
  ])('reads %j', (part) => {
    expect(text).toContain(part)
  })

  it('shows no other macro or coordinate, and the source only of the diagram that has a fault', () => {
    expect(text.match(/hotspot|hover|\d,\d+,|::|component|->|\+--|pass:/g)).toEqual([
      'hotspot',
      'hotspot',
      'hover',
      '5,5,',
      'hotspot',
      '->',
    ])
  })

  it('has the numbers on the figure, which has its outlines and its width', async () => {
    const { isColour, boxOf, words } = await pageWith(site, 'Second')
    const [shot, photo] = [boxOf(SHOT_COLOUR), boxOf(PHOTO_COLOUR)]
    // The content is 499 points wide, and a point is two pixels.
    expect([shot.width / 998, photo.width / 998].map((share) => share.toFixed(2))).toEqual(['0.50', '0.25'])
    const at = (x, y) => [Math.round(shot.x + (shot.width * x) / 100), Math.round(shot.y + (shot.width * y) / 200)]
    expect([
      isColour(...at(30, 25), OUTLINE_COLOUR),
      isColour(...at(75, 90), OUTLINE_COLOUR),
      isColour(...at(20, 25), SHOT_COLOUR),
    ]).toEqual([true, true, true])

    const nearestTo = (x, y) => {
      const distanceOf = (word) => Math.hypot(word.x - at(x, y)[0], word.y - at(x, y)[1])
      return words.filter(({ text }) => /^B?\d$/.test(text)).reduce((a, b) => (distanceOf(a) <= distanceOf(b) ? a : b))
        .text
    }
    expect(words.filter(({ y }) => y < shot.y + shot.width / 2 + 50).map(({ text }) => text)).toEqual(
      expect.arrayContaining(['1', '2', '3', '4', '5', '6', '7', '8', 'B1']),
    )
    expect([nearestTo(10, 15), nearestTo(80, 10), nearestTo(85, 75)]).toEqual(['1', '4', '3'])
  })
})

describe.skipIf(process.env.TEST_WITHOUT_PDF)('in a PDF', () => {
  const SIZES = [
    'width="320px" height="80px"',
    'width="320" height="80"',
    'height="80px" viewBox="0 0 32 8"',
    'width="50%" viewBox="0 0 32 8"',
    'width="8cm" height="2cm"',
  ]
  const pageOf = (name, body) => `<<<\n\n${body}\n\n${name}\n\n`
  const index = [
    '= Print\n\n',
    `Crowds\n\n${CROWDED_FIGURES}\n`,
    pageOf(
      'Inline',
      'image:shot.png[A shot,pdfwidth=50%,id=in]\n\n[figure=in,hotspots="10,10,30,30; 60,10,30,30 at none"]\n|===\n|7. |Save\n|8. |Open\n|===',
    ),
    pageOf(
      'Rows',
      'image::shot.png[]\n\n[cols=2,hotspots="1,1,9,9; 20,1,9,9; 40,1,9,9; 60,1,9,9"]\n|===\n|Twin |A |Twin |Twin\n| |Left \\| right\na|* Listed\n|B\n|===',
    ),
    pageOf(
      'Cells',
      'image::shot.png[]\n\n[cols=2,hotspots="1,1,9,9; 20,1,9,9"]\n|===\n|Width |See also: Height |Height |The other one\n|===',
    ),
    pageOf(
      'Forms',
      '[plantuml,arch,svg]\n....\nrectangle "A diagram with a name" #88ddaa\n....\n\nimage::arch.svg[]\n\nSee plantuml:partial$own.puml[svg] here.',
    ),
    ...SIZES.flatMap((_, size) => [
      pageOf(`Bare${size}`, `image::${size}.svg[]`),
      pageOf(`Marked${size}`, `image::${size}.svg[]\n\n[hotspots="40,40,9,20"]\n. One`),
    ]),
  ].join('')
  let site
  beforeAll(() => {
    const drawings = SIZES.map((attributes, size) => [`${size}.svg`, svg(attributes)])
    site = buildPdf({
      pages: { index },
      partials: { 'own.puml': 'rectangle "A diagram in a sentence" #cfd8e8' },
      images: { ...CROWDED_IMAGES, ...Object.fromEntries(drawings) },
    })
  })

  it('an inline diagram is drawn, and so is an image that names a diagram', async () => {
    const { boxOf, isColour } = await pageWith(site, 'Forms')
    const [named, inline] = [boxOf(PHOTO_COLOUR), boxOf(SHOT_COLOUR)]
    const column = Array.from({ length: inline.y }, (_, y) => (isColour(named.x + 4, y, PHOTO_COLOUR) ? 'x' : ' '))
    expect(column.join('').match(/x{9,}/g)).toHaveLength(2)
    expect(textOf(site)).not.toMatch(/plantuml|arch\.svg/)
  })

  it('the markers of a toolbar stand in a row above it, in order, with leaders', async () => {
    const { words, isColour } = await pageWith(site, 'Crowds')
    const row = words.filter(
      ({ y, text }) => Math.abs(y - words.find((word) => word.text === '10').y) < 1 && /^\d+$/.test(text),
    )
    expect(row.sort((a, b) => a.x - b.x).map(({ text }) => Number(text))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
    const below = Array.from({ length: 500 }, (_, x) => isColour(x, row[0].y + 24, OUTLINE_COLOUR))
    expect(below.filter((is, x) => is && !below[x - 1]).length).toBeGreaterThanOrEqual(8)
    expect(site.log).toEqual([])
  })

  it('an inline image has its regions, with the numbers of its table and none where it has its own', async () => {
    const { words, boxOf, isColour } = await pageWith(site, 'Inline')
    const { x, y, width } = boxOf(SHOT_COLOUR)
    expect((width / 998).toFixed(2)).toBe('0.50')
    expect([25, 75].map((across) => isColour(x + (width * across) / 100, y + width * 0.2, OUTLINE_COLOUR))).toEqual([
      true,
      true,
    ])
    expect(words.filter((word) => word.y < y + width / 2).map(({ text }) => text)).toEqual(['7'])
  })

  it('a number goes into the first cell of its row, also if an earlier cell has the same words', () => {
    expect(textOf(site)).toContain('(1) Width See also: Height (2) Height The other one')
  })

  it('rows with no number get one', () => {
    expect(textOf(site)).toMatch(/\(1\) Twin A \(2\) Twin Twin \(3\) Left \| right \(4\) B • Listed/)
  })

  it.each(SIZES.map((attributes, size) => [attributes, size]))(
    'an SVG with %s is as wide with hotspots as without',
    async (_, size) => {
      const [bare, marked] = await Promise.all(
        ['Bare', 'Marked'].map(async (name) => (await pageWith(site, name + size)).boxOf('#ccddee')),
      )
      expect(Math.abs(marked.width - bare.width)).toBeLessThan(3)
    },
  )
})

describe.skipIf(process.env.TEST_WITHOUT_PDF)('in a PDF, the diagram of an optional engine', () => {
  it('is printed light, with the numbers of its callouts', async () => {
    const index = `= Engines\n\n${block('mermaid', 'flowchart LR\nA[A wide node] --> B <1>').trim()}\n<1> Goes on\n\nwavedrom::partial$a.json[]\n\nThe hotspot:text(rd)[field] and hotspot:text(7)[bit].`
    const partials = { 'a.json': "{ reg: [{ bits: 8, name: 'rd', type: 2 }] }" }
    const site = buildPdf({ pages: { index }, partials }, [{ require: EXTENSION, ...ALL_ENGINES }, PDF])
    const { boxOf } = await pageWith(site, 'Goes')
    expect([site.log, textOf(site)]).toEqual([
      [],
      expect.stringMatching(/1\. Goes on .*The field \(1\) and bit \(2\)\./),
    ])
    expect(['#f0f1fe', '#ffe5e5'].map((colour) => boxOf(colour)?.width > 100)).toEqual([true, true])
  })
})
