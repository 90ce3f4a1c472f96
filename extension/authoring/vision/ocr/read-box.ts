import { padded } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { MAX_LEVEL } from '../pixels'
import { quantile, resample, type Plane } from '../plane'
import { inkLevelOf } from './ink-level'
import { loadModels } from './load-models'

/** The model takes a line that is this many pixels high. */
const LINE_HEIGHT = 48
/** The ink is scaled to this many pixels of height, which leaves a margin above and below it. */
const INK_HEIGHT = 32
/** The model reads a line in steps of this many pixels, so the width of a line is a multiple of it. */
const STEP_WIDTH = 8
/** A line is at least this many pixels wide, so that even a narrow character has a few steps around it. */
const MIN_LINE_WIDTH = 32
/** Copies of a character start at least this many pixels apart, so that the model does not read them as one. */
const MIN_COPY_PITCH = 20
/** A box is cut out with this many pixels of margin, which keeps the blurred edges of its letters. */
const CROP_MARGIN = 1
/** Text is squeezed to this share of its width. The model reads it nearly as well, and takes less time. */
const SQUEEZE = 0.62
/** This quantile of the levels around digits is their background. It is low, as bold digits fill half their box. */
const DIGIT_GROUND_QUANTILE = 0.25
/** This quantile of the levels around digits is their ink. It is below 1, so that a stray pixel does not count. */
const DIGIT_INK_QUANTILE = 0.97
const ALPHABETS = { digits: '0123456789', letters: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' }
/** The model easily takes a lone character for one of these others, so they count in its favour. */
const MISREADINGS: Partial<Record<string, string>> = {
  '0': 'Oo〇',
  '1': 'lI|丨',
  '2': 'Z',
  '5': 'S',
  I: '1|丨',
  O: '0〇',
  '(': '（',
  ')': '）',
}

export interface Reading {
  text: string
  /** From 0 to 1. */
  confidence: number
}

/** The text of one line, whose ink fills `box`. It is shown to the model at `squeeze` times its width. */
export async function readText(plane: Plane, box: Box, squeeze = SQUEEZE): Promise<Reading> {
  const models = await loadModels()
  const steps = stepsOf(
    await models.recognize(lineOf(cropOf(plane, box, squeeze), levelsOfText, 1)),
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

/** What is painted on a screenshot to stand for the items of a list. */
export type Alphabet = keyof typeof ALPHABETS

/** Reads `box` as a number or a capital, perhaps in brackets. The ink must have the high levels. Other ink gets a low confidence. */
export async function readNumber(plane: Plane, box: Box, alphabet: Alphabet = 'digits'): Promise<Reading> {
  const models = await loadModels()
  // The model allows for a lone character that is turned on its side, and reads a 2 as an N. Two copies prevent that.
  const copies = box.width < box.height || alphabet === 'letters' ? 2 : 1
  const line = lineOf(cropOf(plane, box, 1), levelsOfGlyphs, copies)
  const steps = stepsOf(await models.recognize(line), models.characters.length)
  const choices = ['', ...Array.from(`${ALPHABETS[alphabet]}()`)].map((text) => {
    const others = text ? (MISREADINGS[text] ?? '') + text.toLowerCase() : ' .'
    const characters = [...new Set([text, ...Array.from(others)])]
    return { text, indexes: characters.map((character) => models.characters.indexOf(character)) }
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
  const source = padded(box, CROP_MARGIN)
  const scale = INK_HEIGHT / box.height
  const height = Math.min(LINE_HEIGHT, Math.round(source.height * scale))
  return resample(plane, source, { width: Math.ceil(source.width * scale * squeeze), height })
}

/** Draws `copies` of the crop in black, centred on an empty white line, so that the model sees no neighbouring text. */
function lineOf(crop: Plane, levelsOf: typeof levelsOfText, copies: number): Plane {
  const { ground, ink } = levelsOf(crop)
  const pitch = Math.max(crop.width, MIN_COPY_PITCH)
  const width = Math.max(MIN_LINE_WIDTH, STEP_WIDTH * Math.ceil((copies * pitch) / STEP_WIDTH) + STEP_WIDTH)
  const data = new Uint8ClampedArray(width * LINE_HEIGHT).fill(MAX_LEVEL)
  const corner = ((LINE_HEIGHT - crop.height) >> 1) * width + ((width - (copies - 1) * pitch - crop.width) >> 1)
  for (const [pixel, level] of crop.data.entries()) {
    const place = corner + Math.floor(pixel / crop.width) * width + (pixel % crop.width)
    for (let copy = 0; copy < copies; copy++)
      data[place + copy * pitch] = MAX_LEVEL * (1 - (level - ground) / (ink - ground || 1))
  }
  return { data: new Uint8Array(data.buffer), width, height: LINE_HEIGHT }
}

/** The top and bottom rows of a crop are margin, so they give the level of the background. */
function levelsOfText({ data, width }: Plane): { ground: number; ink: number } {
  const rim = data.filter((_, pixel) => pixel < width || pixel >= data.length - width)
  const ground = quantile(rim)
  return { ground, ink: inkLevelOf(data, ground) }
}

function levelsOfGlyphs({ data }: Plane): { ground: number; ink: number } {
  return { ground: quantile(data, DIGIT_GROUND_QUANTILE), ink: quantile(data, DIGIT_INK_QUANTILE) }
}

function stepsOf(output: Float32Array, length: number): Float32Array[] {
  return Array.from({ length: output.length / length }, (_, step) =>
    output.subarray(step * length, (step + 1) * length),
  )
}

/** One character may last for several steps, so repeats are dropped. A real double letter has a blank between. */
function decode(path: readonly Reading[]): Reading {
  const kept = path.filter(({ text }, step) => text && text !== path[step - 1]?.text)
  const confidence = kept.reduce((sum, step) => sum + step.confidence, 0) / (kept.length || 1)
  return { text: kept.map(({ text }) => text).join(''), confidence }
}
