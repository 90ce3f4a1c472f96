import { readFileSync } from 'node:fs'
import { intersectionOf, padded, unionOf } from '../../base/geometry/boxes'
import type { Box, Size } from '../../base/geometry/types'
import { decode } from '../../base/images/decode'
import { readHeader } from '../../base/images/read-header'
import { count } from '../../base/text/phrases'
import { boundsOf } from '../../model/shape'
import { haveSamePixels } from '../capture/compare-images'
import type { DiskImage } from '../content/disk-images'
import type { PageReading } from '../content/page-reading'
import { nameOf } from '../findings/finding'
import { changedAreas } from './changed-areas'
import type { ChangedFile } from './changed-since'

/** In pixels, of each picture in a report. */
const PICTURE = { width: 1100, height: 4000 }
/** In percent. A point has no area of its own. */
const POINT_REACH = 1

/** A screenshot that differs from an earlier commit's. Boxes are in percent of the new one. */
export interface Change {
  file: string
  /** What has changed, as the end of a sentence. */
  summary: string
  areas: Box[]
  regions: { name: string; box: Box; isChanged: boolean }[]
  /** Its regions are still those of another image. */
  isStale: boolean
  sentences: Sentence[]
  /** As addresses with the pixels in them. */
  pictures?: { before: string; after: string }
}

/** A piece of a page that looks at an image. `words` are the name or the item, between the rest of it. */
export interface Sentence {
  file: string
  before: string
  words: string
  after: string
}

export interface Changed {
  file: ChangedFile
  /** The image whose regions it has: itself, or for a dark one the light one. */
  owner: DiskImage | undefined
  /** Those that show it. */
  pages: readonly PageReading[]
  hasPictures: boolean
}

/** Undefined if only its encoding has changed. */
export async function describeChange({ file, owner, pages, hasPictures }: Changed): Promise<Change | undefined> {
  const contents = readFileSync(file.path)
  const old = file.readOld()
  if (old && (old.equals(contents) || (await haveSamePixels(old, contents).catch(() => false)))) return undefined
  const before = old && sized(old)
  const after = sized(contents)
  const areas = before && after ? await changedAreas(before, after).catch(() => undefined) : undefined
  const inspection = owner?.getStored()
  const shapes = inspection?.shapes === 'unreadable' ? [] : [...(inspection?.shapes ?? [])]
  const regions = shapes
    .filter(([, own]) => own.length > 0)
    .map(([name, own]) => {
      const boxes = own.map((shape) => padded(boundsOf(shape), shape.kind === 'point' ? POINT_REACH : 0))
      const isChanged = boxes.some((box) => areas?.some((area) => intersectionOf(area, box)))
      return { name, box: unionOf(boxes.map((box) => ({ box }))), isChanged }
    })
  const isShown = hasPictures && before && after && areas
  return {
    file: nameOf(file.path),
    summary:
      before && after && areas
        ? summarize(before.size, after.size, areas, regions)
        : old
          ? 'its two versions cannot be compared'
          : 'this clone lacks its old version',
    areas: areas ?? [],
    regions,
    isStale: inspection?.isStale ?? false,
    sentences: sentencesAbout(file.path, pages),
    pictures: isShown ? { before: await pictureOf(before), after: await pictureOf(after) } : undefined,
  }
}

function sized(contents: Buffer) {
  const { size, ...header } = readHeader(contents)
  return size && { ...header, size, contents }
}

function summarize(before: Size, after: Size, areas: readonly Box[], regions: Change['regions']): string {
  const touched = regions.filter(({ isChanged }) => isChanged).map(({ name }) => name)
  const isResized = before.width !== after.width || before.height !== after.height
  return [
    isResized && `it was ${before.width} by ${before.height} pixels, and is ${after.width} by ${after.height}`,
    areas.length > 0
      ? `it differs in ${count(areas.length, 'area')}`
      : isResized
        ? 'no changed area can be told'
        : 'it differs too little to see',
    touched.length > 0 &&
      `the change reaches ${touched.length > 1 ? 'the regions' : 'the region'} ${touched.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ')
}

/** The names that look at it, the items that light it or stand beside it, and the step that it is in. */
function sentencesAbout(image: string, pages: readonly PageReading[]): Sentence[] {
  const all = pages.flatMap((reading) => {
    const isOwn = (position = -1) => {
      const figure = reading.figures[position]
      return figure?.image === image || figure?.twins.includes(image) === true
    }
    const beside = reading.figures.flatMap(({ step, explained, candidates }, position) =>
      isOwn(position) ? [step, explained && candidates[0]] : [],
    )
    const items = reading.blocks
      .filter(({ figure }, position) => isOwn(figure) || beside.includes(position))
      .flatMap(({ items: own }) => own.map(({ text }) => ({ before: '', words: '', after: text })))
    const names = reading
      .getNames()
      .filter(
        ({ lights, figures, hasLevels }) => !hasLevels && (lights === undefined ? figures.some(isOwn) : isOwn(lights)),
      )
      .map(({ text, sentence }) => ({ ...sentence, words: text }))
    const isSaid = (text: string) => names.some(({ before, words, after }) => text.includes(before + words + after))
    return [...names, ...items.filter(({ after }) => after && !isSaid(after))].map((it) => ({
      file: nameOf(reading.page),
      ...it,
    }))
  })
  return [...new Map(all.toReversed().map((it) => [it.file + it.before + it.words + it.after, it])).values()].reverse()
}

async function pictureOf(image: NonNullable<ReturnType<typeof sized>>): Promise<string> {
  const { width, height } = image.size
  const scale = Math.min(image.format === 'svg' ? Infinity : 1, PICTURE.width / width, PICTURE.height / height)
  const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) }
  return `data:image/webp;base64,${(await decode(image, { size }).webp({ quality: 82, effort: 2 }).toBuffer()).toString('base64')}`
}
