import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { axeFindings, useBrowser } from '../support/browser'
import { openEditor } from '../support/editor'
import { generate } from '../support/site'

const open = useBrowser()

/** 600 by 400: a panel at 20,20 that holds two buttons. */
const DIALOG = await sharp(
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"><path d="M0 0H600V400H0z" fill="#ccd"/>
<path d="M20 20h400v200H20z" fill="#fff"/><path d="M40 160h120v36H40z" fill="#25c"/><path d="M200 160h120v36H200z" fill="#999"/></svg>`),
)
  .png()
  .toBuffer()

const LIST =
  '= Title\n\nimage::shot.png[]\n\n[.legend]\n. The *Tool bar* holds the tools.\n. Not shown\n. Press btn:[Save all].\n'

const edit = (index, { images, pages, path = 'pages/index.adoc', ...options } = {}) =>
  openEditor(open, { pages: { index, ...pages }, images: { 'shot.png': DIALOG, ...images } }, { path, ...options })
const withRegions = (...lines) => ({ 'shot.png.regions.yml': `version: 1\nregions:\n  ${lines.join('\n  ')}\n` })

describe('the editor on a page', () => {
  it.each(['light', 'dark'])(
    'takes one gesture for each item, and saves one line, in the %s theme',
    async (colorScheme) => {
      const { page, directory, drag, press, save, read, stored } = await edit(LIST, { colorScheme })
      await drag([30, 30, 400, 70])
      await press('PageDown')
      await drag([100, 178])
      await save()
      expect(read('pages/index.adoc')).toBe(LIST.replace('. The', '[hotspots="tool-bar; ; save-all"]\n. The'))
      expect(stored()).toContain('  tool-bar: 30px,30px,370px,40px\n  save-all: 40px,160px,120px,36px\n')
      expect(await axeFindings(page)).toEqual([])
      const site = await generate(directory)
      expect([site.messages, site.all('.legend .hotspot-trigger').length]).toEqual([[], 2])
    },
  )

  it('snaps a second click to the next larger box', async () => {
    const { drag, rows } = await edit(LIST)
    await drag([260, 178])
    expect(await rows()).toEqual(['tool-bar: 200px,160px,120px,36px', '', ''])
    await drag([260, 178])
    expect(await rows()).toEqual(['tool-bar: 20px,20px,400px,200px', '', ''])
  })

  it('draws beside the last region without wrecking it, and names it after F2', async () => {
    const { page, drag, press, rows } = await edit(LIST)
    await drag([100, 240, 300, 270])
    await drag([100, 274, 300, 300])
    await press('F2')
    await page.keyboard.type('vcr dp\n')
    await drag([302, 302, 400, 340])
    expect(await rows()).toEqual([
      'tool-bar: 100px,240px,200px,30px',
      'vcr-dp: 100px,274px,200px,26px',
      'save-all: 302px,302px,98px,38px',
    ])
    await press('Control+z')
    expect(await page.locator('[data-is-next]').textContent()).toContain('Press Save all')
  })

  it('splits a region for the items that wait, with each label inside its own row', async () => {
    const { page, drag, press, rows } = await edit(LIST)
    await drag([100, 240, 400, 300])
    await press('Control+/')
    await page.getByRole('button', { name: 'Rows' }).click()
    await expect
      .poll(rows)
      .toEqual([
        'tool-bar: 100px,240px,300px,20px',
        'not-shown: 100px,260px,300px,20px',
        'save-all: 100px,280px,300px,20px',
      ])
    const top = (await page.locator('.sheet').boundingBox()).y + 240
    for (const [index, label] of (await page.locator('.label').all()).entries()) {
      const { y, height } = await label.boundingBox()
      expect([y >= top + 20 * index, y + height <= top + 20 * (index + 1)]).toEqual([true, true])
    }
  })

  it('selects several, and moves, scales, duplicates and deletes them together', async () => {
    const images = withRegions('a: 100px,100px,40px,40px', 'b: 200px,100px,40px,40px', 'c: 100px,300px,40px,40px')
    const { page, drag, press, rows } = await edit('No figure', { images, path: 'images/shot.png' })
    const c = 'c: 100px,300px,40px,40px'
    await press('v')
    await drag([80, 80, 260, 160])
    await drag([120, 120, 130, 140])
    expect(await rows()).toEqual(['a: 110px,120px,40px,40px', 'b: 210px,120px,40px,40px', c])
    await drag([250, 160, 390, 200])
    expect(await rows()).toEqual(['a: 110px,120px,80px,80px', 'b: 310px,120px,80px,80px', c])
    await drag([120, 320])
    await press('Control+d')
    expect((await rows()).at(-1)).toBe('c-2: 140px,300px,40px,40px')
    await page.keyboard.down('Shift')
    await drag([150, 150])
    await page.keyboard.up('Shift')
    await press('Delete')
    expect(await rows()).toEqual(['b: 310px,120px,80px,80px', c])
    await press('Control+a', 'Delete')
    expect(await rows()).toEqual([])
  })

  it('turns typed coordinates into names, writes `at` for a dragged marker, and none for painted numbers', async () => {
    const typed = 'image::shot.png[]\n\n[role=a,hotspots="10,10,20,20; 60,60,20,20"]\n. *One*\n. *Two*\n'
    const { page, save, read, stored, rows } = await edit(typed)
    await page.getByRole('button', { name: 'Turn typed coordinates into names' }).click()
    await page.getByRole('button', { name: 'Desktop' }).click()
    const picture = await page.locator('.preview img').boundingBox()
    await page.locator('.preview .hotspot-marker:visible').first().hover()
    await page.mouse.down()
    await page.mouse.move(picture.x + picture.width / 2, picture.y + picture.height / 4, { steps: 2 })
    await page.mouse.up()
    await save()
    expect(read('pages/index.adoc')).toBe(typed.replace(/".*"/, '"one; two"'))
    expect(stored()).toMatch(/one: 10,10,20,20 at (299|30[01])px,(99|10[01])px\n {2}two: 60,60,20,20\n/)
    await page.getByRole('switch').click()
    expect(await rows()).toEqual(['one: 10,10,20,20 at none', 'two: 60,60,20,20 at none'])
    await expect.poll(() => page.locator('.preview .hotspot-marker:visible').count()).toBe(0)
  })

  it('opens the first match on Enter, and shows which pages a rename changes before it does', async () => {
    const pages = { other: 'image::shot.png[]\n\nSee hotspot:a+b[it].\n', first: LIST }
    const { page, press, read } = await edit('image::shot.png[]\n\n[hotspots="a"]\n* A\n', {
      pages,
      images: withRegions('a: 1,1', 'b: 9,9'),
      path: '.',
    })
    await page.getByLabel('Filter images').fill('index')
    await press('Enter')
    await page.getByRole('heading', { name: 'shot.png on index.adoc' }).waitFor()
    await page.getByLabel('Name of item 1').fill('logo')
    await press('Control+s')
    await page.getByText('pages/other.adoc, line 3: "a" becomes "logo"').waitFor()
    expect(read('pages/other.adoc')).toBe(pages.other)
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
    await page.getByText('Saved.').waitFor()
    expect(read('pages/other.adoc') + read('pages/index.adoc')).toMatch(/hotspot:logo ?\+ ?b\[it].*\[hotspots="logo"]/s)
  })

  it('shows the regions of a cropped image where the published page does', async () => {
    const stale = 'version: 1\nimage: { width: 800, height: 700, sha256: ab }\nregions:\n  a: 400px,350px,80px,70px\n'
    const { page, directory } = await edit('image::shot.png[]\n\n[hotspots="a"]\n* A\n', {
      images: { 'shot.png.regions.yml': stale },
    })
    const built = await open((await generate(directory)).url())
    await built.locator('.hotspot-trigger').hover()
    const shareOf = async (shape, image) => {
      const [inner, outer] = [await shape.boundingBox(), await image.boundingBox()]
      return [
        (inner.x + inner.width / 2 - outer.x) / outer.width,
        (inner.y + inner.height / 2 - outer.y) / outer.height,
      ]
    }
    const published = await shareOf(built.locator('.is-active .hotspot-shape'), built.locator('.imageblock img'))
    const staged = await shareOf(page.locator('.part rect.line'), page.locator('.sheet'))
    expect(staged).toEqual(published.map((share) => expect.closeTo(share, 2)))
  })
})
