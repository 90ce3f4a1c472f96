import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { CLI } from '../scripts/start-editor'
import { writePage } from './make-content'
import { writeSite } from './measure-scale'
import { report } from './report'
import { median, runNode } from './run-node'
import { screenSvg } from './screen-svg'

const ROUNDS = 3
const MANUAL = { pages: 2000, images: 5000, used: 4000 }

export async function measureCommands(directory: string): Promise<void> {
  for (const pages of [50, 1000]) {
    const folder = join(directory, String(pages))
    const { plain } = await writeSite(folder, { pages, figures: 3, regions: 4 })
    const ratios = Array.from({ length: ROUNDS }, () => runNode([CLI, 'check', folder]).seconds / plain.build().seconds)
    report(`check / plain Antora, ${pages} pages`, median(ratios), 1, '')
  }

  const { seconds, megabytes } = runNode([CLI, 'report', await writeManual(join(directory, 'manual'))])
  report('report: seconds', seconds, 60, `${MANUAL.pages} pages and ${MANUAL.images} images`)
  report('report: peak memory', megabytes, 1000, 'MB')
}

/** All files have one length and other bytes, which is the most work for finding identical ones. Half have labels. */
async function writeManual(folder: string): Promise<string> {
  const images = join(folder, 'modules', 'ROOT', 'images')
  mkdirSync(images, { recursive: true })
  const png = await sharp(Buffer.from(screenSvg(0))).toBuffer()
  for (let index = 0; index < MANUAL.images; index++) {
    writeFileSync(join(images, `${index}.png`), Buffer.concat([png, Buffer.from(String(index).padStart(4))]))
    if (index % 2 === 0)
      writeFileSync(join(images, `${index}.png.regions.yml`), 'version: 1\nlabels:\n  Save: 3,5,15,8\n')
  }
  const perPage = MANUAL.used / MANUAL.pages
  for (let page = 0; page < MANUAL.pages; page++) {
    const steps = Array.from(
      { length: perPage },
      (_, step) => `. Click *Save*.\n+\nimage::${page * perPage + step}.png[]\n`,
    )
    writePage(folder, page, steps.join(''))
  }
  return folder
}
