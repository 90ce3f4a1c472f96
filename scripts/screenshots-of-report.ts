import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright-core'
import { captureFigure } from '../extension/authoring/capture'
import { CLI } from './start-editor'

const docs = join(__dirname, '..', 'docs')
const PAGE = '= Share\n\n. Write your notes.\n. Open menu:Share[Copy a link].\n+\nimage::notes.png[The Share menu]\n'
const GIT = ['-c', 'user.name=Docs', '-c', 'user.email=docs@example.org', '-c', 'commit.gpgSign=false']

/** Renames an entry of the notes app, and takes a picture of what `report` then shows. */
export async function captureReport(browser: Browser): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'antora-figures-report-'))
  const run = (command: string, ...parameters: string[]) => execFileSync(command, parameters, { cwd: folder })
  const module = join(folder, 'docs', 'modules', 'ROOT')
  mkdirSync(join(module, 'pages'), { recursive: true })
  writeFileSync(join(folder, 'docs', 'antora.yml'), 'name: notes\nversion: ~\n')
  writeFileSync(join(module, 'pages', 'share.adoc'), PAGE)

  const page = await browser.newPage({ viewport: { width: 860, height: 290 }, deviceScaleFactor: 1.5 })
  const capture = () => captureFigure(page, join(module, 'images', 'notes.png'), { labels: ['Share', 'Copy a link'] })
  await page.goto(pathToFileURL(join(docs, 'screenshots', 'notes.html')).href)
  await capture()
  run('git', 'init', '--quiet', '--initial-branch=main')
  run('git', 'add', '.')
  run('git', ...GIT, 'commit', '--quiet', '--message=Start')
  await page.setContent((await page.content()).replace('Copy a link', 'Copy the address'))
  await capture()
  run(process.execPath, CLI, 'rename', '--write')

  await page.setViewportSize({ width: 900, height: 900 })
  await page.setContent(String(run(process.execPath, CLI, 'report', '--since', 'main', '--format', 'html')))
  const images = join(docs, 'modules', 'ROOT', 'images')
  await captureFigure(page, join(images, 'report.png'), {
    element: 'article',
    margin: 12,
    dark: join(images, 'report-dark.png'),
  })
  await page.close()
  rmSync(folder, { recursive: true })
}
