import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { messageOf } from '../../base/text/message-of'
import { count } from '../../base/text/phrases'
import type { PairedImage } from '../disk/pair-images'
import { WriteError, writeTogether } from '../disk/write-together'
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
  for (const image of images) {
    try {
      const { changes, painted, left } = await redactFigure(image, twins, writes)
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

  const findings = finds ? await printSecrets(images, unwritten) : 0
  const unredacted = new Set(all.left.map(({ path }) => path)).size
  const done = `${all.painted.length} ${writes ? 'painted' : 'to paint'}, ${unredacted} left unredacted`
  console.log(`${count(images.length, 'image')}: ${done}${finds ? `, ${count(findings, 'finding')}` : ''}`)
  if (all.painted.length > 0)
    console.log(writes ? PAINT_WARNING : `Nothing was written. Add --write to paint. ${PAINT_WARNING}`)
  if (writeErrors[0]) throw writeErrors[0]
  return unredacted + findings === 0 && (writes || all.painted.length === 0)
}

async function redactFigure(
  { path: imagePath, regionsFiles: [regionsPath] }: PairedImage,
  twins: FindTwins,
  writes: boolean,
): Promise<Redaction> {
  if (regionsPath === undefined) return { changes: new Map(), painted: [], left: [] }
  const image = readFileSync(imagePath)
  const stored = readFileSync(regionsPath)
  const redaction = await planRedaction({ imagePath, image, regionsPath, stored, getTwins: () => twins.of(imagePath) })
  if (!writes || redaction.changes.size === 0) return redaction
  if (!image.equals(readFileSync(imagePath)) || !stored.equals(readFileSync(regionsPath)))
    throw new Error(`${basename(imagePath)} or its regions file has just changed; try again`)
  writeTogether(redaction.changes)
  return redaction
}
