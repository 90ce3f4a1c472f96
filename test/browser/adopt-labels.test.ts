import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { launchChromium } from '../../scripts/chromium'
import { axeFindings, useBrowser } from '../support/browser'
import { COMMAND_ENV, runCommand } from '../support/command'
import { disc, errorOf, inPixels, shootDialog } from '../support/dialogs'
import { frame } from '../support/drawings'
import { openEditor } from '../support/editor'
import { hotspotsOf } from '../support/hotspots'
import { generate, scratchDirectory, writeSite } from '../support/site'

const { captureFigure } = createRequire(import.meta.url)('antora-figures/playwright')
const open = useBrowser()
const MODULE = 'guide/modules/ROOT'

let plain, boxed, pointed, lettered, retaken, servers
beforeAll(async () => {
  const browser = await launchChromium()
  plain = await shootDialog(browser)
  const { help, home } = plain.boxes
  boxed = await shootDialog(browser, {
    painted: frame({ x: help.x - 5, y: help.y - 5, width: help.width + 10, height: help.height + 10 }),
  })
  pointed = await shootDialog(browser, { painted: frame({ x: home.x - 6, y: home.y - 6, width: 30, height: 30 }) })
  lettered = await shootDialog(browser, { painted: disc('A', 340, 75) + disc('B', 220, 24) + disc('C', 320, 190) })
  retaken = await shootDialog(browser, { buttons: ['Help', 'Save all'], left: 60 })
  servers = [
    await shootDialog(browser, { fields: ['Import configuration'], buttons: ['Restart server 10', 'Delete'] }),
    await shootDialog(browser, {
      fields: ['Export configuration'],
      buttons: ['Restart server 11', 'Delete'],
      left: 40,
    }),
  ]
  await browser.close()
})

const storedIn = (directory, image) =>
  parse(readFileSync(join(directory, MODULE, 'images', `${image}.regions.yml`), 'utf8'))
const regionOf = ({ labels, regions }, label) => regions[labels[label]]

describe('adopt with names', () => {
  const pages = {
    steps:
      '= Steps\n\n. Type a *Server:*.\n. Click *Save all*, then *Help* or *Quit*.\n+\nimage::plain.png[]\n. Or *Delete* it, or *Удалить*.\n',
    boxed: '= Boxed\n\nClick *Help*.\n\nimage::boxed.png[]\n',
    prose: '= Prose\n\nThis is the *Overview*.\n\nimage::prose.png[]\n',
    icon: '= Icon\n\n. Click *Start page*.\n+\nimage::icon.png[]\n',
    tiny: '= Tiny\n\nClick *Delete*.\n\nimage::tiny.png[]\n\n== No name\n\nimage::shot.png[]\n',
    table: '= Table\n\nimage::table.png[]\n\n[cols="20%s,80%a"]\n|===\n|Name |Yours.\n|Server |Where.\n|===\n',
    split:
      '= Split\n\n. Type a *Name*.\n\nText\n\n[start=2]\n. Type a *Server*.\n\nText\n\n[start=3]\n. Click *Delete*.\n\nimage::split.png[]\n',
    letters:
      '= Letters\n\nimage::letters.png[]\n\n[upperalpha]\n. The panel lists all that you have.\n. Tools\n. Buttons\n',
  }
  let directory, run
  const path = (file) => join(directory, MODULE, file)
  const snapshot = () => readdirSync(path('images')).map((name) => readFileSync(path(`images/${name}`), 'latin1'))

  beforeAll(async () => {
    const { x, y, width, height } = plain.boxes.delete
    const cut = {
      left: Math.round(x) - 6,
      top: Math.round(y) - 6,
      width: Math.round(width) + 12,
      height: Math.round(height) + 12,
    }
    const images = {
      ...Object.fromEntries(['plain', 'table', 'split'].map((name) => [`${name}.png`, plain.png])),
      'boxed.png': boxed.png,
      'icon.png': pointed.png,
      'prose.png': pointed.png,
      'letters.png': lettered.png,
      'tiny.png': await sharp(plain.png).extract(cut).toBuffer(),
    }
    directory = writeSite({ pages, images })
    run = runCommand(directory, 'adopt', '--write')
  })

  it('writes a label for each name that shows once, and changes no page for it', () => {
    const stored = storedIn(directory, 'plain.png')
    expect(stored.labels).toEqual({ Server: 'server', 'Save all': 'save-all', Delete: 'delete' })
    expect(errorOf(regionOf(stored, 'Save all'), plain.boxes['save-all'])).toBeLessThan(2)
    for (const page of ['steps', 'boxed', 'icon', 'table', 'split'])
      expect(readFileSync(path(`pages/${page}.adoc`), 'utf8')).toBe(pages[page])
    expect(run.stdout).toContain('"Help" is left alone: it shows more than once')
  })

  it('settles a name that shows twice by a painted box', () => {
    expect(errorOf(regionOf(storedIn(directory, 'boxed.png'), 'Help'), plain.boxes.help)).toBeLessThan(2)
  })

  it('gives the only name of a step the marked icon, for review', () => {
    const stored = storedIn(directory, 'icon.png')
    expect(errorOf(regionOf(stored, 'Start page'), plain.boxes.home)).toBeLessThan(10)
    expect(stored.review).toEqual(['start-page'])
    expect(existsSync(path('images/prose.png.regions.yml'))).toBe(false)
  })

  it('writes no label that is the whole of a tiny image', () => {
    expect(existsSync(path('images/tiny.png.regions.yml'))).toBe(false)
  })

  it('finds the cells of a bold column, and the names of every piece of a list', () => {
    expect(Object.keys(storedIn(directory, 'table.png').labels)).toEqual(['Name', 'Server'])
    expect(Object.keys(storedIn(directory, 'split.png').labels)).toEqual(['Name', 'Server', 'Delete'])
  })

  it('reads painted letters, and names no region after a sentence', () => {
    expect(storedIn(directory, 'letters.png').regions).toEqual({
      'item-1': expect.stringMatching(/^circle\(340px,75px/),
      tools: expect.stringMatching(/^circle\(220px,24px/),
      buttons: expect.stringMatching(/^circle\(320px,190px/),
    })
  })

  it('sums up the share that is live, the reasons for the rest, and a script that it cannot read', () => {
    expect(run.stdout).toContain(
      '6 of 9 figures are live (67%). Of the others:\n  1 with nothing but the named control\n  1 with names that the image does not show\n  1 with no name near them\n',
    )
    expect(run.stdout.match(/only Latin and Chinese letters are read/g)).toHaveLength(1)
  })

  it('makes the names live in the build', async () => {
    const site = await generate(directory)
    expect(hotspotsOf(site, 'steps').map(({ text }) => text)).toEqual(['Server:', 'Save all', 'Delete'])
  })

  it('changes nothing on a second run, and reads no image again after an interruption', () => {
    const readings = join(COMMAND_ENV.XDG_CACHE_HOME, 'antora-figures', 'readings')
    const stampsOf = (names) => names.map((name) => statSync(join(readings, name)).ino)
    const before = snapshot()
    expect(runCommand(directory, 'adopt', '--write').stdout).toContain('6 of 9 figures are live')
    expect(snapshot()).toEqual(before)

    const own = readdirSync(readings).filter((name) => readFileSync(join(readings, name)).includes('label Start page'))
    const stamps = stampsOf(own)
    rmSync(path('images/icon.png.regions.yml'))
    runCommand(directory, 'adopt', '--write')
    expect([snapshot(), own.length, stampsOf(own)]).toEqual([before, 1, stamps])
  })

  it('adds a new name, and does not bring back a label that is turned down', () => {
    const file = path('images/plain.png.regions.yml')
    writeFileSync(file, readFileSync(file, 'utf8').replace('Delete: delete', 'Delete: ~'))
    writeFileSync(path('pages/steps.adoc'), `${pages.steps}. Change the *Name*.\n`)
    runCommand(directory, 'adopt', '--write')
    expect(storedIn(directory, 'plain.png').labels).toMatchObject({ Delete: null, Name: 'name' })
  })
})

describe('follow', () => {
  function follow(before, after, lines) {
    const images = { 'shot.png': before.png, 'shot.png.regions.yml': `version: 1\n${lines}` }
    const directory = writeSite({ images })
    const old = join(scratchDirectory(), 'old.png')
    writeFileSync(old, before.png)
    writeFileSync(join(directory, MODULE, 'images/shot.png'), after.png)
    runCommand(directory, 'follow', '--write', '--from', old, `${MODULE}/images/shot.png`)
    return storedIn(directory, 'shot.png')
  }

  it('carries labels along, and names the region of one whose control is gone for review', () => {
    const [name, save, gone] = ['name', 'save-all', 'delete'].map((id) => inPixels(plain.boxes[id]))
    const stored = follow(
      plain,
      retaken,
      `regions:\n  name: ${name}\nlabels:\n  Name: name\n  Save all: ${save}\n  Delete: ${gone}\n  Help: ~\n`,
    )
    expect(stored).toMatchObject({ labels: { Name: 'name', Delete: 'delete', Help: null }, review: ['delete'] })
    expect(errorOf(stored.labels['Save all'], retaken.boxes['save-all'])).toBeLessThan(3)
  })

  it('is not sure of a control that now has another word or number', () => {
    const [before, after] = servers
    const lines = `regions:\n  restart: ${inPixels(before.boxes['restart-server 10'])}\n  import: 14px,44px,130px,20px\n  delete: ${inPixels(before.boxes.delete)}\n`
    expect(follow(before, after, lines).review).toEqual(['restart', 'import'])
  })
})

describe('captureFigure with labels', () => {
  const HTML = `<h1>Save</h1><button id="save">Save…</button><button aria-label="R/D's (new)">+</button><button hidden>Save</button>
    <label>User name: <input></label><a href="#">Edit</a> <a href="#" id="second">Edit</a>`
  async function setUp() {
    const page = await open('about:blank', { viewport: { width: 600, height: 300 } })
    await page.setContent(HTML)
    const path = join(scratchDirectory(), 'shot.png')
    const errorAt = async (label, selector) =>
      errorOf(
        regionOf(parse(readFileSync(`${path}.regions.yml`, 'utf8')), label),
        await page.locator(selector).boundingBox(),
      )
    return { page, path, errorAt }
  }

  it('finds each by its accessible name, and keeps them with true', async () => {
    const { page, path, errorAt } = await setUp()
    await captureFigure(page, path, { labels: ['save', "R/D's (new)", 'User name'] })
    await page.locator('h1').evaluate((title) => (title.style.height = '120px'))
    expect(await captureFigure(page, path, { labels: true })).toMatchObject({ toReview: [] })
    const errors = [
      await errorAt('save', '#save'),
      await errorAt("R/D's (new)", '[aria-label]'),
      await errorAt('User name', 'input'),
    ]
    expect(Math.max(...errors)).toBeLessThan(1.5)
  })

  it('names each label that is missing or doubled, and takes a locator for it', async () => {
    const { page, path, errorAt } = await setUp()
    await expect(captureFigure(page, path, { labels: ['Edit', 'Quit'], timeout: 0 })).rejects.toThrow(
      /"Edit" is on 2 elements.*\n.*"Quit" is on nothing/,
    )
    expect(existsSync(path)).toBe(false)
    await captureFigure(page, path, { labels: ['Edit'], regions: { edit: '#second' } })
    expect(await errorAt('Edit', '#second')).toBeLessThan(1.5)
  })

  it('with true, lists a label whose control is gone for review', async () => {
    const { page, path } = await setUp()
    await captureFigure(page, path, { labels: ['User name'] })
    await page.locator('label').evaluate((label) => label.remove())
    expect(await captureFigure(page, path, { labels: true, timeout: 0 })).toMatchObject({ toReview: ['user-name'] })
  })
})

describe('the editor with names', () => {
  const index = '= Steps\n\nType a *Name*, and then click *Save all*.\n\nimage::shot.png[]\n\n* The tools\n'
  const start = (regions) =>
    openEditor(open, { pages: { index }, images: { 'shot.png': plain.png, ...regions } }, { path: 'pages/index.adoc' })
  const namesOf = (page) => page.getByRole('region', { name: 'Names in the text' })

  it('shows them in their sentence beside the list, and ties each with one gesture', async () => {
    const editor = await start()
    const { page, drag } = editor
    expect(await page.getByRole('region', { name: 'Items' }).locator('.text').allTextContents()).toEqual(['The tools'])
    await namesOf(page).getByRole('button', { name: 'Type a Name, and then click Save all.' }).first().click()
    await drag([10, 60, 100, 90])
    await drag([plain.boxes['save-all'].x + 6, plain.boxes['save-all'].y + 6])
    await page.locator('.preview .is-label', { hasText: 'Save all' }).waitFor()
    expect(await axeFindings(page)).toEqual([])
    await editor.save()
    const stored = parse(editor.stored())
    expect([stored.labels, editor.read('pages/index.adoc')]).toEqual([{ Name: 'name', 'Save all': 'save-all' }, index])
    expect(errorOf(stored.regions['save-all'], plain.boxes['save-all'])).toBeLessThan(2)
  })

  it('finds their controls, and turns down a label that is removed', async () => {
    const editor = await start({
      'shot.png.regions.yml': 'version: 1\nregions:\n  name: 5,5,9,9\nlabels:\n  Name: name\n  Other: name\n',
    })
    const { page } = editor
    await page.getByRole('button', { name: 'Find the controls' }).click()
    await page.getByRole('button', { name: 'Accept all' }).click()
    await page.getByRole('button', { name: 'Take its region from the name Name' }).click()
    await editor.save()
    expect(parse(editor.stored()).labels).toEqual({ Name: null, Other: 'name', 'Save all': 'save-all' })
  })
})
