import { padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { quantile, resample, type Plane } from '../plane'
import { loadModels } from './load-models'

const [LINE_HEIGHT, INK_HEIGHT] = [48, 32]
/** Letters that are this much narrower than they were read as well, and take that much less time. */
const SQUEEZE = 0.75
/** Alone, a digit is easily taken for one of these. */
const LOOKALIKES = { '0': 'Oo〇', '1': 'lI|丨', '2': 'Z', '5': 'S', '(': '（', ')': '）' }

export interface Reading {
  text: string
  /** From 0 to 1. */
  confidence: number
}

/** The text of one line, whose ink fills `box`. */
export async function readText(plane: Plane, box: Box): Promise<Reading> {
  const models = await loadModels()
  const steps = stepsOf(
    await models.recognize(lineOf(cropOf(plane, box, SQUEEZE), levelsOfText, 1)),
    models.characters.length,
  )
  return decode(
    steps.map((step) => {
      let best = 0
      for (let index = 1; index < step.length; index++) if ((step[index] ?? 0) > (step[best] ?? 0)) best = index
      return { text: models.characters[best] ?? '', confidence: step[best] ?? 0 }
    }),
  )
}

/** The number that the high levels in `box` are most like, perhaps in brackets. Of anything else, the confidence is low. */
export async function readNumber(plane: Plane, box: Box): Promise<Reading> {
  const models = await loadModels()
  // The model takes a lone character for one that may lie on its side, and so a 2 for an N. Shown twice, it stands.
  const copies = box.width < box.height ? 2 : 1
  const line = lineOf(cropOf(plane, box, 1), levelsOfGlyphs, copies)
  const steps = stepsOf(await models.recognize(line), models.characters.length)
  const choices = ['', ...Array.from('0123456789()')].map((text) => {
    const others = Object.entries(LOOKALIKES).find(([own]) => own === text)?.[1] ?? (text ? '' : ' .')
    return { text, indexes: [text, ...Array.from(others)].map((character) => models.characters.indexOf(character)) }
  })
  const path = steps.map((step) =>
    choices
      .map(({ text, indexes }) => ({ text, confidence: indexes.reduce((sum, index) => sum + (step[index] ?? 0), 0) }))
      .reduce((a, b) => (b.confidence > a.confidence ? b : a)),
  )
  const { text } = decode(path)
  const one = text.slice(0, text.length / copies)
  return {
    text: one,
    confidence: one.repeat(copies) === text ? Math.min(...path.map(({ confidence }) => confidence)) : 0,
  }
}

function cropOf(plane: Plane, box: Box, squeeze: number): Plane {
  const [source, scale] = [padded(box, 1), INK_HEIGHT / box.height]
  const height = Math.min(LINE_HEIGHT, Math.round(source.height * scale))
  return resample(plane, source, { width: Math.ceil(source.width * scale * squeeze), height })
}

/** Black on white, with nothing of its neighbours. */
function lineOf(crop: Plane, levelsOf: typeof levelsOfText, copies: number): Plane {
  const { ground, ink } = levelsOf(crop)
  const pitch = Math.max(crop.width, 20)
  const width = Math.max(32, 8 * Math.ceil((copies * pitch) / 8) + 8)
  const data = new Uint8ClampedArray(width * LINE_HEIGHT).fill(255)
  const corner = ((LINE_HEIGHT - crop.height) >> 1) * width + ((width - (copies - 1) * pitch - crop.width) >> 1)
  for (const [pixel, level] of crop.data.entries()) {
    const place = corner + Math.floor(pixel / crop.width) * width + (pixel % crop.width)
    for (let copy = 0; copy < copies; copy++)
      data[place + copy * pitch] = 255 * (1 - (level - ground) / (ink - ground || 1))
  }
  return { data: new Uint8Array(data.buffer), width, height: LINE_HEIGHT }
}

/** Most of a line is ground, and its ink is lighter or darker. */
function levelsOfText({ data, width }: Plane): { ground: number; ink: number } {
  const rim = data.filter((_, pixel) => pixel < width || pixel >= data.length - width)
  const [ground, low, high] = [quantile(rim), quantile(data, 0.02), quantile(data, 0.98)]
  return { ground, ink: high - ground > ground - low ? high : low }
}

function levelsOfGlyphs({ data }: Plane): { ground: number; ink: number } {
  return { ground: quantile(data, 0.25), ink: quantile(data, 0.97) }
}

function stepsOf(output: Float32Array, length: number): Float32Array[] {
  return Array.from({ length: output.length / length }, (_, step) =>
    output.subarray(step * length, (step + 1) * length),
  )
}

/** A character may last for several steps, and a blank parts two that are the same. */
function decode(path: readonly Reading[]): Reading {
  const kept = path.filter(({ text }, step) => text && text !== path[step - 1]?.text)
  const confidence = kept.reduce((sum, step) => sum + step.confidence, 0) / (kept.length || 1)
  return { text: kept.map(({ text }) => text).join(''), confidence }
}
