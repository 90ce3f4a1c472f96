import { join } from 'node:path'
import { expect, it } from 'vitest'
import { axeFindings, useBrowser } from '../support/browser'
import { runCommand } from '../support/command'
import { openEditor } from '../support/editor'
import { filesWithSecret, withSecret } from '../support/secrets'

const open = useBrowser()

const index = '= Account\n\nimage::shot.png[Account,dark=dark.png]\n\n. The dial\n'
const images = {
  'shot.png': await withSecret().png().toBuffer(),
  'dark.png': await withSecret('#222').png().toBuffer(),
}
const start = () =>
  openEditor(open, { pages: { index }, images }, { path: 'pages/index.adoc', viewport: { width: 1400, height: 900 } })

it('gives the selected region marks with one key or click, previews them, and writes them to the macro', async () => {
  const { page, drag, press, click, save, read } = await start()
  await drag([500, 100, 700, 300])
  await press('b')
  await click('Arrow')
  await expect.poll(() => page.locator('.preview .figure-mark').count()).toBe(2)
  await press('k')
  await page.locator('.preview .figure-window').waitFor()
  expect(await axeFindings(page)).toEqual([])
  await press('Control+z')
  await save()
  expect(read('pages/index.adoc')).toBe(
    '= Account\n\nimage::shot.png[Account,dark=dark.png,box=dial,arrow=dial]\n\n[hotspots="dial"]\n. The dial\n',
  )
})

it('keeps a mark of its own and one that a text editor adds, and asks about two crops', async () => {
  const { page, drag, press, click, save, read, rewrite } = await start()
  await drag([500, 100, 700, 300])
  await drag([400, 50, 780, 350])
  await drag([380, 20, 790, 390])
  await save()
  await press('k', 'b')
  rewrite('pages/index.adoc', (text) => text.replace('dark.png', 'dark.png,arrow=dial,crop=region-2'))
  await page.getByText('The crop has changed on disk too.').waitFor()
  await click('Keep mine')
  await save()
  expect(read('pages/index.adoc')).toContain('dark.png,arrow=dial,crop=region-3,box=region-3]')
})

it('paints over a redacted region in both images, once that is confirmed', async () => {
  const { page, drag, press, click, folder, directory, stored, ties } = await start()
  await press('x')
  await drag([95, 95, 305, 145])
  expect(await ties()).toBe('The dial=')
  await press('Control+s')
  await page.getByText('git’s history may still hold the original').waitFor()
  await click('Cancel')
  expect(await filesWithSecret(folder)).toHaveLength(2)

  await press('Control+s')
  await click('Paint and save')
  await page.getByText('Saved.').waitFor()
  expect(await filesWithSecret(join(directory, 'guide'))).toEqual([])
  expect(stored()).toContain('redact: [redacted]')
  expect(runCommand(directory, 'check').status).toBe(0)
  expect(await page.locator('.notice').count()).toBe(0)
  expect(await page.locator('.sheet > img').getAttribute('src')).toContain(/sha256: (\w+)/.exec(stored())[1])
})
