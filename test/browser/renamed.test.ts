import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { useBrowser } from '../support/browser'
import { commitAll, runCommand } from '../support/command'
import { MODULE } from '../support/manual'
import { writeSite } from '../support/site'

const { captureFigure } = createRequire(import.meta.url)('antora-figures/playwright')
const open = useBrowser()

const BUTTONS = ['Import', 'Save', 'Delete', 'Preview', 'Close']
const LABELS = ['Save', 'Delete', 'Close']
const appWith = (buttons) => `<style>body{font:15px "Liberation Sans";margin:20px}
button{font:inherit;display:block;width:150px;margin:10px 0;padding:6px 14px;text-align:left;background:none;border:1px solid #889}</style>
<h3>Project settings</h3>${buttons.map((label) => `<button>${label}</button>`).join('')}<p>Changes apply at once.`

const RETAKES = {
  captureFigure: (page, path) => captureFigure(page, path, { labels: true, timeout: 0 }),
  async follow(page, path, directory) {
    writeFileSync(path, await page.screenshot())
    runCommand(directory, 'follow', '--write')
  },
}

async function captured() {
  const directory = writeSite({ pages: { index: '= Title\n\nClick *Save*, or *Delete*.\n\nimage::app.png[]\n' } })
  const path = join(directory, MODULE, 'images/app.png')
  const page = await open('about:blank', { viewport: { width: 400, height: 340 } })
  await page.setContent(appWith(BUTTONS))
  await captureFigure(page, path, { labels: LABELS })
  commitAll(directory)
  return { directory, path, page, stored: () => parse(readFileSync(`${path}.regions.yml`, 'utf8')) }
}

describe.each(Object.entries(RETAKES))('%s', (_, retake) => {
  async function storedAfter(buttons) {
    const { directory, path, page, stored } = await captured()
    await page.setContent(appWith(buttons))
    await retake(page, path, directory)
    return { directory, ...stored() }
  }

  it('records the new words of a control, so that check fails until rename has run', async () => {
    const { directory, renamed, review } = await storedAfter(BUTTONS.with(1, 'Apply now'))
    expect(renamed).toEqual({ Save: 'Apply now' })
    expect(review).toBeUndefined()
    expect(runCommand(directory, 'check').stdout).toContain('index.adoc:3: "Save" now reads "Apply now"')
    runCommand(directory, 'rename', '--write')
    expect(readFileSync(join(directory, MODULE, 'pages/index.adoc'), 'utf8')).toContain(
      'Click *Apply now*, or *Delete*.',
    )
    expect(runCommand(directory, 'check').status).toBe(0)
  })

  it('leaves a second label of the control as it is', async () => {
    const { directory, path, page, stored } = await captured()
    appendFileSync(`${path}.regions.yml`, '  Speichern: save\n')
    await page.setContent(appWith(BUTTONS.with(1, 'Apply')))
    await retake(page, path, directory)
    expect(stored().renamed).toEqual({ Save: 'Apply' })
    expect(stored().labels.Speichern).toBe('save')
  })

  it('does not take the control that moved up for the one that is gone', async () => {
    const { renamed, review } = await storedAfter(BUTTONS.toSpliced(2, 1))
    expect(renamed).toBeUndefined()
    expect(review).toEqual(['delete'])
  })

  it('asks for a review where one of two neighbours is gone and the other is renamed', async () => {
    const { renamed, review } = await storedAfter(BUTTONS.toSpliced(1, 2, 'Discard'))
    expect(renamed).toBeUndefined()
    expect(review).toEqual(['save', 'delete'])
  })
})

describe('captureFigure', () => {
  async function renamedBy(before, after, optionsOf) {
    const path = join(writeSite({}), MODULE, 'images/app.png')
    const page = await open('about:blank', { viewport: { width: 400, height: 340 } })
    for (const html of [before, after]) {
      await page.setContent(html)
      await captureFigure(page, path, { ...optionsOf(page), timeout: 0 })
    }
    return parse(readFileSync(`${path}.regions.yml`, 'utf8')).renamed
  }

  it('takes the tab, and not the row of tabs, for the one that is renamed', async () => {
    const tabsWith = (words) =>
      `<div role=tablist>${['General', words, 'Billing'].map((tab) => `<button role=tab>${tab}</button>`).join(' ')}</div>`
    const renamed = await renamedBy(tabsWith('Security'), tabsWith('Privacy'), () => ({ labels: ['Security'] }))
    expect(renamed).toEqual({ Security: 'Privacy' })
  })

  it.each([
    ['Save', 'Save changes', { Save: 'Save changes' }],
    ['Install', 'Uninstall', { Install: 'Uninstall' }],
    ['Save changes', 'Save', { 'Save changes': 'Save' }],
    ['Save', 'Preview', { Save: 'Preview' }],
    ['Inbox', 'Inbox (3)', undefined],
  ])('judges "%s" and then "%s" on a control that has a locator', async (before, after, expected) => {
    const name = before.toLowerCase().replace(' ', '-')
    const optionsOf = (page) => ({ regions: { [name]: page.locator('button').nth(1) }, labels: [before] })
    const [old, now] = [before, after].map((words) => appWith(BUTTONS.with(1, words)))
    expect(await renamedBy(old, now, optionsOf)).toEqual(expected)
  })

  it.each(['Save', 'Save button', 'Disk'])(
    'keeps the label "%s" of an unchanged control with a locator',
    async (label) => {
      const name = label.toLowerCase().replace(' ', '-')
      const optionsOf = (page) => ({ regions: { [name]: page.locator('button').nth(1) }, labels: [label] })
      expect(await renamedBy(appWith(BUTTONS), `<p>A new line.${appWith(BUTTONS)}`, optionsOf)).toBeUndefined()
    },
  )
})

describe('captureFigure with a list of labels', () => {
  it('passes with the old words in the test, and forgets a rename that is taken back', async () => {
    const { path, page, stored } = await captured()
    await page.setContent(appWith(BUTTONS.with(1, 'Apply')))
    await captureFigure(page, path, { labels: LABELS, timeout: 0 })
    expect((await captureFigure(page, path, { labels: LABELS, timeout: 0 })).written).toEqual([])
    expect(stored().renamed).toEqual({ Save: 'Apply' })
    await page.setContent(appWith(BUTTONS))
    await captureFigure(page, path, { labels: LABELS, timeout: 0 })
    expect(stored().renamed).toBeUndefined()
  })

  it('gives the new words to a test that still has the old ones after rename', async () => {
    const { directory, path, page } = await captured()
    await page.setContent(appWith(BUTTONS.with(1, 'Apply')))
    const capture = () => captureFigure(page, path, { labels: LABELS, timeout: 0 })
    await capture()
    runCommand(directory, 'rename', '--write')
    await expect(capture()).rejects.toThrow('did you mean "Apply"')
  })

  it('still fails for a listed control that is gone', async () => {
    const { path, page } = await captured()
    await page.setContent(appWith(BUTTONS.toSpliced(1, 1)))
    await expect(captureFigure(page, path, { labels: LABELS, timeout: 0 })).rejects.toThrow('"Save"')
  })
})
