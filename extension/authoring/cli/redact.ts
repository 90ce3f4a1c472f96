import { readFileSync } from 'node:fs'
import { basename, relative } from 'node:path'
import { messageOf } from '../../base/text/message-of'
import { count } from '../../base/text/phrases'
import { mayRedact } from '../../regions/file/may-redact'
import { withDarkRecorded } from '../content/record-dark'
import { Scope } from '../content/scope'
import type { PairedImage } from '../disk/pair-images'
import { homeOf } from '../disk/paths'
import { WriteError, writeTogether } from '../disk/write-together'
import { findCopies } from '../redact/find-copies'
import { PAINT_WARNING, planRedaction, type Redaction } from '../redact/plan-redaction'
import { findOcrPeers } from '../vision/ocr/load-models'
import { imagesAt } from './images-at'
import type { Content } from './open-content'
import { describePainting, printSecrets } from './print-redaction'
import { twinsIn, type FindTwins } from './twins-in'

/** Paints over what regions files list, and with `finds` looks for more. Resolves to whether nothing is left to do. */
export async function redact(
  content: Content,
  { writes, finds }: { writes: boolean; finds: boolean },
): Promise<boolean> {
  if (finds) findOcrPeers()
  const images = imagesAt(content.paths).filter(({ exists }) => exists)
  const twins = twinsIn(content)
  const unwritten = new Map<string, Buffer>()
  const all: Pick<Redaction, 'painted' | 'left'> = { painted: [], left: [] }
  const writeErrors: WriteError[] = []
  const originals = new Map<string, Buffer>()
  for (const image of images) {
    try {
      const { changes, painted, left } = await redactFigure(image, twins, writes, originals)
      for (const line of describePainting({ painted, left }, writes)) console.log(line)
      if (!writes) for (const [path, contents] of changes) unwritten.set(path, contents)
      all.painted.push(...painted)
      all.left.push(...left)
    } catch (error) {
      console.log(`${image.path}: not redacted: ${messageOf(error)}`)
      all.left.push({ path: image.path, why: messageOf(error) })
      if (error instanceof WriteError) writeErrors.push(error)
    }
  }

  printCopies(content, originals)
  const findings = finds ? await printSecrets(images, unwritten) : 0
  const unredacted = new Set(all.left.map(({ path }) => path)).size
  const done = `${all.painted.length} ${writes ? 'painted' : 'to paint'}, ${unredacted} left unredacted`
  console.log(`${count(images.length, 'image')}: ${done}${finds ? `, ${count(findings, 'finding')}` : ''}`)
  if (all.painted.length > 0)
    console.log(writes ? PAINT_WARNING : `Nothing was written. Add --write to paint. ${PAINT_WARNING}`)
  if (writeErrors[0]) throw writeErrors[0]
  return unredacted + findings === 0 && (writes || all.painted.length === 0)
}

/** Once an image is painted, no build can tell that another file is a copy of what it was. */
function printCopies({ paths, playbook }: Content, originals: ReadonlyMap<string, Buffer>): void {
  if (originals.size === 0) return
  const painted = new Set(Array.from(originals.keys(), homeOf))
  const files = new Scope(paths, playbook).survey().files.filter((file) => !painted.has(homeOf(file)))
  for (const [path, contents] of originals) {
    for (const copy of findCopies(contents, files))
      console.log(
        `${relative('.', copy)}: it is a copy of ${basename(path)} without the paint; replace it, delete it, or redact it too`,
      )
  }
}

/** It adds what each file that it paints was before to `originals`. */
async function redactFigure(
  { path: imagePath, regionsFiles: [regionsPath] }: PairedImage,
  twins: FindTwins,
  writes: boolean,
  originals: Map<string, Buffer>,
): Promise<Redaction> {
  if (regionsPath === undefined) return { changes: new Map(), painted: [], left: [] }
  const image = readFileSync(imagePath)
  const stored = readFileSync(regionsPath)
  // With the pair on record, a retake of the dark image alone is noticed.
  const paired = mayRedact(stored)
    ? withDarkRecorded(stored, { path: homeOf(imagePath), contents: image }, twins.darkOf(imagePath))
    : stored
  const getTwins = () => twins.of(imagePath)
  const redaction = await planRedaction({ imagePath, image, regionsPath, stored: paired, getTwins })
  for (const { path } of redaction.painted) originals.set(path, readFileSync(path))
  if (!writes || redaction.changes.size === 0) return redaction
  if (!image.equals(readFileSync(imagePath)) || !stored.equals(readFileSync(regionsPath)))
    throw new Error(`${basename(imagePath)} or its regions file has just changed; try again`)
  writeTogether(redaction.changes)
  return redaction
}
