import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import sharp from 'sharp'
import { ANTORA, EXTENSION, writeSite } from './site'

export const PDF = createRequire(import.meta.url).resolve('@antora/pdf-extension')

/** In a process of its own, since asciidoctor-pdf writes its warnings to the standard error. */
export function buildPdf(description, extensions = [EXTENSION, PDF]) {
  const directory = writeSite({
    ...description,
    config: false,
    playbook: { ...description.playbook, antora: { extensions } },
    files: {
      'guide/antora.yml': 'name: guide\ntitle: Guide\nversion: ~\nnav: [modules/ROOT/nav.adoc]',
      'guide/modules/ROOT/nav.adoc': '* xref:index.adoc[]',
      ...description.files,
    },
  })
  const { stdout, stderr } = spawnSync(process.execPath, [ANTORA, '--log-format=json', 'playbook.json'], {
    cwd: directory,
    encoding: 'utf8',
  })
  const entries = readdirSync(join(directory, 'site'), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name))
  const website = paths
    .filter((path) => !path.endsWith('.pdf'))
    .map((path) => [path.slice(directory.length), readFileSync(path, 'base64')])
  const pdf = paths.find((path) => path.endsWith('.pdf'))
  // A slow machine prints its progress.
  const log = `${stdout}${stderr}`.split('\n').filter((line) => line && !line.startsWith('antora-figures: '))
  return { directory, pdf, website: new Map(website), log }
}

export const textOf = ({ pdf }) =>
  execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ')

/** The page that shows `word`, at two pixels to a point: its words with their middles, and the first box of a colour. */
export async function pageWith({ pdf }, word) {
  const pages = execFileSync('pdftotext', ['-bbox', pdf, '-'], { encoding: 'utf8' }).split('<page ')
  const number = pages.findLastIndex((page) => page.includes(`>${word}<`))
  const png = execFileSync('pdftoppm', ['-png', '-r', '144', '-f', number, '-l', number, pdf])
  const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true })
  const isColour = (x, y, colour) =>
    Buffer.from(colour.slice(1), 'hex').every(
      (level, i) => Math.abs(level - data[(Math.round(y) * info.width + Math.round(x)) * 3 + i]) < 6,
    )
  const boxOf = (colour) => {
    for (let y = 0; y < info.height; y++) {
      const xs = Array.from({ length: info.width }, (_, x) => x).filter((x) => isColour(x, y, colour))
      if (xs.length > 100) return { x: xs[0], y, width: xs.at(-1) + 1 - xs[0] }
    }
  }
  const words = Array.from(
    pages[number].matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*)</g),
    ([, left, top, right, bottom, text]) => ({
      x: Number(left) + Number(right),
      y: Number(top) + Number(bottom),
      text,
    }),
  )
  return { png, number, isColour, boxOf, words }
}
