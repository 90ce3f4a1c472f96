import { renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { axeFindings, useBrowser } from '../support/browser'
import { openEditor } from '../support/editor'
import { SHOT, solidImage } from '../support/images'

const open = useBrowser()

const [PAGE, FILE] = ['pages/index.adoc', 'images/shot.png.regions.yml']
const LIST = '= Title\n\nimage::shot.png[]\n\n. One\n. Two\n. Three\n'
const TIED = LIST.replace('. One', '[hotspots="one; two; three"]\n. One')
const REGIONS =
  'version: 1\nregions:\n  one: 10px,10px,80px,40px\n  two: 10px,110px,80px,40px\n  three: 10px,210px,80px,40px\n'

const edit = (index, { images, path = PAGE, ...options } = {}) =>
  openEditor(open, { pages: { index }, images }, { path, ...options })
const editTied = (options) => edit(TIED, { images: { 'shot.png.regions.yml': REGIONS }, ...options })

async function drawAll(options) {
  const editor = await edit(LIST, options)
  for (const top of [10, 110, 210]) await editor.drag([10, top, 90, top + 40])
  return editor
}

describe('the editor beside a text editor', () => {
  it('takes in a new item and a new list by itself, and undoes only what the writer did', async () => {
    const { rewrite, ties, press, save, read } = await drawAll()
    rewrite(PAGE, (text) => text.replace('. One', '. Zero\n. One').replace('image::', '* A\n* B\n\nimage::'))
    await expect.poll(ties).toBe('Zero= One=one Two=two Three=three')
    await press('Control+z')
    expect(await ties()).toBe('Zero= One=one Two=two Three=')
    await save()
    expect(read(PAGE)).toBe(
      '= Title\n\n* A\n* B\n\nimage::shot.png[]\n\n[hotspots="; one; two;"]\n. Zero\n. One\n. Two\n. Three\n',
    )
  })

  it('keeps saved regions with their items when those move under the line, unless the line is wanted', async () => {
    const { page, rewrite, ties, save, read, click } = await editTied()
    rewrite(PAGE, (text) => text.replace('. One', '. Zero\n. One'))
    await page.getByText('Each region has stayed with its item').waitFor()
    await save()
    expect(read(PAGE)).toContain('"; one; two; three"')
    rewrite(PAGE, (text) => text.replace('. Two\n. Three', '. Three\n. Two'))
    await expect.poll(ties).toBe('Zero= One=one Three=three Two=two')
    await click('Keep the line as it is')
    expect(await ties()).toBe('Zero= One=one Three=two Two=three')
  })

  it('gives the line back to its list when a new list has taken it', async () => {
    const { page, rewrite, save, read } = await editTied()
    rewrite(PAGE, (text) => text.replace('. One', '* New\n\n//\n\n. One'))
    await page.getByText('Each region has stayed with its item').waitFor()
    await save()
    expect(read(PAGE)).toBe(TIED.replace('[hotspots', '* New\n\n//\n\n[hotspots'))
  })

  it('keeps hand edits of the line and of the regions file together with its own', async () => {
    const { page, rewrite, press, save, read, stored } = await editTied()
    await page.getByLabel('Name of item 1').fill('first')
    rewrite(PAGE, (text) => text.replace(/\[hotspots.*/s, '[hotspots="three; one; two"]\n. Three\n. One\n. Two\n'))
    rewrite(FILE, (text) => `${text}  mine: 5,5 # By hand\n`)
    await press('Enter')
    await save()
    expect(read(PAGE)).toContain('[hotspots="three; first; two"]\n. Three\n. One\n')
    expect(stored()).toMatch(/first: 10px,10px.*mine: 5,5 # By hand/s)
  })

  it.each([
    ['Keep mine', 'two: 11px,110px', 'light'],
    ['Take the one on disk', 'two: 300px,110px', 'dark'],
  ])('shows both versions of a region, and saves nothing before %j', async (answer, expected, colorScheme) => {
    const { page, rewrite, press, save, stored, click } = await editTied({ colorScheme })
    await click('Two')
    await press('ArrowRight')
    rewrite(FILE, (text) => text.replace('two: 10px', 'two: 300px'))
    const question = page.getByRole('group', { name: 'Question' })
    await expect
      .poll(() => question.locator('dd').allTextContents())
      .toEqual(['11px,110px,80px,40px', '300px,110px,80px,40px'])
    await press('Enter', 'Control+z', 'Control+s')
    await page.getByText('Answer 1 question first').waitFor()
    expect(await axeFindings(page)).toEqual([])
    await click(answer)
    await save()
    expect(stored()).toContain(expected)
  })

  it('asks about an item that now says something else, and not about one that is cut and pasted', async () => {
    const { page, rewrite, ties, click } = await drawAll()
    rewrite(PAGE, (text) => text.replace('. One\n', ''))
    await page.getByText('cannot be found on the page any more').waitFor()
    rewrite(PAGE, (text) => `${text}. One\n`)
    await expect.poll(ties).toBe('Two=two Three=three One=one')
    rewrite(PAGE, (text) => text.replace('Three', 'Drei'))
    await expect.poll(ties).toBe('Two=two Drei= One=one')
    await click('Use it for that item')
    expect(await ties()).toBe('Two=two Drei=three One=one')
  })

  it('keeps its work while the regions file cannot be read', async () => {
    const { page, rewrite, save, stored } = await editTied()
    await page.getByLabel('Name of item 1').fill('first')
    rewrite(FILE, (text) => `${text}  four: [\n`)
    await page.getByText('The regions file cannot be read').waitFor()
    rewrite(FILE, (text) => text.replace('[', '4,4'))
    await save()
    expect(stored()).toMatch(/first: 10px.*four: 4,4/s)
  })

  it('stays with its figure when the page shows the image once more above it', async () => {
    const { rewrite, save, read } = await drawAll()
    rewrite(PAGE, (text) => text.replace('image::', 'image::shot.png[]\n\n. Other\n. Items\n\n== Next\n\nimage::'))
    await save()
    expect(read(PAGE)).toMatch(/\n\n\. Other.*\[hotspots="one; two; three"]\n\. One/s)
  })

  it('has unsaved regions reviewed when the image is retaken under them', async () => {
    const { page, folder, rows } = await drawAll()
    writeFileSync(join(folder, 'shot.png'), await solidImage(800, 400).png().toBuffer())
    await page.getByText('1. one may not fit').waitFor()
    expect((await rows())[0]).toBe('one: 5px,5px,40px,20px')
  })
})

describe('unsaved work', () => {
  const ALL = 'One=one Two=two Three=three'
  const isLastDraft = (response) => response.url().includes('draft') && response.request().postData()?.includes('210px')

  async function drawAndKeep(options) {
    const editor = await edit(LIST, options)
    editor.page.on('dialog', (dialog) => dialog.accept())
    const isKept = editor.page.waitForResponse(isLastDraft)
    for (const top of [10, 110, 210]) await editor.drag([10, top, 90, top + 40])
    await isKept
    return editor
  }

  it('outlives a reload, and is gone once it is discarded', async () => {
    const { page, ties, click } = await drawAndKeep()
    await page.reload()
    await page.getByText('Your unsaved work on this figure is back').waitFor()
    expect(await ties()).toBe(ALL)
    await Promise.all([page.waitForResponse(/draft/), click('Discard it')])
    await page.reload()
    await expect.poll(ties).toBe('One= Two= Three=')
  })

  it('can be copied when the command stops, and is offered first on the next start, on the page as it is then', async () => {
    const { page, stop, startAgain, rewrite, click, ties, save } = await drawAndKeep({ images: { 'a.png': SHOT } })
    stop()
    await page.getByText('Your unsaved work is kept, and is offered').waitFor()
    await click('Copy my work')
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /two: 10px,110px,80px,40px.*# item 2: two/s,
    )
    rewrite(PAGE, (text) => text.replace('. Two', '. New\n. Two'))
    await startAgain('.')
    await expect.poll(ties).toBe('One=one New= Two=two Three=three')
    expect(await page.locator('nav li').first().textContent()).toContain('Unsaved work')
    await save()
    await expect.poll(() => page.locator('nav li').first().textContent()).toContain('3 regions')
  })

  it.each([
    ['while the editor runs', (editor) => editor.click('Go on in new.adoc')],
    ['while it is stopped', (editor) => (editor.stop(), editor.startAgain('pages/new.adoc'))],
  ])('follows a page that is renamed %s', async (_, goOn) => {
    const editor = await drawAndKeep()
    renameSync(join(editor.folder, '..', PAGE), join(editor.folder, '../pages/new.adoc'))
    await goOn(editor)
    await editor.page.getByRole('heading', { name: 'shot.png on new.adoc' }).waitFor()
    await editor.save()
    expect(editor.read('pages/new.adoc')).toBe(TIED)
  })
})
