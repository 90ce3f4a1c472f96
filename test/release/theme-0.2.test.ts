// What release 0.2 gives to a site's own partials, and the names that it added to the bundle.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { beforeAll, describe, expect, it } from 'vitest'
import { useBrowser } from '../support/browser'
import { placesOfMarkers } from '../support/on-screen'
import { installSample, namesOf } from '../support/release'
import { buildPage, generate, OUR_UI } from '../support/site'

const open = useBrowser()
const PAGE = 'own/index.html'
const KEYS = ['1', '2', 'B1', '3', '4'].map((number) => `hotspot-own-${number}`)

function buildWith(partials) {
  const directory = installSample('0.2')
  cpSync(join(directory, 'own-partials', partials), join(directory, 'supplemental', 'partials'), { recursive: true })
  return generate(directory, join(directory, 'own-playbook.yml'))
}

describe('the partials around a figure', () => {
  let site
  beforeAll(async () => void (site = await buildWith('outer')))

  describe.each(['hotspot-figure', 'hotspot-overlay', 'hotspot-markers'])('%s is given', (partial) => {
    const given = (name, figure = 'own') => site.all(`#${figure} .own-${partial}`, PAGE)[0].getAttribute(`data-${name}`)
    const keysIn = (name) => new Set(given(name).trim().split(' '))

    it('media, the HTML of the image', () => {
      expect(given('media')).toMatch(/<img [^>]*alt="A shot"/)
    })

    it.each(['style', 'marker-sizes'])('%s, a style', (name) => {
      expect(given(name)).toMatch(/^[\w-]+:\s*\S/)
    })

    it.each([
      ['own', 'true'],
      ['drawn', 'false'],
    ])('spotlight, which for the figure %s is %s', (figure, value) => {
      expect(given('spotlight', figure)).toBe(value)
    })

    it.each(['regions', 'markers'])('%s, for each hotspot', (name) => {
      expect(keysIn(name)).toEqual(new Set(KEYS))
    })

    it('leaders, with that of a marker that is far from its region', () => {
      expect(keysIn('leaders')).toContain('hotspot-own-1')
    })
  })
})

describe('the partials inside a figure', () => {
  let site
  beforeAll(async () => void (site = await buildWith('inner')))
  const given = (selector) =>
    site
      .all(selector, PAGE)
      .map(({ attributes }) =>
        Object.fromEntries([...attributes].map(({ name, value }) => [name.replace('data-', ''), value])),
      )

  it.each([
    ['marker', { key: 'hotspot-own-1', number: '1', series: '', shows: 'always', repeat: 'false' }],
    ['marker', { key: 'hotspot-own-B1', number: '1', series: 'B', shows: 'lit' }],
    ['marker', { key: 'hotspot-own-3', number: '3', shows: 'fallback' }],
    ['marker', { key: 'hotspot-own-4', number: '4', repeat: 'true' }],
    ['marker', { key: 'hotspot-own-1', shift: '0', 'narrow-shift': '0' }],
    ['leader', { key: 'hotspot-own-1', shows: 'always', repeat: 'false' }],
    ['leader', { key: 'hotspot-own-4', shows: 'fallback' }],
    ['region', { key: 'hotspot-own-1', spotlight: 'true' }],
    ['region', { key: 'hotspot-drawn-1', spotlight: 'false' }],
    ['number', { number: '1', series: 'B' }],
    ['number', { number: '3', series: '', shows: 'fallback' }],
    ['phrase', { key: 'hotspot-own-4', id: 'hotspot-own-4' }],
  ])('hotspot-%s is given %j', (partial, keys) => {
    expect(given(`.own-${partial}`)).toContainEqual(expect.objectContaining(keys))
  })

  it('hotspot-marker is given x and y, a point of its region', () => {
    const [{ x, y }] = given('.own-marker[data-key=hotspot-own-1]')
    expect(Math.abs(x - 12.5)).toBeLessThanOrEqual(2.5)
    expect(Math.abs(y - 25)).toBeLessThanOrEqual(5)
  })

  it('hotspot-leader is given its routes', () => {
    expect(site.all('.own-leader[data-key=hotspot-own-1] .own-route', PAGE).length).toBeGreaterThan(0)
  })

  it.each([
    ['own-1', /^rectangle 10 20 5 10$/],
    ['own-2', /^ellipse 70 20 2 4$/],
    ['own-B1', /^point 85 70$/],
    ['own-3', /^polygon 50,50 55,50 52,60$/],
    ['drawn-1', /^line [\d.]+,[\d.]+ /],
  ])('hotspot-shape is given its class and the shape of %s', (key, shape) => {
    expect(site.all(`.own-region[data-key=hotspot-${key}] .own-shape`, PAGE)[0].textContent).toMatch(shape)
  })

  it.each([
    ['text', 'strong'],
    ['number', '.own-number[data-number="4"]'],
  ])('hotspot-phrase is given its %s as HTML', (_, selector) => {
    expect(site.all(`.own-phrase ${selector}`, PAGE)).toHaveLength(1)
  })

  it('hotspot-markers puts a marker that only draws itself in its place', async () => {
    const page = await open(site.url(PAGE))
    expect(await placesOfMarkers(page, '.own-marker', 'data-key')).toMatchObject({
      'hotspot-own-1': { x: expect.closeTo(40, 0), y: expect.closeTo(80, 0) },
    })
  })
})

describe('a hotspot-figure that loops over its markers', () => {
  let site
  beforeAll(async () => void (site = await buildWith('looping')))

  it('gets each on the edge of its region', async () => {
    const { x, y } = (await placesOfMarkers(await open(site.url(PAGE))))['hotspot-own-1']
    const beyondEdge = Math.max(Math.abs(x - 12.5) - 2.5, Math.abs(y - 25) - 5)
    expect(beyondEdge).toBeCloseTo(0, 0)
  })

  it('gets no leaders', () => {
    expect(site.all('.hotspot-leader', PAGE)).toHaveLength(0)
  })
})

describe('the bundle', () => {
  const names = namesOf('0.2')
  const files = unzipSync(readFileSync(OUR_UI))

  it.each(names.partials)('has the partial %s', (name) => {
    expect(Object.keys(files)).toContain(`partials/${name}.hbs`)
  })

  it.each(names.themeTokens)('reads the token %s', (token) => {
    const stylesheet = Buffer.from(files['css/site.css']).toString()
    expect(stylesheet.match(/(?<=var\()[\w-]+/g)).toContain(token)
  })

  it('has an interface string for each key', async () => {
    const partial = names.strings.map((key) => `<meta name="string" id="${key}" content="{{t '${key}'}}">`).join('')
    const site = await buildPage('= A', { ui: OUR_UI, files: { 'supplemental/partials/head-meta.hbs': partial } })
    const known = site.all('meta[name=string]').filter((meta) => meta.getAttribute('content') !== meta.id)
    expect(known.map(({ id }) => id)).toEqual(names.strings)
  })
})
