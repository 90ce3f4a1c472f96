import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { useBrowser } from '../support/browser'
import { commitAll, git, runCommand } from '../support/command'
import { boxOfColour } from '../support/marks'
import { filesWithSecret, SECRET } from '../support/secrets'
import { scratchDirectory } from '../support/site'

const { captureFigure } = createRequire(import.meta.url)('antora-figures/playwright')
const open = useBrowser()

const account = ({ email = 'ann.lee@acme-labs.io', top = 20, after = '' } = {}) => `<!doctype html>
  <style>body{margin:${top}px 30px;font:16px sans-serif;background:#fff}th{padding:9px 30px 9px 0;text-align:left}
  @media (prefers-color-scheme: dark){body{background:#111;color:#eee}}</style>
  <h2>Account settings</h2><table>
  <tr><th>Display name<td>Documentation team<tr><th>Email address<td><span id=email style="color:${SECRET}">${email}</span>${after}
  <tr><th>Support contact<td>help@example.com<tr><th>Time zone<td>Central European</table><button>Save changes</button>`

async function setUp(html = account()) {
  const page = await open('about:blank', { viewport: { width: 640, height: 360 } })
  await page.setContent(html)
  const directory = scratchDirectory()
  const path = join(directory, 'a.png')
  return { page, directory, path, stored: () => parse(readFileSync(`${path}.regions.yml`, 'utf8')) }
}

describe('captureFigure', () => {
  it.each([
    ['the name of a region', { regions: { email: '#email' }, redact: ['email'] }, 'email'],
    ['a selector', { redact: ['#email'] }, 'redacted-element'],
    ['a map', { redact: { address: '#email' } }, 'address'],
  ])('paints over %s in both schemes, and writes nothing the second time', async (_, options, name) => {
    const { page, directory, path, stored } = await setUp()
    const all = { ...options, dark: join(directory, 'a-dark.jpg') }
    expect((await captureFigure(page, path, all)).written).toHaveLength(3)
    expect(await filesWithSecret(directory)).toEqual([])
    expect(stored().redact).toEqual([name])
    expect(runCommand(directory, 'check').status).toBe(0)
    expect((await sharp(all.dark).stats()).dominant.r).toBeLessThan(40)
    expect(await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(false)
    expect((await captureFigure(page, path, all)).written).toEqual([])
  })

  it('paints what the file lists without being told, and doubts it once the page has moved', async () => {
    const { page, directory, path } = await setUp()
    await captureFigure(page, path, { redact: { email: '#email' } })
    await page.locator('button').evaluate((button) => (button.textContent = 'Apply'))
    expect(await captureFigure(page, path)).toMatchObject({ toReview: [] })
    expect(await filesWithSecret(directory)).toEqual([])
    await page.setContent(account({ top: 34 }))
    expect(await captureFigure(page, path)).toMatchObject({ toReview: ['email'] })
    expect(runCommand(directory, 'check').stdout).toContain('is not redacted')
  })

  it.each([
    ['is too long for its box', 'display:block;width:40px;white-space:nowrap', 'ann.lee@acme-labs.io'],
    ['is higher than its line', 'display:block;font-size:30px;line-height:6px', 'Ann.Gray@acme.io'],
    ['leans out of its place', 'font:italic bold 80px serif', 'jeff'],
    ['is in a wider child', 'display:block;width:40px', '<b style="display:block;width:300px">Ann Lee of Acme</b>'],
  ])('paints all of a secret that %s', async (_, style, text) => {
    const { page, directory, path } = await setUp(
      `<p style="margin:60px"><span id=email style="color:${SECRET};${style}">${text}</span>`,
    )
    await captureFigure(page, path, { redact: ['#email'] })
    expect(await filesWithSecret(directory)).toEqual([])
  })

  it('paints no more than an element that cuts off its text', async () => {
    const style = 'position:absolute;left:50px;top:50px;width:40px;height:20px;overflow:hidden;white-space:nowrap'
    const { page, path, stored } = await setUp(`<div id=email style="${style}">ann.lee@acme-labs.io</div>`)
    await captureFigure(page, path, { redact: { email: '#email' } })
    expect(stored().regions.email).toBe('50px,50px,40px,20px')
  })

  it('leaves a region that was redacted in the editor on its secret', async () => {
    const { page, directory, path } = await setUp()
    writeFileSync(`${path}.regions.yml`, 'version: 1\nregions:\n  redacted: 0,0,100,50\nredact: [redacted]\n')
    await captureFigure(page, path, { redact: ['button'] })
    expect(await filesWithSecret(directory)).toEqual([])
  })

  it('writes nothing if the dark scheme moves a region', async () => {
    const { page, directory, path } = await setUp(
      `${account()}<style>@media (prefers-color-scheme: dark){h2{margin-top:60px}}</style>`,
    )
    const capture = captureFigure(page, path, { regions: { save: 'button' }, dark: join(directory, 'dark.png') })
    await expect(capture).rejects.toThrow(/the region "save" is at .* in the dark shot/)
    expect(existsSync(path)).toBe(false)
  })

  it('measures a full page that hides what overflows it', async () => {
    const { page, path, stored } = await setUp(
      '<!doctype html><style>html,body{overflow-x:hidden;margin:0}</style><div style="width:1600px;height:900px"></div><p style="position:absolute;margin:0;left:200px;top:150px;width:100px;height:50px;background:red">',
    )
    await captureFigure(page, path, { fullPage: true, regions: { red: 'p' } })
    expect(stored().regions.red).toBe('200px,150px,100px,50px')
    expect(await boxOfColour(readFileSync(path), '#ff0000')).toEqual({ x: 200, y: 150, width: 100, height: 50 })
  })

  it.each([
    [undefined, '#8c919b'],
    ['#00ff00', '#00ff00'],
  ])('masks in %s', async (maskColor, shown) => {
    const { page, path } = await setUp()
    await captureFigure(page, path, { mask: ['#email'], maskColor })
    expect((await boxOfColour(readFileSync(path), shown, 0)).width).toBeGreaterThan(100)
    expect(await boxOfColour(readFileSync(path), SECRET)).toBeUndefined()
  })

  it('measures regions within clip, as style has moved them, and takes the style off again', async () => {
    const { page, path, stored } = await setUp()
    const style =
      'h2 { display: none } button { all: unset; display: block; width: 80px; height: 30px; overflow: hidden; color: red; background: red }'
    await captureFigure(page, path, {
      regions: { save: 'button' },
      style,
      clip: { x: 20, y: 10, width: 300, height: 250 },
    })
    const { x, y, width, height } = await boxOfColour(readFileSync(path), '#ff0000')
    expect(stored()).toMatchObject({
      image: { width: 300, height: 250 },
      regions: { save: `${x}px,${y}px,${width}px,${height}px` },
    })
    expect(await page.locator('h2').isVisible()).toBe(true)
  })
})

describe('follow --write', () => {
  async function retake(before, after) {
    const figure = await setUp(account(before))
    const { page, directory, path } = figure
    await captureFigure(page, path, { redact: { email: '#email' } })
    git(directory, 'init', '--quiet')
    commitAll(directory)
    await page.setContent(account(after))
    writeFileSync(path, await page.screenshot())
    return { ...figure, result: runCommand(directory, 'follow', '--write') }
  }

  it('paints a secret that has moved and grown', async () => {
    const { directory, result } = await retake({}, { top: 50, email: 'annabelle.leeson@another-company.co.uk' })
    expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/painted over email.*cannot be undone/s) })
    expect(await filesWithSecret(directory)).toEqual([])
    expect(runCommand(directory, 'check').status).toBe(0)
  })

  it.each([
    [
      'has grown into the words after it',
      { after: ' is confirmed' },
      { email: 'annabelle.leeson@another.co.uk', after: ' is confirmed' },
    ],
    ['is gone from its place', {}, { email: '' }],
  ])('lists for review a secret that %s', async (_, before, after) => {
    const { directory, result, stored } = await retake(before, after)
    expect(result.status).toBe(1)
    expect(stored().review).toEqual(['email'])
    expect(runCommand(directory, 'check').stdout).toContain('is not redacted')
  })
})

it('redact --find reports an address in part, with a box that hides it and a code that accepts it', async () => {
  const { page, directory, path } = await setUp()
  writeFileSync(path, await page.screenshot())
  const { status, stdout } = runCommand(directory, 'redact', '--find')
  expect(status).toBe(1)
  expect(stdout).toContain('1 finding')
  expect(stdout).not.toMatch(/lee|acme/)
  const [, box, code] = /at (\S+); its code is (\S+)/.exec(stdout)

  writeFileSync(`${path}.regions.yml`, `version: 1\npublic: [${code}]\n`)
  expect(runCommand(directory, 'redact', '--find').status).toBe(0)
  writeFileSync(`${path}.regions.yml`, `version: 1\nregions:\n  email: ${box}\nredact: [email]\n`)
  expect(runCommand(directory, 'redact', '--find', '--write').status).toBe(0)
  expect(await filesWithSecret(directory)).toEqual([])
})
