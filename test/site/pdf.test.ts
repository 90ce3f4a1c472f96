import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { solidImage } from '../support/images'
import { ANTORA, EXTENSION, ROOT, writeSite } from '../support/site'

const PDF = createRequire(import.meta.url).resolve('@antora/pdf-extension')
const [SHOT_COLOUR, PHOTO_COLOUR, OUTLINE_COLOUR] = ['#cfd8e8', '#88ddaa', '#d6165d']

/** In a process of its own, since asciidoctor-pdf writes its warnings to the standard error. */
async function build(...extensions) {
  const directory = writeSite({
    config: false,
    playbook: { antora: { extensions } },
    pages: { index: readFileSync(join(ROOT, 'test', 'fixtures', 'print.adoc')) },
    images: {
      'shot.png.regions.yml': 'version: 1\nregions:\n  corner: 10,10,20,30',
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
    files: {
      'guide/antora.yml': 'name: guide\ntitle: Guide\nversion: ~\nnav: [modules/ROOT/nav.adoc]',
      'guide/modules/ROOT/nav.adoc': '* xref:index.adoc[]',
    },
  })
  const { stdout, stderr } = spawnSync(process.execPath, [ANTORA, '--log-format=json', 'playbook.json'], {
    cwd: directory,
    encoding: 'utf8',
  })
  const entries = readdirSync(join(directory, 'site'), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name))
  const website = paths
    .filter((path) => !path.endsWith('.pdf'))
    .map((path) => [path.slice(directory.length), readFileSync(path, 'base64')])
  const pdf = paths.find((path) => path.endsWith('.pdf'))
  return { directory, pdf, website: new Map(website), log: `${stdout}${stderr}`.trim().split('\n') }
}

const textOf = ({ pdf }) => execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ')

describe.skipIf(process.env.TEST_WITHOUT_PDF)('a PDF', () => {
  let site, reversed, without, text
  beforeAll(async () => {
    ;[site, reversed, without] = [await build(EXTENSION, PDF), await build(PDF, EXTENSION), await build(EXTENSION)]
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
    '• (1) Compact',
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

  it('shows no other macro, coordinate or source of a diagram', () => {
    expect(text.match(/hotspot|hover|\d,\d+,|::|component|Bob|PDF|pass:/g)).toEqual([
      'hotspot',
      'hotspot',
      'hover',
      '5,5,',
      'hotspot',
    ])
  })

  it('has the numbers on the figure, which has its outlines and its width', async () => {
    const words = execFileSync('pdftotext', ['-bbox', site.pdf, '-'], { encoding: 'utf8' }).split('<page ')
    const number = words.findIndex((page) => page.includes('>Second<'))
    const png = execFileSync('pdftoppm', ['-png', '-r', '144', '-f', number, '-l', number, site.pdf])
    const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true })
    const isColour = (x, y, colour) =>
      Buffer.from(colour.slice(1), 'hex').every((level, i) => Math.abs(level - data[(y * info.width + x) * 3 + i]) < 6)
    const boxOf = (colour) => {
      const rows = Array.from({ length: info.height }, (_, y) => ({
        y,
        xs: Array.from({ length: info.width }, (_, x) => x).filter((x) => isColour(x, y, colour)),
      }))
      const [{ xs, y }] = rows.filter((row) => row.xs.length > 100)
      return { x: xs[0], y, width: xs.at(-1) + 1 - xs[0] }
    }
    const [shot, photo] = [boxOf(SHOT_COLOUR), boxOf(PHOTO_COLOUR)]
    // The content is 499 points wide, and a point is two pixels.
    expect([shot.width / 998, photo.width / 998].map((share) => share.toFixed(2))).toEqual(['0.50', '0.25'])
    const at = (x, y) => [Math.round(shot.x + (shot.width * x) / 100), Math.round(shot.y + (shot.width * y) / 200)]
    expect([
      isColour(...at(30, 25), OUTLINE_COLOUR),
      isColour(...at(75, 90), OUTLINE_COLOUR),
      isColour(...at(20, 25), SHOT_COLOUR),
    ]).toEqual([true, true, true])

    const found = Array.from(words[number].matchAll(/xMin="([\d.]+)" yMin="([\d.]+)".*>(.*)</g), ([, x, y, word]) => ({
      x: x * 2,
      y: y * 2,
      word,
    }))
    const near = (x, y) =>
      found.filter((it) => Math.hypot(it.x - at(x, y)[0], it.y + 8 - at(x, y)[1]) < 22).map(({ word }) => word)
    expect([near(10, 10), near(60, 60), near(80, 10), near(40, 70), near(30, 50), near(50, 93)].flat()).toEqual([
      '1',
      '3',
      '4',
      '6',
      '7',
      'B1',
    ])
  })
})
