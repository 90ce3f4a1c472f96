import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { inspectRegions } from '../../extension/regions/file/inspect-regions'
import { useBrowser } from '../support/browser'
import { scratchDirectory } from '../support/site'

const { captureFigure } = createRequire(import.meta.url)('antora-figures/playwright')
const open = useBrowser()

/** Each element has a colour of its own, by which it is found in the screenshot. */
const COLOURS = { fixed: '#ff0000', far: '#00ff00', framed: '#0000ff', half: '#ff00ff', card: '#ffff00' }
const box = (id, style) =>
  `<div id=${id} style='position:absolute;background:${COLOURS[id] ?? '#888'};width:60px;height:40px;${style}'></div>`
const FRAME = `<body style='margin:0;height:900px'>${box('framed', 'left:20px;top:130px')}${box('below', 'top:400px')}<script>scrollTo(0,100)</script>`
const HTML = `<!doctype html><body style="margin:0;width:1000px;height:2000px">
  ${box('fixed', 'position:fixed;left:10px;top:10px')}${box('top', 'left:300px;top:0')}${box('gone', 'display:none')}
  <main style="position:absolute;left:200px;top:1100px;width:500px;height:300px;overflow:hidden">
    ${box('card', 'width:100%;height:100%')}${box('far', 'left:30.5px;top:50px')}
    <iframe style="position:absolute;left:150px;top:20px;border:7px solid;scale:.8" srcdoc="${FRAME}"></iframe>
    ${box('half', 'left:470px;top:200px')}${box('clipped', 'left:0;top:320px')}
  </main><script>scrollTo(100,1000)</script>`

async function setUp(options) {
  const page = await open('about:blank', { viewport: { width: 800, height: 600 }, ...options })
  await page.setContent(HTML)
  const path = join(scratchDirectory(), 'new', 'Écran 1.PNG')
  const stored = () => inspectRegions(readFileSync(`${path}.regions.yml`), readFileSync(path), '')
  return { page, path, stored, frame: page.frameLocator('iframe') }
}

async function boxOfColour(path, colour) {
  const { data, info } = await sharp(path).removeAlpha().raw().toBuffer({ resolveWithObject: true })
  const wanted = Buffer.from(colour.slice(1), 'hex')
  const placeOf = (index) => [(index / 3) % info.width, Math.floor(index / 3 / info.width)]
  const find = (index, step) => {
    while (index >= 0 && index < data.length && data.readUIntBE(index, 3) !== wanted.readUIntBE(0, 3)) index += step
    return placeOf(index)
  }
  const [[x, y], [right, bottom]] = [find(0, 3), find(data.length - 3, -3)]
  return [x, y, right + 1 - x, bottom + 1 - y]
}

describe('captureFigure', () => {
  it('fails at once, with the name, where a timeout of 0 matches nothing', async () => {
    const { page, path } = await setUp()
    await expect(captureFigure(page, path, { regions: { lost: '#lost' }, timeout: 0 })).rejects.toThrow(
      '"lost" matches nothing',
    )
    expect((await captureFigure(page, path, { regions: { far: '#far' }, timeout: 0 })).written).toHaveLength(2)
  })

  it('keeps the place of a marker when it measures the region again', async () => {
    const { page, path, stored } = await setUp()
    await captureFigure(page, path, { regions: { far: '#far' } })
    writeFileSync(`${path}.regions.yml`, readFileSync(`${path}.regions.yml`, 'utf8').replace(/px\n$/, 'px at left\n'))
    await page.evaluate(() => scrollBy(0, 20))
    await captureFigure(page, path, { regions: { far: '#far' } })
    expect(stored().file.regions[0].region).toBe('131px,130px,60px,40px at left')
  })

  it.each([
    ['a scrolled viewport', {}, {}, [800, 600]],
    ['a fractional device scale', {}, { deviceScaleFactor: 1.25 }, [1000, 750]],
    ['a full page', { fullPage: true }, { deviceScaleFactor: 1.5 }, [1500, 3000]],
    ['an element with a margin', { element: 'main', margin: 10 }, { deviceScaleFactor: 2 }, [1040, 640]],
    ['an element larger than the viewport', { element: 'main' }, { viewport: { width: 400, height: 200 } }, [500, 300]],
    ['a phone that zooms out', { fullPage: true }, { isMobile: true, viewport: { width: 400, height: 700 } }],
  ])('finds each element in %s', async (_, options, context, size) => {
    const { page, path, stored, frame } = await setUp(context)
    const regions = {
      far: '#far',
      half: page.locator('#half'),
      framed: frame.locator('#framed'),
      ...(!options.element && { fixed: '#fixed' }),
    }
    const scrolled = await page.evaluate('scrollY')
    await captureFigure(page, path, { ...options, regions })
    const { file, faults, isStale } = stored()
    expect([faults, isStale, file.regions.length, await page.evaluate('scrollY')]).toEqual([
      [],
      false,
      Object.keys(regions).length,
      scrolled,
    ])
    if (size) expect(Object.values(file.image.size)).toEqual(size)
    for (const { name, region } of file.regions) {
      const painted = await boxOfColour(path, COLOURS[name])
      const errors = region.split(',').map((length, index) => Math.abs(parseInt(length) - painted[index]))
      expect(Math.max(...errors), `${name} is ${region}, and painted at ${painted}`).toBeLessThanOrEqual(2)
    }
  })

  it.each([
    [
      'a fixed header over a tall element',
      '#card { height: 900px !important } main { height: 900px !important } #fixed { width: 100% !important; height: 260px !important }',
      { element: 'main' },
      {},
    ],
    [
      'a fixed header over a short element',
      '#fixed { width: 100% !important; height: 140px !important } #far { top: 0 !important }',
      { element: 'main' },
      {},
    ],
    ['an endless animation', '#far { animation: a 1s infinite } @keyframes a { to { scale: 2 } }', {}, {}],
    ['a page that grows to the left', 'html { writing-mode: vertical-rl }', { fullPage: true }, {}],
    [
      'a phone page that overflows',
      '#far { position: fixed !important }',
      {},
      { isMobile: true, viewport: { width: 390, height: 700 } },
    ],
  ])('is not misled by %s', async (_, content, options, context) => {
    const { page, path, stored } = await setUp(context)
    await page.setContent(
      `${HTML}<meta name=viewport content="width=device-width,initial-scale=1"><style>${content}</style>`,
    )
    await captureFigure(page, path, { ...options, regions: { far: '#far' } })
    expect(stored().file.regions[0].region.split(',').map(parseFloat)).toEqual(await boxOfColour(path, COLOURS.far))
  })

  it('notices small text that goes from a large region drawn by hand', async () => {
    const { page, path } = await setUp()
    await page.setContent('<p style="color:#666;font-size:14px">Save')
    await captureFigure(page, path)
    writeFileSync(`${path}.regions.yml`, 'version: 1\nregions:\n  all: 0,0,100,100')
    await page.setContent('')
    expect((await captureFigure(page, path)).toReview).toEqual(['all'])
  })

  it('pads regions, as far as the shot goes', async () => {
    const { page, path, stored } = await setUp({ deviceScaleFactor: 2 })
    await captureFigure(page, path, { regions: { fixed: '#fixed' }, padding: 15 })
    expect(stored().file.regions[0].region).toBe('0px,0px,170px,130px')
  })

  it('fails by name, and writes nothing', async () => {
    const { page, path, frame } = await setUp()
    const faultOf = (options) => captureFigure(page, path, { timeout: 300, ...options }).catch(({ message }) => message)
    expect(await faultOf({ regions: { ok: '#far', none: '#none', many: 'div', hidden: '#gone', bad: '[[' } })).toMatch(
      /"none" matches nothing.*\n.*"many" matches 7 elements.*\n.*"hidden" matches an element that is hidden.*\n.*"bad" has a locator that fails/,
    )
    expect(
      await faultOf({ regions: { ok: '#far', top: '#top', clipped: '#clipped', below: frame.locator('#below') } }),
    ).toMatch(/PNG: the region "top" lies outside.*\n.*"clipped" lies outside.*\n.*"below" lies outside/)
    expect(await faultOf({ regions: { 'two words': '#far' } })).toContain('the name "two words"')
    expect(await faultOf({ fullpage: true })).toContain('did you mean "fullPage"?')
    expect(existsSync(dirname(path))).toBe(false)
  })

  it('rewrites nothing unchanged, keeps regions drawn by hand, and lists them for review if what they show changed', async () => {
    const { page, path, stored } = await setUp()
    const capture = (from = page) => captureFigure(from, path, { regions: { fixed: '#fixed' } })
    const file = `${path}.regions.yml`
    expect(await capture()).toEqual({ written: [path, file], toReview: [] })
    writeFileSync(file, `${readFileSync(file, 'utf8')}  # Mine\n  drawn: 120px,140px,80px,60px\n`)
    expect(await capture()).toEqual({ written: [], toReview: [] })

    const dense = (await setUp({ deviceScaleFactor: 2 })).page
    await dense.evaluate('fixed.style.left = "20px"')
    expect([await capture(dense), stored().isStale]).toEqual([{ written: [path, file], toReview: [] }, false])
    expect(readFileSync(file, 'utf8')).toContain(
      'fixed: 40px,20px,120px,80px\n  # Mine\n  drawn: 240px,280px,160px,120px\n',
    )

    await dense.evaluate('far.style.top = "70px"')
    expect([(await capture(dense)).toReview, stored().file.review.names]).toEqual([['drawn'], ['drawn']])
    expect([await capture(dense), stored().isStale]).toEqual([{ written: [], toReview: ['drawn'] }, false])
    await captureFigure(dense, path, { regions: { drawn: '#far' } })
    expect(readFileSync(file, 'utf8')).not.toContain('review')
    expect(readdirSync(dirname(path))).toHaveLength(2)
  })
})
