import { chmodSync, chownSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { sha256Of } from '../../extension/regions/file/inspect-regions'
import { launchChromium } from '../../scripts/chromium'
import { axeFindings, useBrowser } from '../support/browser'
import { commitAll, git, runCommand } from '../support/command'
import { errorOf, inPixels, shootDialog } from '../support/dialogs'
import { openEditor } from '../support/editor'
import { generate, scratchDirectory, writeFiles, writeSite } from '../support/site'

const open = useBrowser()
const [IMAGE, NAMES] = ['guide/modules/ROOT/images/shot.png', ['name', 'save-all', 'home', 'delete']]
const index = `= Title\n\nimage::shot.png[]\n\n[hotspots="${NAMES.join('; ')}"]\n. A\n. B\n. C\n. D\n`

let before, after, regionsFile, recompressed

beforeAll(async () => {
  const browser = await launchChromium()
  before = await shootDialog(browser)
  after = await shootDialog(browser, {
    fields: ['Server', 'Name'],
    buttons: ['Help', 'Save all'],
    isDark: true,
    density: 1.5,
    left: 60,
  })
  await browser.close()
  const lines = NAMES.map(
    (name) => `  ${name}: ${inPixels(before.boxes[name])}${name === 'name' ? ' at 260px,80px # Yours' : ''}\n`,
  )
  regionsFile = `version: 1\nimage: { width: 420, height: 240, sha256: ${sha256Of(before.png)} }\nregions:\n${lines.join('')}`
  recompressed = await sharp(before.png).png({ compressionLevel: 1 }).toBuffer()
})

const siteOf = (image) => ({ pages: { index }, images: { 'shot.png': image, 'shot.png.regions.yml': regionsFile } })
const retake = (directory, image) => {
  commitAll(directory)
  writeFileSync(join(directory, IMAGE), image)
}

describe('follow', () => {
  it('moves text, icons, fields and their markers through a new scale, theme and order, and doubts what is gone', async () => {
    const directory = writeSite(siteOf(before.png))
    retake(directory, after.png)
    commitAll(directory)
    const messages = async () => JSON.stringify((await generate(directory)).messages)
    expect(await messages()).toContain('move them with: npx antora-figures follow --write')

    expect(runCommand(directory, 'follow', '--write')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/found 3 of 4 regions; to review: delete\n.*1 followed.*\n.*antora-figures edit/),
    })
    const stored = readFileSync(join(directory, `${IMAGE}.regions.yml`), 'utf8')
    const { image, regions } = parse(stored)
    expect(image).toEqual({ width: 630, height: 360, sha256: sha256Of(after.png) })
    expect(NAMES.slice(0, 3).filter((name) => errorOf(regions[name], after.boxes[name]) > 3)).toEqual([])
    const [x, y] = / at (\d+)px,(\d+)px # Yours/.exec(stored).slice(1)
    expect(Math.hypot(x - 1.5 * 304, y - after.boxes.name.y - 1.5 * (80 - before.boxes.name.y))).toBeLessThan(4)

    expect(stored).toMatch(/\nreview: \[delete\]\n$/)
    expect(await messages()).toContain('may no longer fit shot.png')
    const exits = () => ['check', 'follow'].map((name) => runCommand(directory, name).status)
    expect(exits()).toEqual([1, 1])
    writeFileSync(join(directory, `${IMAGE}.regions.yml`), stored.replace('[delete]', '[]'))
    expect(exits()).toEqual([0, 0])
  })

  // These keep their pixels, so that no text is read.
  describe('finds the old image', () => {
    const startWith = (image) => {
      const directory = scratchDirectory()
      writeFiles(directory, { 'é [1].PNG': image, 'é [1].PNG.regions.yml': regionsFile })
      git(directory, 'init', '--quiet')
      commitAll(directory)
      writeFileSync(join(directory, 'é [1].PNG'), recompressed)
      return directory
    }
    const follow = (directory, ...more) => runCommand(directory, 'follow', '--write', ...more)
    const FOLLOWED = { status: 0, stdout: expect.stringContaining('found 4 of 4 regions') }
    const refusal = (why) => ({ status: 1, stdout: expect.stringMatching(new RegExp(`${why}.*--from OLD-IMAGE`)) })

    it('under a former name, and writes only when it is told to', () => {
      const directory = startWith(before.png)
      for (const end of ['', '.regions.yml'])
        renameSync(join(directory, `é [1].PNG${end}`), join(directory, `new.png${end}`))
      commitAll(directory)
      expect(runCommand(directory, 'follow')).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('Nothing was written'),
      })
      expect(follow(directory)).toMatchObject(FOLLOWED)
      expect(readFileSync(join(directory, 'new.png.regions.yml'), 'utf8')).toBe(
        regionsFile.replace(sha256Of(before.png), sha256Of(recompressed)),
      )
    })

    it.each(['.', 'images'])('after a move to %s that is not committed, with the new image staged', (folder) => {
      const directory = startWith(before.png)
      mkdirSync(join(directory, folder), { recursive: true })
      for (const end of ['', '.regions.yml']) git(directory, 'mv', `é [1].PNG${end}`, `${folder}/new.png${end}`)
      git(directory, 'add', '--all')
      expect(follow(directory)).toMatchObject(FOLLOWED)
    })

    it('in a folder, under a former name, with diff.relative set', () => {
      const directory = scratchDirectory()
      writeFiles(directory, { 'images/a.png': before.png, 'images/a.png.regions.yml': regionsFile })
      git(directory, 'init', '--quiet')
      git(directory, 'config', 'diff.relative', 'true')
      commitAll(directory)
      for (const end of ['', '.regions.yml']) git(directory, 'mv', `images/a.png${end}`, `images/b.png${end}`)
      writeFiles(directory, { 'images/b.png': recompressed })
      commitAll(directory)
      expect(follow(directory)).toMatchObject(FOLLOWED)
    })

    it.each([
      ['whose target has changed', 'shots/v1.png'],
      ['that now leads to another file', 'shots/v2.png'],
    ])('behind a link %s', (_, target) => {
      const directory = scratchDirectory()
      writeFiles(directory, { 'shots/v1.png': before.png, 'a.png.regions.yml': regionsFile })
      symlinkSync('shots/v1.png', join(directory, 'a.png'))
      git(directory, 'init', '--quiet')
      commitAll(directory)
      writeFiles(directory, { [target]: recompressed })
      rmSync(join(directory, 'a.png'))
      symlinkSync(target, join(directory, 'a.png'))
      expect(follow(directory)).toMatchObject(FOLLOWED)
    })

    it('in a partial clone, after the command that it names', () => {
      const origin = startWith(before.png)
      const clone = scratchDirectory()
      commitAll(origin)
      git(origin, 'config', 'uploadpack.allowFilter', 'true')
      git(clone, 'clone', '--quiet', '--filter=blob:none', `file://${origin}`, '.')
      const [, command] = /this clone is partial, and "git (.*?)" has not been run/.exec(follow(clone).stdout)
      git(clone, ...command.split(' '))
      expect(follow(clone)).toMatchObject(FOLLOWED)
    })

    it.skipIf(process.getuid?.() !== 0)('or says that another user owns the repository', () => {
      const directory = startWith(before.png)
      chownSync(directory, 1234, 1234)
      expect(follow(directory)).toMatchObject(refusal('another user owns.*safe.directory'))
    })

    it('and exits with 2 if the regions file is read-only', () => {
      const directory = startWith(before.png)
      chmodSync(join(directory, 'é [1].PNG.regions.yml'), 0o444)
      expect(follow(directory)).toMatchObject({ status: 2, stderr: expect.stringContaining('read-only') })
    })

    it('in Git LFS, once it has been fetched', () => {
      const hash = sha256Of(before.png)
      const directory = startWith(
        `version https://git-lfs.github.com/spec/v1\noid sha256:${hash}\nsize ${before.png.length}\n`,
      )
      expect(follow(directory)).toMatchObject(refusal('git lfs fetch'))
      writeFiles(directory, { [`.git/lfs/objects/${hash.slice(0, 2)}/${hash.slice(2, 4)}/${hash}`]: before.png })
      expect(follow(directory)).toMatchObject(FOLLOWED)
    })

    it('or says that the clone is shallow', () => {
      const [origin, clone] = [startWith(before.png), scratchDirectory()]
      commitAll(origin)
      git(clone, 'clone', '--quiet', '--depth=1', `file://${origin}`, '.')
      expect(follow(clone)).toMatchObject(refusal('shallow'))
    })

    it('or takes it from --from, if it was never committed', async () => {
      const directory = startWith(after.png)
      writeFiles(directory, { 'old.png': before.png, 'other.png': await sharp(before.png).resize(99, 99).toBuffer() })
      expect(follow(directory)).toMatchObject(refusal('never committed'))
      expect(follow(directory, '--from', 'other.png').stdout).toContain('has 99 by 99 pixels')
      expect(follow(directory, '--from', 'old.png')).toMatchObject(FOLLOWED)
    })
  })
})

describe('the editor', () => {
  it('follows a retake beside the old image, and keeps a doubt until it is accepted', async () => {
    const { page, stored, save } = await openEditor(open, siteOf(before.png), {
      path: 'pages/index.adoc',
      prepare: (directory) => retake(directory, after.png),
    })
    const bar = page.getByRole('group', { name: 'Suggestions' })
    await page.getByRole('button', { name: 'Follow the retake' }).click()
    await bar.getByText('4. delete may not fit').waitFor()
    expect([await page.locator('.old-image .is-selected').count(), await axeFindings(page)]).toEqual([1, []])
    await page.keyboard.press('Control+s')
    await page.getByText('Saved, with 1 still to review.').waitFor()
    expect(errorOf(parse(stored()).regions.home, after.boxes.home)).toBeLessThan(3)
    expect(parse(stored()).review).toEqual(['delete'])

    await page.reload()
    await page.locator('.old-image .is-selected').waitFor()
    await bar.getByRole('button', { name: 'Accept', exact: true }).click()
    await save()
    expect(stored()).not.toContain('review')
  })

  it('finds regions for items, to be accepted or removed one by one', async () => {
    const list = '= Title\n\nimage::shot.png[]\n\n. *Delete*\n. *Help*\n. *Save all*\n'
    const site = { pages: { index: list }, images: { 'shot.png': before.png } }
    const { page, read, save } = await openEditor(open, site, { path: 'pages/index.adoc' })
    const bar = page.getByRole('group', { name: 'Suggestions' })
    await page.getByRole('button', { name: 'Find the regions' }).click()
    await page.getByText('Left alone: "Help" shows more than once').waitFor()
    await bar.getByRole('button', { name: 'Remove' }).click()
    await bar.getByText('3. save-all').waitFor()
    await bar.getByRole('button', { name: 'Accept', exact: true }).click()
    await save()
    expect([await bar.count(), read('pages/index.adoc')]).toEqual([
      0,
      list.replace('. *Delete', '[hotspots="; ; save-all"]\n. *Delete'),
    ])
  })
})
