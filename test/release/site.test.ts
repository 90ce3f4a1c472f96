// What release 0.1 offered in a site. A later release may add to the markup, and must keep all of this.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { beforeAll, describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { buildSample, installSample, NAMES, SAMPLE } from '../support/release'
import { buildPage, OUR_UI, runAntora31 } from '../support/site'

describe.each([
  ['3.2', undefined],
  ['3.1', runAntora31],
])('with Antora %s', (version, run) => {
  let site
  beforeAll(async () => void (site = await buildSample(installSample(), run)))
  const summary = (page) =>
    hotspotsOf(site, page).map(({ key, region, text }) => `${key.slice(8)} | ${region} | ${text}`)

  it('is the version that built the site', () => {
    expect(site.all('meta[name=generator]', 'regions')[0].getAttribute('content')).toMatch(`Antora ${version}.`)
  })

  it('logs the faults of one page, with their lines, and publishes it', () => {
    expect(
      site.messages.map(({ level, name, file, msg }) => [level, name, file.path.split('/').pop(), file.line, msg]),
    ).toEqual([
      ['warn', 'antora-figures', 'faults.adoc', 11, expect.stringContaining('cannot draw the graphviz diagram')],
      ['warn', 'antora-figures', 'faults.adoc', 5, expect.stringContaining('bad region "sav"')],
    ])
    expect(summary('faults')).toEqual(['1-2 | 1,1 | Valid'])
  })

  it('reads every kind of region, and regions files of version 1', () => {
    expect(summary('regions')).toEqual([
      '1-1 | 5,10,20,15 | Percent',
      '1-2 | 5.5,10,20,15 | Decimals',
      '1-3 | 0,10,50,20 | Pixels',
      '1-4 | 25,40 | Point',
      '1-5 | 50,50,10,20 | Circle',
      '1-6 | 10,10,1,2 | Pixel circle',
      '1-7 | 10,10 40,10 25,40 | Polygon',
      '1-8 | 25,40 + 5,5,10,10 | Several',
      '1-9 | 10,10,20,5 | Name',
      '1-10 | 4,5,2,4 + 10,10,20,5 | Names',
      '1-11 | 1,1 | Word',
      '1-12 | 1,1 + 1,1 + 2,2 | Words',
      '2-1 | 10,10,10,30 | ID',
      '2-2 | 40,10,10,30 | Label',
      '2-3 | 70,10,10,30 | Cell',
      '2-4 | 10,50,70,40 | Text',
      '2-5 | 10,10,10,30 + 70,10,10,30 | File',
      '3-1 | 10,10,10,10 | URL',
    ])
    expect(site.has('guide/_images/shot.png.regions.yml')).toBe(false)
  })

  it('ties each kind of list and phrase, with its number and address', () => {
    expect(summary('lists')).toEqual([
      'later-2 | 1,1 | Before its figure',
      'first-a | 10,10 | Letter',
      'first-2 | 20,20 | Nested',
      'first-c | 30,30 | Third',
      'first-1 | 40,40 | Callout',
      'first-3 | 50,50 | Term Description',
      'first-B1 | 60,60 | Second series',
      'first-4 | 70,70 | phrase, with bold [and] ] in it',
      'later-3 | 80,80 | another',
      'first-5 | 90,90 | Whole item',
      'later-1 | 2,2 | Question Answer',
    ])
    expect(site.html('lists')).toContain('and hotspot:1,1[text].')
  })

  it('reads each compact form', () => {
    expect(summary('compact')).toEqual([
      'hover-a-1 | 5,5,20,20 | A',
      'hover-a-2 | 40,40,20,20 | A too',
      'hover-b-1 | 1,1 | B',
      'hover-c-1 | 2,2 | C',
      'hover-d-1 | 3,3 | D',
      'e-1 | 4,4 | E',
    ])
  })

  it('draws diagrams from blocks, files and includes, and finds their parts', () => {
    expect(hotspotsOf(site, 'diagrams').map(({ key }) => key.slice(8))).toEqual([
      ...['callouts-1', 'callouts-2', 'callouts-3'],
      ...['named-1', 'named-2', 'named-3', 'art-1'],
    ])
    const fileOf = (selector, name) =>
      site.read(`guide/${site.all(selector, 'diagrams')[0].getAttribute(name)}`).toString()
    expect(fileOf('#callouts img', 'src')).toContain('Shop')
    expect(fileOf('#file img', 'src')).toMatch(/^.PNG/)
    expect(fileOf('#art object', 'data')).toMatch(/^(?![^]*shadow)[^]*#F0F4FF/i)
    expect(site.all('#defaults svg', 'diagrams')[0].textContent).toContain('Preamble')
  })

  it.each([
    [
      'regions',
      '.imageblock.has-hotspots .hotspot-frame svg.hotspot-overlay .hotspot-region[data-hotspot=hotspot-1-1] .hotspot-shape',
    ],
    ['regions', '.hotspot-frame .hotspot-marker[data-hotspot=hotspot-1-1]'],
    ['regions', 'li#hotspot-1-1.hotspot-trigger[data-hotspot=hotspot-1-1]'],
    ['regions', 'link[href="../_/css/hotspots.css"]'],
    ['regions', 'script[src="../_/js/hotspots.js"]'],
    ['lists', 'dl > div.hotspot-trigger[data-hotspot=hotspot-first-3] > dt'],
    ['faults', '.literalblock.diagram-error'],
    ['settings', '#spot-page.has-hotspots:not(:has(.hotspot-marker)) [srcset$=" 200w"]'],
    ['settings', '#own.no-zoom:has(.hotspot-veil):has([srcset$=" 100w"]) .hotspot-marker[data-shows=always]'],
    ['settings', '#drawn img[src$=".png"]'],
    ['settings', '#off:not(.has-hotspots) > .content > img:not([srcset], [loading])'],
    [
      'other/index.html',
      '#fig-a.no-zoom:has(.hotspot-veil):has([srcset$=".avif 100w"]) .hotspot-marker[data-shows=always]',
    ],
    ['other/index.html', '.diagram img[src$=".png"]'],
    ['legacy/1.0/index.html', 'article:not(:has(.has-hotspots, [srcset], .diagram)) .literalblock'],
    [
      'pictures',
      '#first:has([srcset*="_figures/"][srcset$=".webp 640w"]) img[src="_images/shot.png"]:not([loading=lazy])',
    ],
    ['pictures', '#dark.has-dark source[media*="dark"]'],
    ['pictures', '#sources source[srcset="_images/night.png"] + source[type="image/avif"]'],
    ['pictures', '#srcset img[srcset="_images/night.png 800w"][sizes="50vw"][loading=eager]'],
    ['pictures', '#unoptimized:not(:has([srcset])) img[loading=lazy]'],
    ['pictures', '#scale img[width="200"][style*="400px"]'],
    ['pictures', '#preset img[width="50%"][style*="6cm"]'],
    ['pictures', '#inline .image [srcset$=".webp 200w"]'],
    [
      'diagrams',
      '#callouts.imageblock.diagram.wide.text-center a[href="https://example.org"] img[alt="The shop"][width="300"][src^="_images/shop-"]',
    ],
    ['diagrams', '#named.diagram svg[role=img]'],
    ['diagrams', '#file img[src^="_images/order-"]'],
    ['diagrams', '#c4.diagram.right img'],
    ['diagrams', '#diagram-format img[src$=".png"]'],
    ['diagrams', '#kroki-format svg'],
    ['processors', 'head meta[name=from][content=Processors] + meta[name=from][content=processor]'],
    ['processors', 'body #docinfo-footer'],
    ['theme', 'html[lang=de][dir=rtl][data-theme=dark] body.wide'],
    ['theme', 'img[src="_images/parts.svg"]'],
    ['theme', 'link[rel=icon][href="../_/img/icon.svg"]'],
    ['theme', 'header a[href="https://example.org/source"]'],
    ['theme', 'script[src*="G-RELEASE"]'],
    ['theme', '.toc:has([href="#_one"]):not(:has([href="#_deeper"]))'],
    ['theme', '.pagination:not(:has(.prev)) .next'],
    ['theme', '.doc .listingblock.wrap .hljs-keyword'],
    ['theme', '.doc math, .doc mjx-container'],
    ...['header-scripts', 'footer-content', 'head-meta', 'head-styles'].map((name) => [
      'theme',
      `[name=slot][content=${name}]`,
    ]),
  ])('%s has %s', (page, selector) => {
    expect(site.all(selector, page).length).toBeGreaterThan(0)
  })

  it.each([
    ['processors', /HEY processors[^]*Made text/],
    ['other/index.html', /shout:a\[\]/],
    ['legacy/1.0/index.html', /shout:a\[\]/],
    ['theme', /Inhalt/],
    ['theme', /Change it/],
  ])('%s says %s', (page, text) => {
    expect(site.html(page)).toMatch(text)
  })
})

describe("a site's own hotspot partials", () => {
  let site
  beforeAll(async () => {
    const directory = installSample()
    cpSync(join(SAMPLE, 'own-partials'), join(directory, 'supplemental', 'partials'), { recursive: true })
    site = await buildSample(directory)
  })
  const texts = (selector, page) => site.all(selector, page).map(({ textContent }) => textContent.trim())

  it('get each kind of shape', () => {
    expect([...texts('.hotspot-shape.own', 'regions'), ...texts('.hotspot-shape.own', 'diagrams')]).toEqual(
      expect.arrayContaining([
        'rectangle 5 10 20 15',
        'point 25 40',
        'ellipse 50 50 10 20',
        'polygon 10,10 40,10 25,40',
        expect.stringMatching(/^line [\d.]+,[\d.]+ /),
      ]),
    )
  })

  it('get the figure, its markers, numbers and phrases', () => {
    const frame = '#own .hotspot-frame.own[data-spotlight=true]:has(img) .hotspot-overlay.own[data-markers="1"]'
    expect(site.all(`${frame} > [data-hotspot=hotspot-own-1][data-spotlight=true]`, 'settings')).toHaveLength(1)
    expect(texts('.hotspot-marker.own[data-hotspot=hotspot-first-B1][data-shows=lit]', 'lists')).toEqual(['B1'])
    expect(texts('.hotspot-marker.own[data-hotspot=hotspot-1-8][data-repeat=true]', 'regions')).toEqual(['8'])
    expect(texts('mark#hotspot-later-3[data-hotspot] > .hotspot-number.own[data-shows=fallback]', 'lists')).toEqual([
      '3',
    ])
    const place = /^--x:-?[\d.]+;--y:-?[\d.]+;--shift:-?[\d.]+;--narrow-shift:-?[\d.]+$/
    const styles = site.all('.hotspot-marker.own', 'regions').map((marker) => marker.getAttribute('style'))
    expect([styles.length, styles.filter((style) => !place.test(style))]).toEqual([23, []])
  })
})

describe('the bundle', () => {
  const files = unzipSync(readFileSync(OUR_UI))

  it('has each layout, partial, helper and asset', () => {
    const paths = [
      ...NAMES.layouts.map((name) => `layouts/${name}.hbs`),
      ...NAMES.partials.map((name) => `partials/${name}.hbs`),
      ...NAMES.helpers.map((name) => `helpers/${name}.js`),
      ...NAMES.assets,
    ]
    expect(paths.filter((path) => !files[path])).toEqual([])
  })

  it.each([
    ['css/site.css', NAMES.themeTokens],
    ['css/hotspots.css', NAMES.overlayTokens],
  ])('%s reads each of its tokens', (path, tokens) => {
    const read = new Set(
      Buffer.from(files[path])
        .toString()
        .match(/(?<=var\()[\w-]+/g),
    )
    expect(tokens.filter((token) => !read.has(token))).toEqual([])
  })

  it('has an interface string for each key', async () => {
    const partial = NAMES.strings.map((key) => `<meta name="string" id="${key}" content="{{t '${key}'}}">`).join('')
    const site = await buildPage('= A', { ui: OUR_UI, files: { 'supplemental/partials/head-meta.hbs': partial } })
    const known = site.all('meta[name=string]').filter((meta) => meta.getAttribute('content') !== meta.id)
    expect(known.map(({ id }) => id)).toEqual(NAMES.strings)
  })
})
