import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it } from 'vitest'
import { axeFindings, useBrowser } from '../support/browser'
import { SHOT } from '../support/images'
import { buildPage, ROOT, scratchDirectory, UIS, writeFiles } from '../support/site'

const open = useBrowser()
const SOURCE = `= Steps
:webfonts!:

. Read this first. Open *File > Export*.
+
image::shot.png[A dialog]
. Click *Save*, and then link:#end[go on].
`
const REGIONS = 'version: 1\nlabels:\n  File: 2,2,10,8\n  Export: 2,14,20,8\n  Save: 70,80,20,10\n'
const lit = (page) => page.locator('.hotspot-trigger.is-active').allTextContents()
const focused = (page) => page.evaluate(() => document.activeElement.textContent)

async function convertPlain() {
  const directory = scratchDirectory()
  writeFiles(directory, { 'index.adoc': SOURCE, 'shot.png': SHOT, 'shot.png.regions.yml': REGIONS })
  const jobs = JSON.stringify([{ file: join(directory, 'index.adoc'), options: { standalone: true } }])
  const script = join(ROOT, 'test', 'fixtures', 'convert.mjs')
  const [{ output }] = JSON.parse(execFileSync(process.execPath, [script, '@asciidoctor/core', 'scoped', jobs]))
  writeFiles(directory, { 'index.html': output })
  return pathToFileURL(join(directory, 'index.html')).href
}

const build = (ui, regions) => buildPage(SOURCE, { ui, images: { 'shot.png.regions.yml': regions } })

describe.each([...UIS, ['plain Asciidoctor']])('names in %s', (_, ui) => {
  let url
  beforeAll(async () => void (url = ui ? (await build(ui, REGIONS)).url() : await convertPlain()))

  it('light their controls, and are lit by them', async () => {
    const page = await open(url)
    await page.getByText('Export').hover()
    expect(await page.locator('.hotspot-region.is-active .hotspot-shape').getAttribute('y')).toBe('14%')
    await page.locator('.hotspot-shape[y="80%"]').hover()
    expect(await lit(page)).toEqual(['Save'])
    expect(await axeFindings(page, '.olist')).toEqual([])
  })

  it('stay lit after a tap', async () => {
    const page = await open(url, { hasTouch: true, viewport: { width: 360, height: 700 } })
    await page.getByText('Save').tap()
    expect(await lit(page)).toEqual(['Save'])
  })

  it('share one stop for the Tab key, and the arrow keys go between them', async () => {
    const page = await open(url)
    expect(await page.locator('.olist [tabindex="0"], .olist button:not([tabindex="-1"])').allTextContents()).toEqual([
      'File',
    ])
    await page.getByText('File', { exact: true }).focus()
    await page.keyboard.press('ArrowRight')
    expect([await focused(page), await lit(page)]).toEqual(['Export', ['Export']])
    await page.keyboard.press('Tab')
    expect(await focused(page)).toBe('go on')
  })

  it('come with their sentence in the tour', async () => {
    const page = await open(url)
    await page.locator('.imageblock img').click({ position: { x: 300, y: 30 } })
    const caption = page.locator('dialog .zoom-caption')
    await caption.waitFor()
    await page.keyboard.press('ArrowRight')
    await page.keyboard.press('ArrowRight')
    expect(await caption.textContent()).toMatch(/2 \/ 3.*Open File > Export\./s)
    expect(await caption.locator('.hotspot-name').textContent()).toBe('Export')
  })
})

it('the stop for the Tab key leaves a name that the reader has hidden', async () => {
  const source = '= Steps\n\nimage::shot.png[]\n\n[%collapsible%open]\n====\n*File*\n====\n\nClick *Save*.\n'
  const page = await open((await buildPage(source, { images: { 'shot.png.regions.yml': REGIONS } })).url())
  await page.locator('article details summary', { hasText: 'Details' }).click()
  await page.keyboard.press('Tab')
  expect(await focused(page)).toBe('Save')
})

describe.each(UIS)('a page with labels in %s looks as it does without them', (_, ui) => {
  const shoot = async (regions, { media, ...options }) => {
    const page = await open((await build(ui, regions)).url(), options)
    await page.emulateMedia({ media })
    const styleOf = (name) =>
      ['textDecorationLine', 'backgroundColor', 'color'].map(
        (key) => getComputedStyle(name.firstElementChild ?? name)[key],
      )
    const figure = page.locator('.imageblock')
    return [
      await page.locator('.olist strong').last().evaluate(styleOf),
      await figure.boundingBox(),
      (await figure.screenshot()).toString('base64'),
    ]
  }

  it.each([
    ['on paper', { media: 'print' }],
    ['without JavaScript', { javaScriptEnabled: false }],
  ])('%s', async (__, options) => {
    expect(await shoot(REGIONS, options)).toEqual(await shoot('version: 1\n', options))
  })
})
