// npm run bench [-- FOLDER], where FOLDER holds an antora.yml. The method is in the manual's performance page.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { launchChromium } from '../scripts/chromium'
import { makeContent } from './make-content'
import { measureDiagrams } from './measure-diagrams'
import { measurePictures } from './measure-pictures'

async function main(typedFolder: string | undefined): Promise<void> {
  const folder = typedFolder === undefined ? undefined : resolve(process.env.INIT_CWD ?? '.', typedFolder)
  if (folder !== undefined && !existsSync(join(folder, 'antora.yml'))) {
    console.error(`${folder} has no antora.yml. Name the folder of an Antora component, or none.`)
    process.exitCode = 2
    return
  }
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`,
  )
  const directory = mkdtempSync(join(tmpdir(), 'antora-figures-bench-'))
  const browser = await launchChromium()
  try {
    if (folder === undefined) await makeContent(join(directory, 'content'), browser)
    else cpSync(folder, join(directory, 'content'), { recursive: true, dereference: true })
    await measurePictures(directory, browser)
    if (folder === undefined) measureDiagrams(join(directory, 'diagrams'))
  } finally {
    await browser.close()
    rmSync(directory, { recursive: true, force: true })
  }
}

void main(process.argv[2])
