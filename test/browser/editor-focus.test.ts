import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { sha256Of } from '../../extension/regions/file/inspect-regions'
import { axeFindings, useBrowser } from '../support/browser'
import { openEditor } from '../support/editor'
import { commitAll } from '../support/command'
import { SHOT, solidImage } from '../support/images'

const open = useBrowser()

const FIGURE = '= Title\n\nimage::shot.png[]\n\n'
const ITEMS = '. One\n. Two\n. Three\n'
const fileOf = (...lines) => ({ 'shot.png.regions.yml': `version: 1\nregions:\n  ${lines.join('\n  ')}\n` })
const edit = (index, images, { path = 'pages/index.adoc', pages, ...options } = {}) =>
  openEditor(open, { pages: { index, ...pages }, images }, { path, ...options })
const editBar = (options) =>
  edit(`${FIGURE}[hotspots="bar; ;"]\n${ITEMS}`, fileOf('bar: 100px,100px,300px,60px'), options)

const WAYS_TO_SELECT = [
  ['by its item', ({ click }) => click('One')],
  ['in the image', ({ drag }) => drag([200, 130])],
  ['by its name', async ({ page, press }) => (await page.getByLabel('Name of item 1').click(), press('Enter'))],
]

describe('a selected region', () => {
  it.each(WAYS_TO_SELECT)('is split for the items that follow, when it was selected %s', async (_, select) => {
    const editor = await editBar()
    await select(editor)
    await editor.press('Control+/')
    await editor.click('Columns')
    await expect
      .poll(editor.rows)
      .toEqual(['bar: 100px,100px,100px,60px', 'two: 200px,100px,100px,60px', 'three: 300px,100px,100px,60px'])
  })

  it.each(WAYS_TO_SELECT)('is copied for the next item, when it was selected %s', async (_, select) => {
    const editor = await editBar()
    await select(editor)
    await editor.press('Control+d')
    expect(await editor.rows()).toEqual(['bar: 100px,100px,300px,60px', 'two: 100px,160px,300px,60px', ''])
  })

  it('moves by its middle, however small it is on the screen', async () => {
    const { page, click, press, rows } = await edit(
      `${FIGURE}[hotspots="a; ;"]\n${ITEMS}`,
      fileOf('a: 400px,200px,40px,17px'),
    )
    await press('0')
    await click('One')
    const { x, y, width, height } = await page.locator('.part rect.line').boundingBox()
    expect(height).toBeLessThan(12)
    await page.mouse.move(x + width / 2, y + height / 2 - 2)
    await page.mouse.down()
    await page.mouse.move(x + width / 2 + 50, y + height / 2 + 30, { steps: 2 })
    await page.mouse.up()
    expect((await rows())[0]).toMatch(/^a: 5\d\dpx,2[5-9]\dpx,40px,17px$/)
  })

  it('takes C, ? and Delete as shortcuts right after it was drawn', async () => {
    const { page, drag, press, rows } = await edit(FIGURE + ITEMS)
    await drag([100, 100, 200, 150])
    await press('c')
    expect(await page.getByRole('button', { name: 'Circle' }).getAttribute('aria-pressed')).toBe('true')
    await press('?')
    await page.getByRole('dialog', { name: 'Keys and gestures' }).waitFor()
    await press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    expect((await rows())[0]).toBe('one: 100px,100px,100px,50px')
    await press('Delete')
    expect(await rows()).toEqual(['', '', ''])
  })
})

describe('a chosen item', () => {
  const images = fileOf('a: 100px,100px,80px,40px', 'b: 300px,100px,80px,40px', 'c: 500px,100px,80px,40px')

  it.each(['r', 'v'])('takes the region that is clicked, whoever has it, with the tool %s', async (tool) => {
    const { click, drag, press, ties } = await edit(`${FIGURE}[hotspots="a; b;"]\n${ITEMS}`, images)
    await press(tool)
    await click('One')
    await drag([540, 120])
    await click('Three')
    await drag([340, 120])
    expect(await ties()).toBe('One=c Two=b Three=b')
  })

  it('gets a region of its own if it is drawn again while it shares one', async () => {
    const { click, drag, rows } = await edit(`${FIGURE}[hotspots="a; a; b"]\n${ITEMS}`, images)
    await click('Two')
    await drag([100, 300, 200, 340])
    expect((await rows()).slice(0, 2)).toEqual(['a: 100px,100px,80px,40px', 'two: 100px,300px,100px,40px'])
  })
})

it('snaps to each header of a table, one after the other', async () => {
  const headers = ['Name', 'Status', 'Last change'].map(
    (text, at) => `<text x="${32 + 180 * at}" y="63">${text}</text>`,
  )
  const table = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="300" font-family="Liberation Sans" font-size="14">
<path d="M0 0H600V300H0z" fill="#fff"/><path d="M20 40h560v36H20z" fill="#dde"/>${headers.join('')}</svg>`
  const { drag, rows } = await edit(FIGURE + ITEMS, { 'shot.png': await sharp(Buffer.from(table)).png().toBuffer() })
  for (const x of [50, 230, 420]) await drag([x, 58])
  const lefts = (await rows()).map((row) => Number(/(\d+)px,40px,\d+px,36px/.exec(row)?.[1]))
  expect(lefts).toEqual([20, 200, 380].map((left) => expect.closeTo(left, -0.7)))
})

describe('a question', () => {
  it('is not answered by the Enter that raised it, nor by another', async () => {
    const stale = 'version: 1\nimage: { sha256: ab }\nregions:\n  a: 1,1\n'
    const images = { 'shot.png.regions.yml': stale, 'other.png': SHOT }
    const { page, press, stored } = await edit(FIGURE + ITEMS, images, { path: '.' })
    await page.getByLabel('Name of region 1').fill('mine')
    await page.getByLabel('Filter images').fill('other')
    await press('Enter', 'Enter', ' ')
    expect(await page.getByRole('dialog').textContent()).toContain('Saving confirms that all its regions still fit')
    expect(stored()).toBe(stale)
  })

  it('comes before a split changes another page, which can keep its region', async () => {
    const pages = { other: 'image::shot.png[]\n\nSee hotspot:bar[it].\n' }
    const { page, click, press, read, stored } = await editBar({ pages })
    await click('One')
    await press('Control+/')
    await click('Columns')
    await page.getByLabel('Name of item 3').waitFor()
    await press('Control+s')
    await page.getByRole('dialog').getByText('pages/other.adoc, line 3: "bar"').waitFor()
    await click('Keep them as they are')
    await page.getByText('Saved.').waitFor()
    expect(stored()).toMatch(/bar: 100px,100px,300px,60px.*bar-2: 100px,100px,100px,60px/s)
    expect(read('pages/index.adoc')).toContain('"bar-2; two; three"')
  })
})

describe('the next figure', () => {
  const editTwo = () => edit(`${FIGURE}${ITEMS}\nimage::other.png[]\n`, { 'other.png': SHOT }, { path: '.' })
  /** Keeps the server's answers to such requests back. Resolves to the function that lets them through. */
  const holdBack = async (page, method) => {
    let release
    const released = new Promise((resolve) => (release = resolve))
    await page.route(/\/regions\?/, async (route) => {
      if (route.request().method() === method) await released
      await route.fallback()
    })
    return release
  }

  it('leaves no region on this one, if the writer draws while it opens', async () => {
    const { page, press, drag, ties } = await editTwo()
    const release = await holdBack(page, 'GET')
    await press('n')
    await page.locator('.bench[inert]').waitFor()
    await drag([100, 100, 200, 150])
    await press('Enter')
    expect(await ties()).toBe('One= Two= Three=')
    release()
    await page.getByRole('heading', { name: 'other.png' }).waitFor()
  })

  it('opens without a question right after a save', async () => {
    const { page, press, drag, stored } = await editTwo()
    await drag([100, 100, 200, 150])
    const release = await holdBack(page, 'PUT')
    await press('Control+s', 'n')
    release()
    await page.getByRole('heading', { name: 'other.png' }).waitFor()
    expect(await page.getByRole('dialog').count()).toBe(0)
    expect(stored()).toContain('100px,100px,100px,50px')
  })
})

it('reviews a region low in a tall image with both images scrolled to it, and is done after the last', async () => {
  const button = (top) => ({
    input: Buffer.from(
      '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="60"><path d="M0 0h200v60H0z" fill="#25c"/><path d="M30 20h90v20H30z" fill="#fff"/></svg>',
    ),
    left: 100,
    top,
  })
  const [old, retaken] = await Promise.all(
    [3600, 3640].map((top) =>
      solidImage(800, 4000)
        .composite([button(top)])
        .png()
        .toBuffer(),
    ),
  )
  const file = `version: 1\nimage: { width: 800, height: 4000, sha256: ${sha256Of(old)} }\nregions:\n  a: 100px,3600px,200px,60px\n`
  const prepare = (directory) => {
    commitAll(directory)
    writeFileSync(join(directory, 'guide/modules/ROOT/images/shot.png'), retaken)
  }
  const { page, click } = await edit(
    `${FIGURE}[hotspots="a"]\n. One\n`,
    { 'shot.png': old, 'shot.png.regions.yml': file },
    { prepare },
  )
  await click('Follow the retake')
  await page.getByRole('group', { name: 'Suggestions' }).waitFor({ timeout: 0 })
  const showsMark = (view) =>
    page.locator(view).evaluate((element) => {
      const [outer, mark] = [element, element.querySelector('.is-selected')].map((it) => it?.getBoundingClientRect())
      return mark?.top > outer.top && mark.bottom < outer.bottom
    })
  await expect.poll(() => showsMark('.old-image')).toBe(true)
  await expect.poll(() => showsMark('.stage')).toBe(true)
  await click('Accept')
  expect(await page.locator('.notice').allTextContents()).toEqual(['The review is done. Confirm and save to finish.'])
})

it('gives the image the width of a window that is half a screen wide', async () => {
  const options = { path: '.', viewport: { width: 960, height: 900 } }
  const { page, press, click } = await edit(FIGURE + ITEMS, { 'other.png': SHOT }, options)
  await press('0')
  await expect.poll(async () => (await page.locator('.sheet').boundingBox()).width).toBeGreaterThan(880)
  expect(await axeFindings(page)).toEqual([])
  await click('Show the images')
  await expect.poll(() => page.locator('nav input:focus').count()).toBe(1)
  await page.keyboard.type('other\n')
  await page.getByRole('heading', { name: 'other.png' }).waitFor()
  expect(await page.locator('nav').isVisible()).toBe(false)
})

it('starts at the step that holds the image, for each step of a list', async () => {
  const steps = '. Open it.\n. Fill it in.\n+\nimage::shot.png[]\n. Send it.\n+\nimage::other.png[]\n'
  const { page, drag, save, press, read } = await edit(steps, { 'other.png': SHOT })
  for (const text of ['Fill it in.', 'Send it.']) {
    await page.locator('[data-is-next]', { hasText: text }).waitFor()
    await drag([100, 100, 200, 150])
    await save()
    await press('n')
  }
  expect(read('pages/index.adoc')).toBe(
    steps.replace('Fill', 'hotspot:fill-it[figure=next] Fill').replace('Send', 'hotspot:send-it[figure=next] Send'),
  )
})
