import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { parse } from 'yaml'
import { afterEach, expect, it, vi } from 'vitest'
import { addOutline } from '../../extension/authoring/editor/page/stage/add-regions'
import { keepDrafts } from '../../extension/authoring/editor/page/state/drafts'
import { image, questions } from '../../extension/authoring/editor/page/state/files'
import { changeWork, disk, regions, undo, work } from '../../extension/authoring/editor/page/state/history'
import { chooseItem, items, untie } from '../../extension/authoring/editor/page/state/items'
import { discard, open } from '../../extension/authoring/editor/page/state/open'
import { rename } from '../../extension/authoring/editor/page/state/regions'
import { problem } from '../../extension/authoring/editor/page/state/reports'
import { save } from '../../extension/authoring/editor/page/state/save'
import { takeIn } from '../../extension/authoring/editor/page/state/take-in'
import { keepMine, keepTheirs } from '../../extension/authoring/editor/page/work/held-changes'
import { regionOf } from '../../extension/authoring/editor/page/work/region'
import { connectPage } from '../support/editor-page'
import { MODULE, openManual } from '../support/manual'

// The page's own state and the server's own routes, with no browser between them. A region is known by its coordinates.

const ADDRESS = { path: 'modules/ROOT/images/shot.png', page: 'modules/ROOT/pages/index.adoc', showing: 0 }
const START = '= Title\n\nimage::shot.png[]\n\n[hotspots="a; b; ;"]\n. Entry 1\n. Entry 2\n. Entry 3\n. Entry 4\n'
const FILE = 'version: 1\nregions:\n  a: 1px,1px\n  b: 2px,1px\n'

/** A writer who has the editor and a text editor open, and what that writer expects. */
class Day {
  /** The coordinates that each item is to have, by its text. */
  wanted = new Map([
    ['Entry 1', '1px,1px'],
    ['Entry 2', '2px,1px'],
  ])
  /** Items whose region both sides have changed. Each has the coordinates that were typed by hand. */
  contested = new Map()
  /** What undo would bring back. */
  past = []
  /** Text that was typed by hand, and must stay in its file. */
  typed = []
  count = 10
  isShifted = false
  /** The editor has to see this before a careless edit, or nobody could tell which slot was whose. */
  hasUnseenLine = false
  /** An insertion and a deletion that are seen together may be one item in other words. */
  unseen = undefined

  constructor(directory) {
    this.page = join(directory, MODULE, 'pages/index.adoc')
    this.file = join(directory, MODULE, 'images/shot.png.regions.yml')
    writeFileSync(this.page, START)
    writeFileSync(this.file, FILE)
  }

  // In the editor.

  draw(at) {
    const item = this.itemAt(at)
    if (this.contested.has(item.text)) return
    const x = ++this.count
    chooseItem(item)
    addOutline({ kind: 'point', numbers: [x, 1] }, image.value)
    this.did(item, `${x}px,1px`)
  }

  untie(at) {
    const item = this.itemAt(at)
    if (this.contested.has(item.text) || !regionOf(item.key, regions.value)) return
    untie(item)
    this.did(item, undefined)
  }

  rename(at) {
    const region = regionOf(this.itemAt(at).key, regions.value)
    if (!region) return
    rename(region, `name-${++this.count}`, {})
    this.past.push({})
  }

  undo() {
    if (this.past.length === 0) return
    const { text, region } = this.past.pop()
    undo()
    if (text) this.wanted.set(text, region)
  }

  async notice() {
    await takeIn()
    this.hasUnseenLine = false
    this.unseen = undefined
  }

  async reload() {
    await this.notice()
    await open(ADDRESS)
    this.past = []
  }

  async save(choice) {
    if (!(await save()) || this.contested.size > 0) this.answer(choice % 2 === 0)
    expect(await save(), problem.value).toBe(true)
    this.isShifted = this.hasUnseenLine = false
    this.unseen = undefined
    const stored = parse(readFileSync(this.file, 'utf8')).regions
    const rows = this.readList()
    expect(rows.map(({ text, slot }) => [text, slot ? stored[slot] : undefined])).toEqual(
      rows.map(({ text }) => [text, this.wanted.get(text)]),
    )
    const both = readFileSync(this.page, 'utf8') + readFileSync(this.file, 'utf8')
    for (const text of this.typed) expect(both).toContain(text)
  }

  // In the text editor.

  async insert(at, isCareful) {
    if (this.unseen === 'deletion') await this.notice()
    const row = { text: `Entry ${++this.count}`, slot: '' }
    await this.editList(isCareful, (rows) => rows.toSpliced(at % (rows.length + 1), 0, row))
    this.unseen = 'insertion'
  }

  async delete(at, isCareful) {
    if (this.unseen === 'insertion') await this.notice()
    await this.editList(isCareful, (rows) => (rows.length > 2 ? rows.toSpliced(at % rows.length, 1) : rows))
    this.unseen = 'deletion'
  }

  async reorder(at, isCareful) {
    await this.editList(isCareful, (rows) => [rows[at % rows.length], ...rows.toSpliced(at % rows.length, 1)])
  }

  addList(at) {
    const list = `* Other ${++this.count}\n* More\n\n//\n\n`
    const page = readFileSync(this.page, 'utf8')
    writeFileSync(this.page, at % 2 ? page.replace('image::', `${list}image::`) : `${page}\n//\n\n${list}`)
    this.typed.push(`\n\n${list}`.slice(2, -6))
  }

  addRegion() {
    const line = `  hand-${++this.count}: ${this.count}px,2px\n`
    writeFileSync(this.file, readFileSync(this.file, 'utf8') + line)
    this.typed.push(line)
  }

  async moveRegion(at) {
    await this.notice()
    const item = this.itemAt(at)
    const onDisk = disk.value.stored.find(({ name }) => name === item.meant)
    const mine = regionOf(item.key, regions.value)
    if (!onDisk || mine?.id !== onDisk.id) return
    const next = `${++this.count}px,3px`
    writeFileSync(this.file, readFileSync(this.file, 'utf8').replace(` ${onDisk.region}`, ` ${next}`))
    await this.notice()
    if (this.contested.has(item.text) || mine.region !== onDisk.region) {
      expect(questions.value.some(({ after }) => after?.id === mine.id)).toBe(true)
      this.contested.set(item.text, next)
    } else this.wanted.set(item.text, next)
    // An undo of an earlier step on this item would be one more conflict.
    if (this.past.some(({ text }) => text === item.text)) this.past = []
  }

  answer(keepsMine) {
    for (const question of questions.value)
      changeWork((keepsMine ? keepMine : keepTheirs)(work.value, question, disk.value))
    if (!keepsMine) for (const [text, region] of this.contested) this.wanted.set(text, region)
    this.contested.clear()
    this.past = []
  }

  did({ text }, region) {
    this.past.push({ text, region: this.wanted.get(text) })
    this.wanted.set(text, region)
  }

  itemAt(at) {
    const own = items.value.filter(({ text }) => text.startsWith('Entry'))
    return own[at % own.length]
  }

  readList() {
    const page = readFileSync(this.page, 'utf8')
    const slots = /hotspots="(.*?)"/.exec(page)?.[1].split(';') ?? []
    return page.match(/Entry \d+/g).map((text, index) => ({ text, slot: slots[index]?.trim() ?? '' }))
  }

  /** A careful writer changes the line with the list. Once the two are out of step, nobody can. */
  async editList(isCareful, change) {
    const rows = change(this.readList())
    const keepsLine = !isCareful || this.isShifted
    if (keepsLine && this.hasUnseenLine) await this.notice()
    const list = rows.map(({ text }) => `. ${text}\n`).join('')
    const page = readFileSync(this.page, 'utf8').replace(/(?:\. Entry \d+\n)+/, list)
    const line = `hotspots="${rows.map(({ slot }) => slot).join('; ')}"`
    writeFileSync(this.page, keepsLine ? page : page.replace(/hotspots=".*?"/, line))
    if (keepsLine) this.isShifted = true
    else this.hasUnseenLine = true
  }
}

const ACTIONS =
  'draw draw draw untie rename undo undo notice reload save insert insert delete reorder addList addRegion moveRegion'
const step = fc.tuple(fc.constantFrom(...ACTIONS.split(' ')), fc.nat(11), fc.boolean())

afterEach(() => {
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
})

it('keeps each tie with its text, and loses no outside edit without a question', { timeout: 3_600_000 }, async () => {
  const { directory, workspace } = await openManual({ pages: { index: START } })
  connectPage(workspace, join(directory, 'cache'))
  const stopDrafts = keepDrafts()
  const property = fc.property(fc.array(step, { minLength: 6, maxLength: 24 }), async (steps) => {
    discard()
    await open(ADDRESS)
    rmSync(join(directory, 'cache'), { recursive: true, force: true })
    const day = new Day(directory)
    await open(ADDRESS)
    for (const [action, at, isCareful] of [...steps, ['save', steps.length]]) await day[action](at, isCareful)
  })
  await fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns / 5 }).finally(stopDrafts)
})
