// What release 0.2 added to a site. A later release may add to the markup, and must keep all of this.
import { basename } from 'node:path'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { useBrowser } from '../support/browser'
import { hotspotsOf } from '../support/hotspots'
import { placesOfMarkers, wordsInRegions } from '../support/on-screen'
import { buildSample, installSample } from '../support/release'
import { runAntora31 } from '../support/site'

const open = useBrowser()

const sites = {}
beforeAll(async () => {
  sites['3.2'] = await buildSample(installSample('0.2'))
  sites['3.1'] = await buildSample(installSample('0.2'), runAntora31)
})

describe.each(['3.2', '3.1'])('with Antora %s', (version) => {
  let site
  beforeAll(() => void (site = sites[version]))
  const summary = (page) =>
    hotspotsOf(site, page).map(({ key, region, text }) => `${key.slice(8)} | ${region} | ${text}`)
  const attributeOf = (page, selector, name) => site.all(selector, page)[0].getAttribute(name)
  const fileOf = (page, id) => site.read(`guide/${attributeOf(page, `#${id} img`, 'src')}`)
  const pixelsOf = async (page, id) => (await sharp(fileOf(page, id)).png().toBuffer()).toString('base64')
  const figuresOf = (page) =>
    hotspotsOf(site, page).map(
      ({ key, text }) => `${text} | ${attributeOf(page, `.has-hotspots:has([data-hotspot=${key}]) img`, 'alt')}`,
    )

  it('is the version that built the site', () => {
    expect(attributeOf('at', 'meta[name=generator]', 'content')).toMatch(`Antora ${version}.`)
  })

  describe('the log', () => {
    const placeOf = ({ file }) => `${basename(file.path)}:${file.line}`

    it.each([
      ['doubted.png.regions.yml:5', 'the region "logo" may no longer fit doubted.png'],
      ['stored.svg.regions.yml:8', 'may no longer fit stored.svg'],
      ['faults.adoc:7', 'bad region "at middle"'],
      ['faults.adoc:10', 'but 2 regions'],
      ['faults.adoc:17', 'cannot typeset "\\nosuch"'],
    ])('has a warning at %s that says %s', (place, text) => {
      expect(site.messages.filter((message) => placeOf(message) === place)).toContainEqual(
        expect.objectContaining({ level: 'warn', name: 'antora-figures', msg: expect.stringContaining(text) }),
      )
    })

    it('has no warning about another file', () => {
      expect(new Set(site.messages.map(({ file }) => basename(file.path)))).toEqual(
        new Set(['doubted.png.regions.yml', 'stored.svg.regions.yml', 'faults.adoc']),
      )
    })

    it('says at level info that a list has passed over an inline image', () => {
      expect(site.notices).toContainEqual(
        expect.stringMatching(/hotspots after the inline image .* go to a figure before it/),
      )
    })
  })

  describe('at', () => {
    it.each(['page', 'file'])('in a %s leaves each region where it is', (figure) => {
      expect(summary('at').filter((line) => line.startsWith(figure))).toEqual([
        `${figure}-1 | 10,40,5,10 | Top`,
        `${figure}-2 | 30,40,5,10 | Right`,
        `${figure}-3 | 55,40,5,10 | Bottom`,
        `${figure}-4 | 80,40,5,10 | Left`,
        `${figure}-5 | 10,75,5,10 | Percent`,
        `${figure}-6 | 80,75,5,10 | Pixels`,
        `${figure}-7 | 50,10,5,10 | None`,
        `${figure}-8 | 5,5,5,10 + 20,5,5,10 | Several`,
      ])
    })

    it('none leaves out the marker, unless the page gives it another place', () => {
      const unmarked = hotspotsOf(site, 'at').filter(({ marker }) => marker === undefined)
      expect(unmarked.map(({ key }) => key.slice(8))).toEqual(['page-7', 'page-8', 'file-7', 'file-8', 'wins-2'])
    })

    it('with an unknown place keeps the region and its marker', () => {
      expect(hotspotsOf(site, 'faults')[0]).toMatchObject({ region: '10,10,5,10', marker: '1' })
    })
  })

  describe('a table', () => {
    it('gives a region to each row of its body, with its own number or the lowest free one', () => {
      expect(summary('tables')).toEqual([
        'numbered-7 | 10,10 | 7 Bare',
        'numbered-4 | 30,30 | 4. Dotted',
        'numbered-9 | 40,40 | (9) Bracketed',
        'mixed-1 | 10,10 | Item',
        'mixed-2 | 20,20 | 8 Number',
        'mixed-3 | 30,30 | Save Word',
        'numbered-12 | 50,50 | 12 Elsewhere',
      ])
    })

    it('has those numbers on its markers', () => {
      expect(hotspotsOf(site, 'tables').map(({ marker }) => marker)).toEqual(['7', '4', '9', '1', '2', '3', '12'])
    })

    it('with too few regions gives them to its first rows', () => {
      expect(summary('faults').slice(1)).toEqual(['faults-2 | 20,20 | First', 'faults-3 | 30,30 | Second'])
    })
  })

  describe('an inline image', () => {
    it('is a figure by each of its rules', () => {
      expect(figuresOf('inline')).toEqual([
        'No figure before | First',
        'After a plain inline image | Block',
        'Regions file | Named',
        'Own ID | Own ID',
        'Paragraph ID | Paragraph ID',
        'List item | In an item',
        'Table cell | In a cell',
      ])
    })

    it('has an address by its ID, or else counts on from the last block figure', () => {
      expect(site.all('.hotspot-trigger', 'inline').map(({ id }) => id.slice(8))).toEqual([
        '2-1',
        '1-1',
        '3-1',
        'own-1',
        'paragraph-1',
        '6-1',
        '7-1',
      ])
    })
  })

  it('figure= picks an image by its target, for a list, a phrase and a table', () => {
    expect(figuresOf('targets')).toEqual(['List | Second', 'Phrase | First', 'Row | Second'])
  })

  it('shows the regions of version 1 files with every optional key, also those to review', () => {
    expect(summary('stored')).toEqual([
      'stored-1 | 50,50,10,20 | Pixels',
      expect.stringMatching(/^stored-2 \| [\d.,]+ \| Part$/),
      'stored-3 | 80,20 | Number',
      'doubted-1 | 10,10,20,20 | Doubted',
      'doubted-2 | 50,50,20,20 | Sure',
    ])
  })

  describe('a diagram', () => {
    it.each([
      ['engines', 'mermaid-file', /Filed/],
      ['engines', 'wavedrom-file', /clock/],
      ['engines', 'bytefield-file', /Header/],
      ['engines', 'background', /#F0F4FF/i],
      ['engines', 'config', /#fedcba/i],
      ['engines', 'front-matter', /^(?![^]*#fedcba)[^]*#abcdef/i],
      ['engines', 'mermaid-image', /<image[^>]*data:image/],
      ['engines', 'figure', /^.PNG/],
      ['engines', 'wavedrom-png', /^.PNG/],
      ['engines', 'bytefield-png', /^.PNG/],
      ['diagrams', 'sentence', />Key</],
      ['diagrams', 'again', /wombat/],
      ['diagrams', 'theme', /#D3F198/i],
      ['diagrams', 'config', /#FFC0CB/i],
      ['diagrams', 'plantumlconfig', /#FFC0CB/i],
      ['diagrams', 'includedir', /Found/],
      ['diagrams', 'variable', />Key</],
      ['diagrams', 'c4', /Shop/],
      ['diagrams', 'c4-address', /Till/],
      ['diagrams', 'plantuml-image', /<image[^>]*data:image/],
      ['diagrams', 'graphviz-image', /<image[^>]*data:image/],
      ['diagrams', 'defaults', /Caption/],
      ['diagrams', 'defaults', /<ellipse[^>]*teal/],
      ['diagrams', 'defaults', /<path[^>]*orchid/],
      ['diagrams', 'bullets', /• one/],
      ['defaults', 'plantuml', /#D3F198/i],
      ['defaults', 'plantuml', /Found/],
      ['defaults', 'kroki', /#FFC0CB/i],
      ['defaults', 'kroki', /Found/],
      ['defaults', 'bytefield', /^.PNG/],
    ])('on the page %s with the ID %s holds %s', (page, id, pattern) => {
      expect(fileOf(page, id).toString()).toMatch(pattern)
    })

    it.each([
      ['engines', 'forest', 'titled'],
      ['diagrams', 'round', 'square'],
    ])('on the page %s with the ID %s looks different from the plain one, %s', async (page, id, plain) => {
      expect(await pixelsOf(page, id)).not.toBe(await pixelsOf(page, plain))
    })

    it.each([
      ['mermaid-theme', ['engines', 'page-theme'], ['engines', 'forest']],
      ['ditaa-round-corners', ['defaults', 'ditaa'], ['diagrams', 'round']],
      ['a word after the format of ditaa', ['diagrams', 'word'], ['diagrams', 'round']],
    ])('looks the same with %s as with its own attribute', async (_, diagram, other) => {
      expect(await pixelsOf(...diagram)).toBe(await pixelsOf(...other))
    })

    it('takes its layout and scale from the page', async () => {
      const sizeOf = async (id) => {
        const { width, height } = await sharp(
          site.read(`guide/${attributeOf('defaults', `#${id} object`, 'data')}`),
        ).metadata()
        return { width, height, shown: attributeOf('defaults', `#${id} object`, 'width') }
      }
      expect(await sizeOf('graphviz')).toEqual(await sizeOf('graphviz-own'))
    })

    it.each([
      ['schemes', 'plain', 'auto'],
      ['schemes', 'coloured', 'light'],
      ['schemes', 'attribute', 'light'],
      ['schemes', 'page', 'light'],
      ['schemes', 'overridden', 'auto'],
      ['light/index.html', 'plain', 'light'],
      ['listed/index.html', 'plain', 'light'],
    ])('on the page %s with the ID %s has the scheme %s', (page, id, scheme) => {
      expect(attributeOf(page, `#${id} img`, 'data-scheme')).toBe(scheme)
    })
  })

  it.each([
    ['at', '#page .hotspot-frame .hotspot-leader[data-hotspot=hotspot-page-5]'],
    ['tables', 'tr#hotspot-numbered-7.hotspot-trigger[data-hotspot=hotspot-numbered-7]'],
    ['inline', '.image.has-hotspots .hotspot-frame svg.hotspot-overlay .hotspot-region[data-hotspot=hotspot-own-1]'],
    [
      'engines',
      '#figure.imageblock.diagram.wide.text-center a[href="https://example.org"] img[alt="The checkout"][width="300"][src^="_images/checkout-"]',
    ],
    ['engines', '#titled img[alt="An accessible title"]'],
    ['diagrams', '#sentence p .image img'],
    ['diagrams', '#svg-inline svg'],
    ['diagrams', '#svg-interactive object'],
    ['diagrams', '#target img[data-words*=wombat]'],
    ['schemes', '#coloured img[style*="--diagram-ground"]'],
    ['schemes', '#attribute img:not([style*="--diagram-ground"])'],
    ['theme', 'body:not(:has(.toc))'],
    ...['hcl', 'terraform', 'shell-session', 'vue'].map((language) => ['theme', `#${language} code [class^=hljs-]`]),
    ['stem', 'link[rel=stylesheet][href*=math]'],
    ['theme', 'head:not(:has(link[href*=math]))'],
    ['stem', '#require mfrac'],
    ['stem', '#asciimath msqrt'],
    ['404.html', 'input#search-input'],
  ])('%s has %s', (page, selector) => {
    expect(site.all(selector, page).length).toBeGreaterThan(0)
  })

  it.each([
    ['stem', '#equation math', /\(1\)/],
    ['stem', '#eqref math', /^\(1\)$/],
    ['stem', '#ref math', /^1$/],
    ['stem', '#macro math', /^Q$/],
    ['stem', '#color [mathcolor=red]', /^x$/],
    ['stem', '#text math', /^max_size$/],
    ['faults', '.doc', /\\nosuch/],
    ['404.html', '.doc', /Look for it/],
  ])('on the page %s, %s says %s', (page, selector, text) => {
    expect(site.all(selector, page)[0].textContent).toMatch(text)
  })
})

describe('in a browser', () => {
  const visit = (page, options) => open(sites['3.2'].url(page), options)
  const styleOf = (page, selector, property) =>
    page.locator(selector).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property)

  describe('the marker of', () => {
    let places
    const placeOf = async (key) => (places ??= await placesOfMarkers(await visit('at')))[`hotspot-${key}`]

    it.each([
      ...['page', 'file'].flatMap((figure) => [
        [`${figure}-1`, 'top'],
        [`${figure}-2`, 'right'],
        [`${figure}-3`, 'bottom'],
        [`${figure}-4`, 'left'],
      ]),
      ['wins-1', 'bottom'],
      ['wins-3', 'top'],
      ['wins-5', 'right'],
      ['shapes-1', 'bottom'],
      ['shapes-2', 'right'],
      ['shapes-3', 'bottom'],
      ['shapes-4', 'right'],
      ['part-1', 'bottom'],
    ])('%s is at the %s of its region', async (key, side) => {
      expect(await placeOf(key)).toMatchObject({ side })
    })

    it.each([
      ['page-5', 30, 85],
      ['page-6', 60, 85],
      ['file-5', 30, 85],
      ['file-6', 60, 85],
      ['wins-4', 70, 80],
      ['shapes-5', 80, 80],
      ['part-2', 80, 20],
    ])('%s is centred on %i,%i', async (key, x, y) => {
      expect(await placeOf(key)).toMatchObject({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) })
    })
  })

  describe('the region of', () => {
    let words
    const wordsIn = async (key) => (words ??= await wordsInRegions(await visit('parts')))[`hotspot-${key}`]

    it.each([
      ['a Mermaid callout on a line of its own', 'flow-1', ['Web shop']],
      ['a Mermaid callout in a comment that ends its line', 'flow-2', ['Gateway']],
      ['a bare Mermaid callout', 'flow-3', ['Orders']],
      ['a callout of a Mermaid edge', 'flow-4', ['sends']],
      ['a Mermaid node', 'flow-5', ['Orders']],
      ['a Mermaid edge', 'flow-6', ['stores']],
      ['a Mermaid subgraph', 'flow-7', ['Back office', 'Clerk']],
      ['a Mermaid text', 'flow-8', ['Web shop']],
      ['a Mermaid participant', 'sequence-1', ['Bob']],
      ['a Mermaid state', 'states-2', ['Open']],
      ['a WaveDrom callout', 'register-1', ['level']],
      ['a WaveDrom field', 'register-2', ['on']],
      ['a WaveDrom field in two rows', 'register-3', ['count', 'count']],
      ['a bytefield field', 'packet-1', ['Length']],
      ['two bytefield fields of one name', 'packet-2', ['Spare', 'Spare']],
    ])('%s covers its words', async (_, key, expected) => {
      expect(await wordsIn(key)).toEqual(expected)
    })

    it('a Mermaid message runs from its sender, on the right, to its receiver', () => {
      const { region } = hotspotsOf(sites['3.2'], 'parts').find(({ key }) => key === 'hotspot-sequence-2')
      const [from, to] = region.split(' ').map(parseFloat)
      expect(from).toBeGreaterThan(to)
    })

    it.each([
      ['start', 'states-1', 0],
      ['end', 'states-3', 2],
    ])('the Mermaid state %s lies at its end of the diagram', (_, address, third) => {
      const { region } = hotspotsOf(sites['3.2'], 'parts').find(({ key }) => key === `hotspot-${address}`)
      expect(Math.floor((region.split(',')[1] * 3) / 100)).toBe(third)
    })
  })

  it('a link in an inline diagram leads from its page', async () => {
    const page = await visit('diagrams')
    await page.locator('#svg-inline a text').click()
    await expect.poll(() => page.url()).toBe(sites['3.2'].url('at'))
  })

  it('a leader is active while its hotspot is lit', async () => {
    const page = await visit('at')
    await page.locator('#hotspot-page-5').hover()
    const active = () =>
      page.locator('.hotspot-leader.is-active').evaluateAll((all) => all.map((it) => it.dataset.hotspot))
    await expect.poll(active).toEqual(['hotspot-page-5'])
  })

  it('a table shows its markers only if it has numbers of its own', async () => {
    const page = await visit('tables')
    const shows = (key) =>
      page
        .locator(`.hotspot-marker[data-hotspot=hotspot-${key}]`)
        .evaluate((it) => it.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
    expect(await shows('numbered-4')).toBe(true)
    expect(await shows('mixed-3')).toBe(false)
  })

  it('a row lights its region', async () => {
    const page = await visit('tables')
    await page.locator('#hotspot-numbered-4').hover()
    await expect
      .poll(() => page.locator('.hotspot-region.is-active').getAttribute('data-hotspot'))
      .toBe('hotspot-numbered-4')
  })

  it('the parent of the image in a frame makes no box', async () => {
    const page = await visit('stored')
    expect(await styleOf(page, '#stored .hotspot-frame :has(> img)', 'display')).toBe('contents')
  })

  it('the viewer shows the string zoom-tour', async () => {
    const page = await visit('stored')
    await page.locator('#doubted .hotspot-frame').click({ position: { x: 600, y: 30 } })
    await expect.poll(() => page.locator('dialog[open]').textContent()).toContain('Step through 2 parts')
  })

  it('the dark theme turns a diagram by --diagram-dark-filter, unless its scheme is light', async () => {
    const page = await visit('schemes', { colorScheme: 'dark' })
    await page.addStyleTag({ content: ':root { --diagram-dark-filter: invert(0.9) }' })
    expect(await styleOf(page, '#plain img', 'filter')).toBe('invert(0.9)')
    expect(await styleOf(page, '#attribute img', 'filter')).toBe('none')
    expect(await styleOf(page, '#coloured img', '--diagram-ground')).toMatch(/#f5f5dc/i)
  })

  it('the dark theme gives an icon --icon-dark-filter, and no backing', async () => {
    const page = await visit('theme', { colorScheme: 'dark' })
    await page.addStyleTag({ content: ':root { --icon-dark-filter: invert(0.8) }' })
    expect(await styleOf(page, '#icon img', 'filter')).toBe('invert(0.8)')
    expect(await styleOf(page, '#icon img', 'background-color')).toBe('rgba(0, 0, 0, 0)')
  })

  it('the role columns sets the items of a list side by side', async () => {
    const items = (await visit('theme')).locator('#columns li')
    const first = await items.first().boundingBox()
    const last = await items.last().boundingBox()
    expect(last.x).toBeGreaterThan(first.x + first.width)
  })

  it('a listing numbers its lines from start=, and tints those of highlight=', async () => {
    const page = await visit('theme')
    const looksOf = (text) =>
      page
        .locator('#lines')
        .getByText(text, { exact: true })
        .evaluate((element) => {
          const line = element.closest('code > *')
          return {
            number: getComputedStyle(line, '::before').content,
            tint: getComputedStyle(line).backgroundColor,
          }
        })
    const first = await looksOf('first')
    const second = await looksOf('second')
    expect(first.number).toContain('41')
    expect(second.number).toContain('42')
    expect(first.tint).toBe('rgba(0, 0, 0, 0)')
    expect(second.tint).not.toBe(first.tint)
  })

  it.each([
    ['a word', 'marmot', '#icon .search-match'],
    ['a diagram', 'wombat', '#target .search-match'],
  ])('a search marks %s that it found, until Esc', async (_, word, selector) => {
    const page = await visit('tables')
    await page.locator('#search-input').fill(word)
    await page.locator('[role=option]').first().click()
    await expect.poll(() => page.locator(selector).count()).toBe(1)
    await page.keyboard.press('Escape')
    await expect.poll(() => page.locator('.search-match').count()).toBe(0)
  })
})
