import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { startEditor } from '../../scripts/start-editor'
import { COMMAND_ENV } from './command'
import { writeSite } from './site'

/** The editor on `path` in the ROOT module of a new site, at actual size: a pixel of the screen is one of the image. */
export async function openEditor(open, site, { path, prepare, ...options }) {
  const directory = writeSite(site)
  const module = join(directory, 'guide', 'modules', 'ROOT')
  await prepare?.(directory)
  let server = await startEditor(join(module, path), COMMAND_ENV)
  onTestFinished(() => server.stop())
  const page = await open(server.address, { permissions: ['clipboard-read', 'clipboard-write'], ...options })
  await page.getByTitle('Actual size').click()
  await page.locator('.stage').evaluate((stage) => stage.scrollTo(0, 0))
  const moveTo = async (x, y) => {
    const sheet = await page.locator('.sheet').boundingBox()
    await page.mouse.move(sheet.x + x, sheet.y + y, { steps: 2 })
  }
  const read = (file) => readFileSync(join(module, file), 'utf8')
  return {
    page,
    directory,
    folder: join(module, 'images'),
    moveTo,
    read,
    /** As a text editor would. */
    rewrite: (file, change) => writeFileSync(join(module, file), change(read(file))),
    stop() {
      page.expectedError = /Failed to load resource/
      server.stop()
    },
    async startAgain(on = path) {
      server.stop()
      server = await startEditor(join(module, on), COMMAND_ENV)
      await page.goto(server.address)
    },
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    /** The text of each item, with the name of its region. */
    ties: () =>
      page.locator('.items li').evaluateAll((rows) => {
        const describe = (row) => `${row.querySelector('.text').textContent}=${row.querySelector('.name')?.value ?? ''}`
        return rows.map(describe).join(' ')
      }),
    stored: () => read('images/shot.png.regions.yml'),
    /** With no end, it is a click. */
    async drag([x, y, toX = x, toY = y]) {
      await moveTo(x, y)
      await page.mouse.down()
      await moveTo(toX, toY)
      await page.mouse.up()
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key)
    },
    async save() {
      await page.keyboard.press('Control+s')
      await page.getByText('Saved.').waitFor()
    },
    rows: () =>
      page
        .locator('.regions li')
        .evaluateAll((rows) =>
          rows.map((row) => [...row.querySelectorAll('input')].map(({ value }) => value).join(': ')),
        ),
    async copy(form) {
      await page.getByRole('button', { name: `Copy with ${form}` }).click()
      await page.getByText('Copied.').waitFor()
      return page.evaluate(() => navigator.clipboard.readText())
    },
  }
}
