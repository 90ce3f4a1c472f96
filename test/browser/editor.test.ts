import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { axeFindings, useBrowser } from '../support/browser'
import { openEditor } from '../support/editor'
import { SHOT, solidImage } from '../support/images'
import { generate, writeFiles } from '../support/site'

const open = useBrowser()

const STALE =
  '# Ours\nversion: 1\nimage: { width: 800, height: 400, sha256: ab }\nregions:\n  # Left\n  a: 80px,40px,160px,80px\n  b: 50, 50\n'

/** Places are in pixels of shot.png, which has 1600 by 800. */
const edit = (images = {}, { path = 'shot.png', ...options } = {}) =>
  openEditor(open, { images }, { path: join('images', path), ...options })

describe('the editor', () => {
  it('draws each shape, and the built site lights it where it was drawn', async () => {
    const { page, directory, drag, press, save, copy, rows } = await edit()
    await drag([400, 240, 160, 80])
    await press('F2')
    await page.keyboard.type('save button\nc')
    await drag([640, 160, 720, 160])
    await press('p')
    for (const corner of [
      [160, 400],
      [480, 400],
      [320, 560],
      [161, 401],
    ])
      await drag(corner)
    await press('d')
    await drag([720, 480])
    expect(await rows()).toEqual([
      'save-button: 160px,80px,240px,160px',
      'region-2: circle(640px,160px,80px)',
      'region-3: polygon(160px,400px 480px,400px 320px,560px)',
      'region-4: 720px,480px',
    ])
    await page.locator('.preview .hotspot-trigger').nth(3).hover()
    expect(await page.locator('.preview .hotspot-region.is-active circle').getAttribute('cx')).toBe('45%')

    const coordinates = await copy('coordinates')
    expect(coordinates).toContain('"10,10,15,20; circle(40,20,5); polygon(10,50 30,50 20,70); 45,60"]\n. Save button')
    await save()
    writeFiles(directory, { 'guide/modules/ROOT/pages/index.adoc': `${await copy('names')}\n${coordinates}` })
    const site = await generate(directory)
    expect(site.messages).toEqual([])
    const built = await open(site.url())
    const drawn = [
      [280, 160, 240],
      [640, 160, 160],
      [320, 480, 320],
      [720, 480],
    ]
    for (const [index, [x, y, width]] of [...drawn, ...drawn].entries()) {
      await built.locator('.hotspot-trigger').nth(index).hover()
      const found = await built.locator('.is-active .hotspot-shape').evaluate((shape) => {
        const [box, image] = [shape, shape.closest('.imageblock').querySelector('img')].map((it) =>
          it.getBoundingClientRect(),
        )
        const lengths = [box.x + box.width / 2 - image.x, box.y + box.height / 2 - image.y, box.width]
        return lengths.map((length) => Math.round((length * 1600) / image.width))
      })
      expect(found).toEqual([x, y, width ?? found[2]])
    }
  })

  it('moves, resizes, reorders and deletes, by pointer and by keyboard, and undoes each in one step', async () => {
    const regions = 'version: 1\nregions:\n  a: 100px,100px,200px,100px\n  b: polygon(10,50 30,50 20,70)\n'
    const { page, drag, press, rows } = await edit({ 'shot.png.regions.yml': regions })
    const history = [await rows()]
    const step = async (action, ...expected) => {
      await action()
      await expect.poll(rows).toEqual(expected)
      history.push(expected)
    }
    const b = history[0][1]
    await press('v')
    await step(() => drag([150, 150, 30, 170]), 'a: 0px,120px,200px,100px', b)
    await step(() => drag([200, 220, 250, 300]), 'a: 0px,120px,250px,180px', b)
    await step(() => press('ArrowRight', 'Shift+ArrowDown', 'Alt+ArrowLeft'), 'a: 1px,130px,249px,180px', b)
    await step(() => page.getByLabel('Move a down').click(), b, 'a: 1px,130px,249px,180px')
    await step(
      () => page.locator('.number').nth(1).dragTo(page.locator('.number').first()),
      'a: 1px,130px,249px,180px',
      b,
    )
    await step(() => page.getByLabel('Delete a').click(), b)
    await drag([320, 450])
    await step(() => drag([320, 400, 320, 320]), 'b: polygon(10,50 20,40 30,50 20,70)')
    await step(() => press('Delete'))
    await step(() => press('r', 'Enter'), 'region-1: 720px,320px,160px,160px')
    for (const earlier of history.slice(0, -1).reverse()) {
      await press('Control+z')
      expect(await rows()).toEqual(earlier)
    }
    await press('Control+Shift+z')
    expect(await rows()).toEqual(history[1])
  })

  it('zooms about the pointer, pans, and loads a pasted line', async () => {
    const { page, moveTo, drag, press, rows } = await edit()
    const sheet = () => page.locator('.sheet').boundingBox()
    const before = await sheet()
    await moveTo(400, 400)
    await page.keyboard.down('Control')
    await page.mouse.wheel(0, -100)
    await expect.poll(async () => (await sheet()).width).toBeGreaterThan(2000)
    await page.keyboard.up('Control')
    const after = await sheet()
    expect(Math.abs(after.x + after.width / 4 - before.x - 400)).toBeLessThan(1.5)
    await page.locator('.stage').focus()
    await page.keyboard.down(' ')
    await drag([600, 500, 550, 500])
    await page.keyboard.up(' ')
    expect((await sheet()).x).toBeCloseTo(after.x - 50)
    await press('0')
    await expect.poll(async () => (await sheet()).width).toBeLessThan(900)

    await page.evaluate(() => navigator.clipboard.writeText('[hover-a;5,5,20,20;1,2,3]\n* The toolbar'))
    await press('Control+v')
    await expect.poll(rows).toEqual(['toolbar: 5,5,20,20', 'region-2: 1,2,3'])
    await page.locator('.regions').getByText('it has 3 numbers').waitFor()
  })

  it.each(['light', 'dark'])(
    'lists stale images first, and confirms one on saving, in the %s theme',
    async (colorScheme) => {
      const images = {
        'a.png': SHOT,
        'b/c.png': SHOT,
        'b/c.png.regions.yml': 'version: 1',
        'shot.png.regions.yml': STALE,
      }
      const { page, folder, stored } = await edit(images, { path: '.', colorScheme })
      const listed = () => page.locator('nav li').allTextContents()
      expect(await listed()).toEqual(['shot.pngStale', 'c.png0 regions', 'a.pngNo regions'])
      await page.getByLabel('Name of region 1').fill('first')
      await page.locator('.preview').getByText('First').waitFor()
      expect(await axeFindings(page)).toEqual([])
      await page.getByRole('button', { name: 'Confirm and save' }).click()
      await expect.poll(listed).toContain('shot.png2 regions')
      expect(stored().replace(/sha256: \w{64}/, 'sha256')).toBe(
        '# Ours\nversion: 1\nimage: { width: 1600, height: 800, sha256 }\nregions:\n  # Left\n  first: 160px,80px,320px,160px\n  b: 50, 50\n',
      )
      expect(readdirSync(folder).sort()).toEqual(['a.png', 'b', 'shot.png', 'shot.png.regions.yml'])
    },
  )

  it('carries a rename to the regions that use it, and its pixels to a retaken image', async () => {
    const regions =
      'version: 1\nimage: { width: 1600, height: 500, sha256: ab }\nregions:\n  ab: 100px,100px\n  a: 1,1\n  both: ab + a\nother: 1'
    const { page, folder, press, rows } = await edit({ 'shot.png.regions.yml': regions })
    await page.getByText('Line 7 of the regions file: unknown key "other"').waitFor()
    await page.getByLabel('Name of region 1').press('End')
    await press('Backspace', 'c', 'Enter', 'F2')
    await page.locator('.name:focus').press('x')
    await press('Escape')
    expect(await rows()).toEqual(['ac: 100px,160px', 'a: 1,1', 'both: ac + a'])

    writeFiles(folder, { 'shot.png': await solidImage(800, 400).png().toBuffer() })
    await page.getByText('800 × 400').waitFor()
    expect((await rows())[0]).toBe('ac: 50px,80px')
  })

  it('asks before unsaved work is left', async () => {
    const { page, rows } = await edit({ 'a.png': SHOT, 'shot.png.regions.yml': STALE }, { path: '.' })
    await page.getByLabel('Name of region 1').fill('mine')
    await page.getByTitle('a.png').click()
    await page.getByRole('button', { name: 'Cancel' }).click()
    const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })])
    expect(dialog.type()).toBe('beforeunload')
    await dialog.dismiss()
    expect(await rows()).toEqual(['mine: 160px,80px,320px,160px', 'b: 50, 50'])
    await page.getByTitle('a.png').click()
    await page.getByRole('button', { name: 'Discard' }).click()
    await page.getByRole('heading', { name: 'a.png' }).waitFor()
    await page.getByTitle('shot.png').click()
    await expect.poll(rows).toEqual(['a: 160px,80px,320px,160px', 'b: 50, 50'])
  })
})
