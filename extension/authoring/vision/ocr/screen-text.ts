import type { Box } from '../../../base/geometry/types'
import type { Pixels } from '../pixels'
import { lightness, planeOf, type Plane } from '../plane'
import { findLines } from './find-lines'
import { measureLine, type LineMeasures } from './measure-line'
import { readText } from './read-box'

/** A reading with less confidence than this, from 0 to 1, is dropped. It is usually an icon that was read as text. */
const MIN_CONFIDENCE = 0.6
/** A second look shows a line to the model at these multiples of its width. It seldom makes the same slip at each. */
const OTHER_WIDTHS = [0.85, 1.2]

/** The lines of text in a screenshot. Reading them all would take seconds, so each is read when it is asked for. */
export class ScreenText {
  /** The length of all the text that has been read, in line heights. The time that reading takes grows with it. */
  effort = 0
  private readonly texts = new Map<Box, string>()
  private readonly secondLooks = new Map<Box, string[]>()
  private readonly measures = new Map<Box, LineMeasures>()

  private constructor(
    readonly plane: Plane,
    readonly lines: readonly Box[],
  ) {}

  static async of(image: Pixels): Promise<ScreenText> {
    const plane = planeOf(image, lightness)
    return new ScreenText(plane, await findLines(plane))
  }

  isRead(line: Box): boolean {
    return this.texts.has(line)
  }

  measure(line: Box): LineMeasures {
    return this.measures.getOrInsertComputed(line, () => measureLine(this.plane, line))
  }

  /** Resolves to an empty string if the line is not legible. */
  async read(line: Box): Promise<string> {
    if (!this.isRead(line)) this.texts.set(line, await this.readAt(line))
    return this.texts.get(line) ?? ''
  }

  /** Every reading of a line, for when the first one is in doubt. */
  async readAgain(line: Box): Promise<string[]> {
    if (!this.secondLooks.has(line)) {
      const readings = [await this.read(line)]
      for (const width of OTHER_WIDTHS) readings.push(await this.readAt(line, width))
      this.secondLooks.set(line, [...new Set(readings)])
    }
    return this.secondLooks.get(line) ?? []
  }

  /** One reading for each width that does not squeeze the line much. They are slow, and slip least. */
  async readClosely(line: Box): Promise<string[]> {
    const readings = []
    for (const width of [1, ...OTHER_WIDTHS]) readings.push(await this.readAt(line, width))
    return readings
  }

  private async readAt(line: Box, width?: number): Promise<string> {
    const { text, confidence } = await readText(this.plane, line, width)
    this.effort += 1 + line.width / line.height
    return confidence >= MIN_CONFIDENCE ? text.trim() : ''
  }
}
