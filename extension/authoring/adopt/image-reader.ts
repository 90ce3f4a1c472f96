import { cacheKey, type DiskCache } from '../../base/cache/disk-cache'
import { codeVersion } from '../../base/cache/code-version'
import { middleOf, scaled, wholePixelsOf } from '../../base/geometry/boxes'
import type { Box, Size } from '../../base/geometry/types'
import { readHeader } from '../../base/images/read-header'
import { formatCoordinates, scaleNumbers } from '../../regions/grammar/format-region'
import { ControlFinder, type Sighting } from '../vision/controls/find-controls'
import { decodeScreenshot, type Screenshot } from '../vision/decode-screenshot'
import type { Alphabet } from '../vision/ocr/read-box'
import { findNumbers, type PaintedNumber } from '../vision/painted/find-numbers'

/** Every answer that has been given about an image, by its question. */
type Answers = Map<string, unknown>

let version: string | undefined

/**
 * Answers questions about one image, in the pixels that it is looked at in. With a cache, none is worked out twice.
 * For an image that cannot be looked at, it throws an error whose message goes on from the image's name.
 */
export class ImageReader {
  private readonly key: string
  private readonly answers: Answers
  private hasNewAnswers = false
  private screenshot: Promise<Screenshot> | undefined
  private finder: Promise<ControlFinder> | undefined

  constructor(
    readonly contents: Buffer,
    private readonly cache?: DiskCache,
  ) {
    this.key = cache ? cacheKey((version ??= codeVersion([__filename], ['sharp'])), contents) : ''
    this.answers = (cache?.get(this.key) as Answers | undefined) ?? new Map<string, unknown>()
  }

  findNumbers(expected: readonly number[], alphabet: Alphabet): Promise<PaintedNumber[]> {
    return this.ask(`${alphabet} ${expected.join()}`, async () =>
      findNumbers((await this.decode()).pixels, expected, alphabet),
    )
  }

  findControls(label: string): Promise<Sighting> {
    return this.ask(`label ${label}`, async () => (await this.getFinder()).find(label))
  }

  findOnlyMarkedIcon(): Promise<Box | undefined> {
    return this.ask('icon', async () => (await this.getFinder()).findOnlyMarkedIcon())
  }

  /** That in which it is looked at. */
  getSize(): Promise<Size> {
    return this.ask('size', async () => {
      const { width, height } = (await this.decode()).pixels
      return { width, height }
    })
  }

  /** A box as a region: in whole pixels for a raster image, and in percent for a drawing. */
  async format(seen: Box, isRound = false): Promise<string> {
    const own = await this.getSize()
    const { format, size = own } = readHeader(this.contents)
    const frame = format === 'svg' ? own : size
    const box = scaled(seen, frame.width / own.width, frame.height / own.height)
    const { x, y, width, height } = wholePixelsOf(box, { x: 0, y: 0, ...frame })
    const middle = middleOf(box)
    const numbers = isRound ? [middle.x, middle.y, box.width / 2].map(Math.round) : [x, y, width, height]
    const kind = isRound ? 'circle' : 'rectangle'
    if (format !== 'svg') return formatCoordinates({ kind, numbers, unit: 'px' })
    return formatCoordinates({ kind, numbers: scaleNumbers(numbers, frame, { width: 100, height: 100 }), unit: '%' })
  }

  /** Stores the new answers. */
  close(): void {
    if (this.hasNewAnswers) this.cache?.set(this.key, this.answers)
  }

  private async ask<Answer>(question: string, find: () => Promise<Answer>): Promise<Answer> {
    if (!this.answers.has(question)) {
      this.answers.set(question, await find())
      this.hasNewAnswers = true
    }
    return this.answers.get(question) as Answer
  }

  private decode(): Promise<Screenshot> {
    return (this.screenshot ??= decodeScreenshot(this.contents))
  }

  private getFinder(): Promise<ControlFinder> {
    return (this.finder ??= this.decode().then(({ pixels }) => ControlFinder.of(pixels)))
  }
}
